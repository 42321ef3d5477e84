package org.syncgrade.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.runtime.Abstraction;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Semantics;

class FingerprintTest {
  private final Program program = Rewriting.forScheduler(Rig.classesOf(Values.class), false);
  private final Fingerprint state = new Fingerprint(program, Abstraction.USUAL);
  private final Fingerprint future = new Fingerprint(program, Abstraction.FUTURE);

  @Test
  void valuesThatShareAHashCodeOrANumberDiffer() throws ReflectiveOperationException {
    Object[] values = {
      null,
      -1,
      -1L,
      -2,
      true,
      false,
      "Aa",
      "BB",
      "",
      0,
      0L,
      0.0,
      -0.0,
      1L << 32 | 1,
      new StringBuilder("Aa"),
      new StringBuilder("BB"),
      new int[0],
      new int[1],
      new ArrayList<>(),
      new ArrayList<>(List.of(0))
    };
    List<Long> prints = new ArrayList<>();
    for (Object value : values) {
      prints.add(of(state, "decisive", value));
    }
    assertThat(prints).doesNotHaveDuplicates();
  }

  @Test
  void addressesDoNotCountButSharingDoes() throws ReflectiveOperationException {
    int[] shared = {1};
    long apart = of(state, "decisive", new int[] {1}, "other", new int[] {1});
    assertThat(of(state, "decisive", new int[] {1}, "other", shared)).isEqualTo(apart);
    assertThat(of(state, "decisive", shared, "other", shared)).isNotEqualTo(apart);
  }

  @Test
  void whatIsOnlyCountedAndPrintedIsNoPartOfTheState() throws ReflectiveOperationException {
    assertThat(of(state, "printed", 1L)).isEqualTo(of(state, "printed", 2L));
    assertThat(of(state, "tally", 1L)).isEqualTo(of(state, "tally", 2L));
    assertThat(state.ignoredVariables()).isZero();
  }

  @Test
  void whatOnlyDecidesWhetherToPrintIsInTheStateButNotInTheFuture()
      throws ReflectiveOperationException {
    assertThat(of(state, "printedNowAndThen", 1L)).isNotEqualTo(of(state, "printedNowAndThen", 2L));
    assertThat(of(future, "printedNowAndThen", 1L)).isEqualTo(of(future, "printedNowAndThen", 2L));
  }

  @Test
  void aVariableThatKeepsGrowingIsLeftOutAndCounted() throws ReflectiveOperationException {
    for (int ticket = 0; ticket < 100; ticket++) {
      of(state, "decisive", ticket);
    }
    assertThat(state.ignoredVariables()).isOne();
    assertThat(of(future, "decisive", 98)).isNotEqualTo(of(future, "decisive", 99));
  }

  /** Hashes a new instance, given the names and values of some of its fields. */
  private long of(Fingerprint fingerprint, Object... fields) throws ReflectiveOperationException {
    Execution execution = new Execution(program, new LearntFacts(), Semantics.JAVA);
    execution.attach(new Jvm(execution, 1, "", null));
    execution.spawn("T0", 0, null);
    Class<?> type = program.load(Values.class.getName());
    Object instance = execution.construct(type.getConstructor(), () -> new Object[0], 1).get(0);
    for (int i = 0; i < fields.length; i += 2) {
      Field field = type.getField((String) fields[i]);
      if (field.getType().isArray()) {
        Array.set(field.get(instance), 0, fields[i + 1]);
      } else {
        field.set(instance, fields[i + 1]);
      }
    }
    return fingerprint.of(execution, print -> print.addObject(instance));
  }
}
