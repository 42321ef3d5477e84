package org.syncgrade.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.race.VectorClocks;

/** Holds the clocks against happens-before, computed as a transitive closure (JLS 17.4.5). */
class VectorClocksTest {
  private static final int THREADS = 8;
  private static final List<Access> ACCESSES =
      List.of(Access.PLAIN_READ, Access.PLAIN_WRITE, Access.ACQUIRE, Access.RELEASE, Access.UPDATE);

  private record Step(int thread, Access access, int slot) {}

  @Test
  void findsEachThreadThatAnAccessRacesWith() {
    Program program = Rewriting.forScheduler(ClassSet.of(Map.of()), false);
    Set<Boolean> seen = new HashSet<>();
    for (int seed = 0; seed < 500; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Execution execution = new Execution(program, new LearntFacts(), Semantics.JAVA);
      IntStream.range(0, THREADS).forEach(i -> execution.spawn("", 0, null));
      Set<Integer> rivals = new HashSet<>();
      // It knows one thread at first, and meets the others as they move.
      VectorClocks clocks = new VectorClocks(1, race -> rivals.add(race.first().thread().index()));
      int[] plain = new int[2];
      List<Object> locks = List.of(new Object(), new Object());
      List<Step> steps = new ArrayList<>();
      List<BitSet> pasts = new ArrayList<>();
      for (int i = 0; i < 40; i++) {
        Access access = ACCESSES.get(random.nextInt(ACCESSES.size()));
        Step step = new Step(random.nextInt(2 + seed % (THREADS - 1)), access, random.nextInt(2));
        ModelThread thread = execution.threads().get(step.thread());
        rivals.clear();
        if (access.isPlain()) {
          clocks.before(
              thread,
              new MemoryAccess(MemoryAccess.Shape.ELEMENT, plain, step.slot(), access, null));
        } else if (random.nextBoolean()) {
          clocks.before(thread, new Operation(locks.get(step.slot()), access) {});
        } else {
          clocks.orders(thread, locks.get(step.slot()), access);
        }

        BitSet past = new BitSet();
        for (int earlier = 0; earlier < i; earlier++) {
          if (leadsTo(steps.get(earlier), step)) {
            past.set(earlier);
            past.or(pasts.get(earlier));
          }
        }
        List<Integer> expected =
            IntStream.range(0, i)
                .filter(earlier -> !past.get(earlier) && conflict(steps.get(earlier), step))
                .mapToObj(earlier -> steps.get(earlier).thread())
                .toList();
        assertThat(rivals).as("seed %d, step %d", seed, i).isEqualTo(Set.copyOf(expected));
        if (steps.stream().anyMatch(one -> one.thread() != step.thread() && conflict(one, step))) {
          seen.add(expected.isEmpty());
        }
        steps.add(step);
        pasts.add(past);
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(true, false);
  }

  private static boolean leadsTo(Step first, Step second) {
    return first.thread() == second.thread()
        || (first.slot() == second.slot()
            && Set.of(Access.RELEASE, Access.UPDATE).contains(first.access())
            && Set.of(Access.ACQUIRE, Access.UPDATE).contains(second.access()));
  }

  private static boolean conflict(Step one, Step other) {
    return one.slot() == other.slot()
        && one.access().isPlain()
        && other.access().isPlain()
        && (one.access() == Access.PLAIN_WRITE || other.access() == Access.PLAIN_WRITE);
  }
}
