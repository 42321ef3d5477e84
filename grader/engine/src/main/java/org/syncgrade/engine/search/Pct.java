package org.syncgrade.engine.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.syncgrade.engine.runtime.Choices;

/**
 * Probabilistic concurrency testing (Burckhardt, Kothari, Musuvathi and Nagarakatte, 2010): the
 * thread of the highest random priority runs, and drops to the lowest at a few random steps.
 *
 * <p>Unlike in the paper, a thread also drops after a long run, since it may be spinning.
 */
final class Pct implements Strategy {
  private static final int LONGEST_RUN = 60;

  private final SplittableRandom random;
  private final BitSet changePoints = new BitSet();

  /** Zero until drawn. Initial priorities are positive; each drop goes below all earlier ones. */
  private int[] priorities = new int[8];

  private int lowest;
  private int step;
  private int last = -1;
  private int run;

  Pct(SplittableRandom random, int depth, int expectedSteps) {
    this.random = random;
    for (int i = 1; i < depth; i++) {
      changePoints.set(random.nextInt(expectedSteps));
    }
  }

  @Override
  public int pick(Choices choices) {
    if ((changePoints.get(step++) || run > LONGEST_RUN) && last >= 0) {
      setPriority(last, --lowest);
      run = 0;
    }
    int best = Choices.thread(choices.get(0));
    for (int i = 1; i < choices.size(); i++) {
      int thread = Choices.thread(choices.get(i));
      best = priority(thread) > priority(best) ? thread : best;
    }
    run = best == last ? run + 1 : 0;
    last = best;
    return choices.anyOf(best, random);
  }

  private int priority(int thread) {
    if (thread >= priorities.length || priorities[thread] == 0) {
      setPriority(thread, 1 + random.nextInt(1 << 20));
    }
    return priorities[thread];
  }

  private void setPriority(int thread, int priority) {
    priorities = thread < priorities.length ? priorities : Arrays.copyOf(priorities, 2 * thread);
    priorities[thread] = priority;
  }
}
