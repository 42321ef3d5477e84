package org.syncgrade.engine.search;

import java.util.SplittableRandom;
import org.syncgrade.engine.runtime.Choices;

/** Samples schedules: picks one step at a time, knowing nothing of other executions. */
public interface Strategy {
  /** Returns the position of a step among the choices, of which there is at least one. */
  int pick(Choices choices);

  /** Returns the strategy for the n-th sample: the kinds take turns. */
  static Strategy mixed(long sample, SplittableRandom random, int expectedSteps) {
    return switch ((int) (sample % 4)) {
      case 0 -> new RandomWalk(random, 1);
      case 1 -> new RandomWalk(random, 2 + random.nextInt(10));
      default -> new Pct(random, 2 + random.nextInt(3), expectedSteps);
    };
  }
}
