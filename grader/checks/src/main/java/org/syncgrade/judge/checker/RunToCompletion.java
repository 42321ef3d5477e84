package org.syncgrade.judge.checker;

import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.search.RoundRobin;

/**
 * Takes an execution on towards its end with few switches, and now and then looks at its progress.
 */
final class RunToCompletion implements Chooser {
  /** For how many ticks a look at the progress lasts, before a suspicion is followed up. */
  private static final int LOOK = 8_000;

  private static final int LONGEST_SLICE = 3_000;
  private static final int FIRST_INTERVAL = 1_000;
  private static final int LONGEST_INTERVAL = 500_000;

  /** A longer execution is kept as its first choices, and the way in which it went on. */
  private static final int MOST_CHOICES = 30_000;

  private final Run run;
  private final Execution execution;
  private final RoundRobin turns;
  private final int[] before;
  private final long start;
  private final long limit;

  private long interval = FIRST_INTERVAL;
  private long nextLook;
  private int progress;
  private @Nullable NoProgressDetector look;

  /** Starts now. Its choices do not depend on {@code ticks}, which only says when to stop. */
  RunToCompletion(Run run, long ticks) {
    this.run = run;

    execution = run.execution();
    turns = new RoundRobin(run, LONGEST_SLICE);
    before = execution.schedule();
    start = execution.ticks();
    limit = start + ticks;
    plan();
  }

  @Override
  public int choose() {
    if (execution.steps() > MOST_CHOICES && run.beforeRunOn == null) {
      execution.closeSchedule();
      run.beforeRunOn = before;
      run.runOnStart = start;
    }
    if (look == null && execution.ticks() >= nextLook && execution.ticks() < limit) {
      boolean worthIt = run.progress() == progress || run.isSuspicious() || execution.isTimeDue();
      look = worthIt ? NoProgressDetector.look(run, LOOK) : null;
      plan();
    }
    if (look != null) {
      int choice = look.choose();
      if (choice != STOP || look.foundRest) {
        return choice;
      }
      look = null;
      plan();
    }
    return execution.ticks() >= limit ? STOP : turns.choose();
  }

  private void plan() {
    progress = run.progress();
    nextLook = execution.ticks() + interval;
    interval = Math.min(interval * 3 / 2, LONGEST_INTERVAL);
  }
}
