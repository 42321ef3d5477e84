package org.syncgrade.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.engine.runtime.LearntFacts;

/** The models allow all that the real classes do, and nothing that their Javadoc rules out. */
class ModelsUnderContentionTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 8);
  private static final int ORDERS = 2;

  private final Rig rig = new Rig(ContendedCalls.class);

  ModelsUnderContentionTest() throws NoSuchMethodException {}

  /** Three threads get two phrases each. The phrases are in the letters of ContendedCalls. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "monitor, @, w W r n N i wf",
    "lock, @, (#) [#) l) L) (( ( i Lf",
    "fair lock, F@, (#) [#) l) L) (( ( i Lf",
    "condition, @, (a#) ((ah)) (A#) (s#) (S) i (af) s",
    "condition of a fair lock, F@, (a#) ((ah)) (A#) (s#) (S) i (af) s",
    "semaphore, @, p# v V t T i pf",
    "fair semaphore, F@, p# P# v V t T i pf",
    "parking, @, z# Z u uu i zz"
  })
  void everyRealOutcomeIsAmongTheModels(String name, String start, String phrases)
      throws InterruptedException {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      String program = Scripts.drawn(start, phrases, seed);
      Set<List<Object>> model = outcomes(program);
      for (int order = 0; order < ORDERS; order++) {
        int[][] scripts = Scripts.parse(program);
        ContendedCalls real = new ContendedCalls(scripts);
        assertThat(new RealRun(scripts, real::call, real::leave).outcome(order, model))
            .as(program)
            .isIn(model);
      }
    }
  }

  /** An outcome lists the threads' answers. Numbers are marks, in the order they were made. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a held lock keeps others out, (# (#, 1|blocked blocked|1",
    "a lock is held until every hold is given back, (()# (#, 1|blocked blocked|1",
    "only the owner unlocks, ( ), |?",
    "notify is not remembered, w n, 3|2 blocked|1",
    "wait gives up every hold, r n, 4|3 blocked|1",
    "a timed wait ends by itself, W, 2",
    "await restores the holds, ((ah (s), 2| blocked|",
    "a signalled thread waits for the lock, (a# (s#), 2|1 blocked|1",
    "signal wakes the longest waiter, (va#) p(Va#) P(s), 1|blocked|",
    "signalAll wakes every waiter, (va) p(Va) P(S), ||",
    "a timed await says whether it was signalled, (A) (s), y| n|",
    "a fair lock serves its queue before a newcomer, F(vk)(#) p(#), 2|1",
    "an unfair lock may let the newcomer win, (vk)(#) p(#), 2|1 1|2",
    "tryLock ignores fairness, F(vk)l p(, y|blocked n|",
    "a fair semaphore serves its queue first, Fqvp# p#, blocked|1",
    "an unfair semaphore may let the newcomer win, qvp# p#, blocked|1 1|blocked",
    "a fair semaphore serves the longest waiter, FQv p# qp#, |1|blocked",
    "an unfair semaphore serves any waiter, Qv p# qp#, |1|blocked |blocked|1",
    "tryAcquire ignores fairness, Fqvt p, y|blocked n|",
    "a timed tryAcquire keeps to it, FqvT p, n|",
    "a large demand holds up a fair queue, FP qp Qv, blocked|blocked|",
    "permits are taken all at once, P vt, blocked|y",
    "permits of park do not add up, @uuz#z, blocked",
    "a permit is kept for the next park, @uz#, y1",
    "park leaves the interrupt flag set, @izzf, yy",
    "an interrupt ends acquire and clears the flag, qi @pf, y|!n",
    "an interrupt does not end lock, (vki) @p(f, y|y",
    "an interrupt ends lockInterruptibly, (vki @p[h, y|!0",
    "an interrupted await holds the lock again, p(i) @(vah, y|!1"
  })
  void theModelsDoJustWhatTheJavadocAllows(String claim, String program, String allowed) {
    assertThat(outcomes(program))
        .map(Scripts::text)
        .containsExactlyInAnyOrder(allowed.split(" ", -1));
  }

  @Test
  void notifyWakesAnyOneOfTwoWaiters() {
    assertThat(outcomes("w w n"))
        .filteredOn(outcome -> outcome.get(2).equals("3"))
        .map(outcome -> outcome.get(0) + "|" + outcome.get(1))
        .containsExactlyInAnyOrder("4|blocked", "blocked|4");
  }

  private Set<List<Object>> outcomes(String program) {
    return rig.searched(Scripts.parse(program), new LearntFacts());
  }
}
