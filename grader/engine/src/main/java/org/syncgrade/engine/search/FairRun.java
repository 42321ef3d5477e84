package org.syncgrade.engine.search;

import java.util.List;
import java.util.SplittableRandom;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;

/** Gives every thread that is in a call its turn, for a long time, while nobody comes or goes. */
public final class FairRun implements Chooser {
  private static final int LONGEST_TURN = 24;

  private final Execution execution;
  private final SplittableRandom random = new SplittableRandom(1);
  private final long workLimit;
  private final int returns;
  private int threadIndex;
  private boolean outOfTime;
  private int turnLeft = LONGEST_TURN;

  /** Starts now, and goes on until a call returns, all are blocked, or the work is done. */
  public FairRun(Execution execution, long work) {
    this.execution = execution;
    workLimit = execution.work() + work;
    returns = execution.returns();
  }

  /** Tells whether it ran to its end with no call returning. */
  public boolean keptSpinning() {
    return execution.returns() == returns && (outOfTime || execution.work() >= workLimit);
  }

  @Override
  public int choose() {
    if (execution.returns() != returns || execution.work() >= workLimit) {
      return STOP;
    }
    List<ModelThread> threads = execution.threads();
    for (int tried = 0; tried <= threads.size(); tried++) {
      ModelThread thread = threads.get(threadIndex);
      int ways = thread.pending.ways(thread);
      if (turnLeft-- > 0 && thread.canMove() && execution.mayRun(thread)) {
        return Choices.of(threadIndex, ways == 1 ? 0 : random.nextInt(ways));
      }
      threadIndex = (threadIndex + 1) % threads.size();
      turnLeft = 1 + random.nextInt(LONGEST_TURN);
    }
    outOfTime = execution.clock().withheld() > 0;
    return STOP;
  }
}
