package org.syncgrade.engine.search;

import java.util.List;
import java.util.SplittableRandom;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Strand;

/** Gives every thread that is in a call its turn, for a long time, while nobody comes or goes. */
public final class FairRun implements Chooser {
  private static final int LONGEST_TURN = 24;

  private final Execution execution;
  private final SplittableRandom random = new SplittableRandom(1);
  private final long workLimit;
  private final int returns;
  private int thread;
  private int turnLeft = LONGEST_TURN;

  /** Starts now, and goes on until a call returns, all are blocked, or the work is done. */
  public FairRun(Execution execution, long work) {
    this.execution = execution;
    workLimit = execution.work() + work;
    returns = execution.returns();
  }

  /** Tells whether it ran to its end with no call returning. */
  public boolean keptSpinning() {
    return execution.returns() == returns && execution.work() >= workLimit;
  }

  @Override
  public int choose() {
    if (execution.returns() != returns || execution.work() >= workLimit) {
      return STOP;
    }
    List<Strand> strands = execution.strands();
    for (int tried = 0; tried <= strands.size(); tried++) {
      Strand strand = strands.get(thread);
      int ways = strand.pending.ways(strand);
      if (turnLeft-- > 0 && strand.canMove() && execution.mayRun(strand)) {
        return Choices.of(thread, ways == 1 ? 0 : random.nextInt(ways));
      }
      thread = (thread + 1) % strands.size();
      turnLeft = 1 + random.nextInt(LONGEST_TURN);
    }
    return STOP;
  }
}
