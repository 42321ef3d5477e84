package org.syncgrade.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.syncgrade.engine.runtime.Choices;

/** A schedule fails here once it has made the choices of a pattern, in their order. */
class ShrinkerTest {
  @Test
  void leavesAFailingScheduleFromWhichNoStepCanGo() {
    int shrunk = 0;
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] pattern = drawn(random, 1 + random.nextInt(5));
      int[] schedule = upToFailure(drawn(random, 60), pattern);
      if (schedule != null) {
        // Every failing schedule holds the pattern, so that alone is the cheapest.
        assertThat(new Shrinker(tried -> upToFailure(tried, pattern), () -> true).shrink(schedule))
            .as("seed %d", seed)
            .containsExactly(pattern);
        shrunk += schedule.length > pattern.length ? 1 : 0;
      }
    }
    assertThat(shrunk).isGreaterThan(200);
  }

  @Test
  void putsEachThreadsStepsTogetherWhereTheirOrderDoesNotMatter() {
    for (int seed = 0; seed < 100; seed++) {
      int[] schedule = drawn(new SplittableRandom(seed), 12);

      int[] best =
          new Shrinker(tried -> tried.length == 12 ? tried : null, () -> true).shrink(schedule);

      assertThat(best).containsExactlyInAnyOrder(schedule);
      long switches =
          IntStream.range(1, best.length)
              .filter(i -> Choices.thread(best[i]) != Choices.thread(best[i - 1]))
              .count();
      assertThat(switches)
          .as("seed %d", seed)
          .isEqualTo(Arrays.stream(best).map(Choices::thread).distinct().count() - 1);
    }
  }

  @Test
  void stopsWhenItsBudgetEndsWithAScheduleThatStillFails() {
    int[] pattern = drawn(new SplittableRandom(1), 5);
    int[] schedule = upToFailure(drawn(new SplittableRandom(2), 200), pattern);
    AtomicInteger attempts = new AtomicInteger();

    int[] best =
        new Shrinker(
                tried -> attempts.incrementAndGet() > 0 ? upToFailure(tried, pattern) : null,
                () -> attempts.get() < 4)
            .shrink(schedule);

    assertThat(attempts).hasValue(4);
    assertThat(upToFailure(best, pattern)).isEqualTo(best);
  }

  private static int[] drawn(SplittableRandom random, int length) {
    return IntStream.range(0, length)
        .map(i -> Choices.of(random.nextInt(3), random.nextInt(2)))
        .toArray();
  }

  private static int[] upToFailure(int[] schedule, int[] pattern) {
    int matched = 0;
    for (int i = 0; i < schedule.length; i++) {
      if (schedule[i] == pattern[matched] && ++matched == pattern.length) {
        return Arrays.copyOf(schedule, i + 1);
      }
    }
    return null;
  }
}
