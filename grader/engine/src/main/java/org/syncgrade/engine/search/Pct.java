package org.syncgrade.engine.search;

import java.util.Arrays;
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
  private static final int QUIESCE = Choices.thread(Choices.QUIESCE);

  private final SplittableRandom random;
  private final int[] changePoints;

  /** Zero until drawn. Initial priorities are positive; each drop goes below all earlier ones. */
  private int[] priorities = new int[8];

  private int lowest;
  private int step;
  private int nextChange;
  private int last = -1;
  private int run;

  Pct(SplittableRandom random, int depth, int expectedSteps) {
    this.random = random;
    changePoints = new int[depth - 1];
    for (int i = 0; i < changePoints.length; i++) {
      changePoints[i] = random.nextInt(expectedSteps);
    }
    nextChange = changeAfter(-1);
  }

  @Override
  public int pick(Choices choices) {
    boolean changes = step++ == nextChange;
    if (changes || run > LONGEST_RUN) {
      nextChange = changes ? changeAfter(nextChange) : nextChange;
      lowest--;
      if (last >= 0) {
        int place = place(last);
        priorities[place] = lowest;
      }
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

  private int changeAfter(int earlier) {
    int next = Integer.MAX_VALUE;
    for (int point : changePoints) {
      next = point > earlier ? Math.min(next, point) : next;
    }
    return next;
  }

  private int priority(int thread) {
    int place = thread + 1;
    return thread != QUIESCE && place < priorities.length && priorities[place] != 0
        ? priorities[place]
        : draw(thread);
  }

  private int draw(int thread) {
    int place = place(thread);
    if (priorities[place] == 0) {
      priorities[place] = 1 + random.nextInt(1 << 20);
    }
    return priorities[place];
  }

  /** Makes room for a thread. Rest counts as one, and comes first, since its number is large. */
  private int place(int thread) {
    int place = thread == QUIESCE ? 0 : thread + 1;
    if (place >= priorities.length) {
      priorities = Arrays.copyOf(priorities, 2 * place);
    }
    return place;
  }
}
