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
  void reachesTheSameOutcomesAsEnumeratingEverySchedule() {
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

  @Test
  void reachesTheSameOutcomesAsTheUnreducedSearch() {
    // Each writer goes with a reader that can tell what it did.
    int[][] kin = {
      {12, 19}, {13, 20}, {14, 6}, {15, 23}, {16, 9}, {17, 24}, {17, 18}, {1, 18}, {21, 11},
      {22, 5}, {25, 0}, {4, 10}
    };
    for (int seed = 0; seed < 120; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] one = kin[seed % kin.length];
      int[] related = {
        one[0], one[1], one[0], one[1], random.nextInt(SharedMemoryProgram.INSTRUCTIONS)
      };
      int[][] code = seed % 5 == 0 ? new int[3][1] : new int[2][2];
      for (int[] thread : code) {
        Arrays.setAll(thread, i -> related[random.nextInt(related.length)]);
      }
      assertThat(programs.searched(code, new LearntFacts()))
          .as(Arrays.deepToString(code))
          .isEqualTo(programs.unreduced(code));
    }
  }

  @Test
  void findsTheUpdateThatAConstructorLoses() {
    assertThat(programs.searched(new int[][] {{21}, {21}}, new LearntFacts()))
        .containsExactlyInAnyOrder(List.of(2, 5), List.of(3, 4), List.of(2, 4));
  }

  @Test
  void triesEveryValueOfASmallRandomRange() {
    assertThat(programs.searched(new int[][] {{25}}, new LearntFacts()))
        .containsExactlyInAnyOrder(List.of(2), List.of(3), List.of(4));
  }

  /** Two threads of two instructions, or three of one: enumerating them must finish too. */
  private static int[][] generate(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] related = random.ints(4, 0, 12).toArray();
    int[][] code = seed % 4 == 0 ? new int[3][1] : new int[2][2];
    for (int[] thread : code) {
      Arrays.setAll(thread, i -> related[random.nextInt(related.length)]);
    }
    return code;
  }
}
