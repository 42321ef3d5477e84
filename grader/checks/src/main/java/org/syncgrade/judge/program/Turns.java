package org.syncgrade.judge.program;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;

/** A fair scheduler: after a slice of random length, the thread that has waited longest runs. */
final class Turns implements Chooser {
  private final ProgramRun run;
  private final Execution execution;
  private final int longestSlice;
  private final SplittableRandom random = new SplittableRandom(1);
  private int[] lastTurn = new int[0];
  private int turns;
  private @Nullable ModelThread running;
  private long sliceEnd;

  /** Starts with a slice for the thread that is running now. */
  Turns(ProgramRun run, int longestSlice) {
    this.run = run;
    this.longestSlice = longestSlice;
    execution = run.execution();
    running = run.lastToMove();
    sliceEnd = execution.ticks() + longestSlice;
  }

  @Override
  public int choose() {
    if (running != null
        && execution.ticks() < sliceEnd
        && running.canMove()
        && running.pending.deadline(running) == null) {
      int ways = running.pending.ways(running);
      return Choices.of(running.index(), ways == 1 ? 0 : random.nextInt(ways));
    }
    Choices choices = execution.choices();
    run.observe(choices);
    Timers.keepPunctual(choices, execution, longestSlice);
    if (choices.size() == 0 || choices.get(0) == Choices.QUIESCE) {
      return choices.size() == 0 ? STOP : Choices.QUIESCE;
    }
    if (lastTurn.length < execution.threads().size()) {
      lastTurn = Arrays.copyOf(lastTurn, 2 * execution.threads().size());
    }
    if (running != null) {
      lastTurn[running.index()] = ++turns;
    }
    int thread = Choices.thread(choices.get(0));
    for (int i = 1; i < choices.size(); i++) {
      int other = Choices.thread(choices.get(i));
      thread = lastTurn[other] < lastTurn[thread] ? other : thread;
    }
    running = execution.threads().get(thread);
    sliceEnd = execution.ticks() + 1 + random.nextInt(longestSlice);
    return choices.get(choices.anyOf(thread, random));
  }
}
