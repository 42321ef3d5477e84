package org.syncgrade.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.syncgrade.engine.runtime.LearntFacts;

class GraphSearchTest {
  private final Rig programs = new Rig(SharedMemoryProgram.class);

  GraphSearchTest() throws IOException, NoSuchMethodException {}

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @Test
  void findsBothOutcomesOfAnUnguardedIncrement() {
    int[][] bothIncrement = {{8}, {8}};
    assertThat(programs.searched(bothIncrement, new LearntFacts()))
        .containsExactlyInAnyOrder(List.of(2, 5), List.of(3, 4), List.of(2, 4));
  }

  @Test
  void reachesTheSameOutcomesAsTheUnreducedSearch() {
    seeds()
        .forEach(
            seed -> {
              int[][] code = generate(seed);
              assertThat(programs.searched(code, new LearntFacts()))
                  .as(Arrays.deepToString(code))
                  .isEqualTo(programs.enumerated(code));
            });
  }

  @Test
  void reachesTheSameOutcomesOnRealStacksAsByUnwinding() {
    seeds()
        .limit(20)
        .mapToObj(GraphSearchTest::generate)
        .forEach(
            code ->
                assertThat(programs.searched(code, LearntFacts.parse("!PINS_STACKS")))
                    .as(Arrays.deepToString(code))
                    .isEqualTo(programs.searched(code, new LearntFacts())));
  }

  @Test
  void modelsAnswerAsTheRealLockAndSemaphoreDo() throws Exception {
    Rig calls = new Rig(PrimitiveCalls.class);
    seeds()
        .mapToObj(seed -> new SplittableRandom(seed).ints(25, 0, PrimitiveCalls.CALLS).toArray())
        .map(series -> new int[][] {series})
        .forEach(
            code ->
                assertThat(calls.searched(code, new LearntFacts()))
                    .as(Arrays.deepToString(code))
                    .containsExactly(List.of(new PrimitiveCalls(code).apply(0))));
  }

  /** Two threads of two instructions, or three of one: the unreduced search must finish too. */
  private static int[][] generate(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] related = random.ints(4, 0, SharedMemoryProgram.INSTRUCTIONS).toArray();
    int[][] code = seed % 4 == 0 ? new int[3][1] : new int[2][2];
    for (int[] thread : code) {
      Arrays.setAll(thread, i -> related[random.nextInt(related.length)]);
    }
    return code;
  }
}
