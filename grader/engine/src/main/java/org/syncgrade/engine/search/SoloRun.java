package org.syncgrade.engine.search;

import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;

/** Lets one thread run alone until its call returns, it blocks, or some amount of work is done. */
public final class SoloRun implements Chooser {
  private final Execution execution;
  private final ModelThread thread;
  private final long workLimit;
  private final int returns;

  /** Starts now. */
  public SoloRun(Execution execution, int threadIndex, long work) {
    this.execution = execution;
    thread = execution.threads().get(threadIndex);
    workLimit = execution.work() + work;
    returns = execution.returns();
  }

  /** Tells whether the call has returned. */
  public boolean hasReturned() {
    return execution.returns() != returns;
  }

  @Override
  public int choose() {
    boolean asleep = !thread.canMove() && execution.isTimeDue();
    int choice = asleep ? Choices.QUIESCE : Choices.of(thread.index(), 0);
    return hasReturned() || execution.work() >= workLimit || !execution.allows(choice)
        ? STOP
        : choice;
  }
}
