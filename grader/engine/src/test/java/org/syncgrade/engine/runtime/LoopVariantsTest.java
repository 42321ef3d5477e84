package org.syncgrade.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.runtime.LoopVariants.Operator;

class LoopVariantsTest {
  private static final int LAPS = 100;

  @ParameterizedTest
  @CsvSource({"COMPARE, 1000, 1000", "REMAINDER, 700, 700", "MASK, 1023, 1023", "SHIFT, 10, 1023"})
  void saysWhenACounterWillReachItsLimit(Operator operator, long right, long laps) {
    assertThat(watch(operator, lap -> lap, lap -> right).ticks()).isEqualTo(laps);
  }

  @Test
  void aCountdownEndsAtZero() {
    assertThat(watch(Operator.COMPARE, lap -> 5_000 - 2 * lap, lap -> 0).ticks()).isEqualTo(2_500);
  }

  @Test
  void ticketsThatGrowTogetherOrApartEndNothing() {
    assertThat(watch(Operator.COMPARE, lap -> lap, lap -> lap + 3)).isNull();
    assertThat(watch(Operator.COMPARE, lap -> lap + 1, lap -> 0)).isNull();
  }

  @Test
  void whatHasAlreadyComeOutOtherwiseIsNoNews() {
    assertThat(watch(Operator.COMPARE, lap -> lap % 70, lap -> 1_000)).isNull();
    assertThat(watch(Operator.COMPARE, lap -> 2 * lap, lap -> 197)).isNull();
    assertThat(watch(Operator.REMAINDER, lap -> lap, lap -> 70)).isNull();
  }

  @Test
  void aLimitThatNoRunLivesToReachIsNone() {
    assertThat(watch(Operator.COMPARE, lap -> lap, lap -> Long.MAX_VALUE)).isNull();
  }

  /** Each lap takes one tick. */
  private static LoopVariants.Variant watch(
      Operator operator, LongUnaryOperator left, LongUnaryOperator right) {
    Program program = Rewriting.forScheduler(ClassSet.of(Map.of()), false);
    Execution execution = new Execution(program, new LearntFacts(), Semantics.JAVA);
    ModelThread thread = execution.spawn("T0", 0, null);
    LoopVariants variants = new LoopVariants();
    for (int lap = 0; lap <= LAPS; lap++) {
      execution.ticks = lap;
      variants.note(thread, 3, "A.java:1", operator, left.applyAsLong(lap), right.applyAsLong(lap));
    }
    return variants.soonest(LAPS);
  }
}
