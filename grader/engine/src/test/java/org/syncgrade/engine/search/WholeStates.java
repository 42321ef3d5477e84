package org.syncgrade.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.syncgrade.engine.runtime.Abstraction;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Stateful;

/** Keeps all that goes into each hash, and fails if two different states get the same one. */
final class WholeStates extends Fingerprint {
  private final Map<Long, List<Long>> seen = new HashMap<>();
  private List<Long> whole = new ArrayList<>();

  WholeStates(Program program, Abstraction abstraction) {
    super(program, abstraction);
  }

  @Override
  public long of(Execution execution, Stateful driver) {
    whole = new ArrayList<>();
    long hash = super.of(execution, driver);
    assertThat(whole).isEqualTo(seen.computeIfAbsent(hash, unused -> whole));
    return hash;
  }

  @Override
  public void add(long number) {
    super.add(number);
    whole.add(number);
  }
}
