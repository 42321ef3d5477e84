package org.syncgrade.engine.search;

import java.util.SplittableRandom;
import org.syncgrade.engine.runtime.Choices;

/** Picks at random, and stays with a thread for a number of steps on average. */
public final class RandomWalk implements Strategy {
  private final SplittableRandom random;
  private final int averageRun;
  private int last = -1;

  /** Creates a walk that leaves its thread with probability {@code 1 / averageRun} at each step. */
  public RandomWalk(SplittableRandom random, int averageRun) {
    this.random = random;
    this.averageRun = averageRun;
  }

  @Override
  public int pick(Choices choices) {
    int position = random.nextInt(averageRun) == 0 ? -1 : choices.anyOf(last, random);
    if (position < 0) {
      position = random.nextInt(choices.size());
    }
    last = Choices.thread(choices.get(position));
    return position;
  }
}
