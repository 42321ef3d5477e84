package org.syncgrade.engine.search;

import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LearntFacts;

/** An allowance of work, counted in steps and never in time. */
public final class Budget {

  private final long allowance;
  private long spent;

  /** Allows this much {@link Execution#work() work}. */
  public Budget(long allowance) {
    this.allowance = allowance;
  }

  /** Returns what a step costs. It is more where each thread needs a real stack. */
  public static int costOfStep(LearntFacts facts) {
    return facts.has(LearntFacts.Trait.PINS_STACKS) ? 8 : 1;
  }

  /** Tells whether another execution may start. */
  public boolean remains(LearntFacts facts) {
    return spent * costOfStep(facts) < allowance;
  }

  /** Tells whether anything is left, whatever a step costs. */
  public boolean remains() {
    return spent < allowance;
  }

  /** Pays for an execution that has ended. */
  public void spend(Execution execution) {
    spent += execution.work();
  }
}
