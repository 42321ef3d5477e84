package org.syncgrade.judge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.evidence.Evidence;
import org.syncgrade.judge.scenario.Fault;
import org.syncgrade.judge.scenario.ScenarioRun;

/** The evidence that the search of one scenario has turned up, by criterion, best first. */
final class Suspects implements ScenarioRun.Sink {
  private static final int MOST_PER_CRITERION = 4;

  private final Map<Criterion, List<Evidence>> found = new EnumMap<>(Criterion.class);

  private final Map<Criterion, Evidence> ifSafe = new EnumMap<>(Criterion.class);

  @Override
  public void report(Fault fault, ScenarioRun<?> run) {
    if (fault.presumesSafety()) {
      ifSafe.computeIfAbsent(fault.criterion(), unused -> evidenceOf(fault, run));
    } else if (of(fault.criterion()).size() < MOST_PER_CRITERION) {
      add(evidenceOf(fault, run));
    }
  }

  void add(Evidence evidence) {
    List<Evidence> list = found.computeIfAbsent(evidence.criterion(), unused -> new ArrayList<>());
    if (list.size() < MOST_PER_CRITERION) {
      list.add(evidence);
    }
  }

  boolean isEmpty() {
    return found.isEmpty();
  }

  boolean has(Criterion criterion) {
    return found.containsKey(criterion);
  }

  List<Evidence> of(Criterion criterion) {
    return found.getOrDefault(criterion, List.of());
  }

  /** Returns the evidence that counts only if safety holds, which is kept apart. */
  Collection<Evidence> ifSafe() {
    return ifSafe.values();
  }

  private static Evidence evidenceOf(Fault fault, ScenarioRun<?> run) {
    return Evidence.of(fault.criterion(), run.execution(), run.execution().schedule());
  }
}
