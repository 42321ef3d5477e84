package org.syncgrade.judge.program;

import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;

/** Takes an execution on to its end with few switches, and looks now and then for a standstill. */
final class Coasting implements Chooser {
  private static final int LONGEST_SLICE = 3_000;
  private static final int FIRST_INTERVAL = 1_000;
  private static final int LONGEST_INTERVAL = 500_000;

  private final ProgramRun run;
  private final Execution execution;
  private final Turns turns;
  private final long limit;
  private final int patience;
  private long interval = FIRST_INTERVAL;
  private long nextLook;
  private int returns;
  private @Nullable Standstill standstill;

  /**
   * Starts now. The choices depend on neither number, which only say when to stop.
   *
   * @param ticks how far to go, not counting a look that has begun
   * @param patience as for a {@link Standstill}
   */
  Coasting(ProgramRun run, long ticks, int patience) {
    this.run = run;
    this.patience = patience;
    execution = run.execution();
    turns = new Turns(run, LONGEST_SLICE);
    limit = execution.ticks() + ticks;
    plan();
  }

  @Override
  public int choose() {
    if (standstill == null && execution.ticks() >= nextLook) {
      standstill = execution.returns() == returns ? new Standstill(run, patience) : null;
      plan();
    }
    if (standstill != null) {
      int choice = standstill.choose();
      if (choice != STOP || standstill.isHopeless()) {
        return choice;
      }
      standstill = null;
      plan();
    }
    if (execution.steps() > Plan.MOST_CHOICES) {
      execution.closeSchedule();
    }
    return execution.ticks() >= limit ? STOP : turns.choose();
  }

  private void plan() {
    returns = execution.returns();
    nextLook = execution.ticks() + interval;
    interval = Math.min(interval * 3 / 2, LONGEST_INTERVAL);
  }
}
