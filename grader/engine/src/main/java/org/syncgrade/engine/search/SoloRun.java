package org.syncgrade.engine.search;

import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;

/**
 * Lets one caller run alone, with the threads that the solution has started, until its call
 * returns, they block, or some amount of work is done.
 */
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
    if (hasReturned() || execution.work() >= workLimit) {
      return STOP;
    }
    ModelThread next = thread;
    for (int i = thread.index() + 1; i < execution.threads().size(); i++) {
      ModelThread other = execution.threads().get(i);
      if (Jvm.isAlive(other)
          && other.canMove()
          && (!next.canMove() || other.lastStep < next.lastStep)) {
        next = other;
      }
    }
    int choice =
        !next.canMove() && execution.isTimeDue() ? Choices.QUIESCE : Choices.of(next.index(), 0);
    return execution.allows(choice) ? choice : STOP;
  }
}
