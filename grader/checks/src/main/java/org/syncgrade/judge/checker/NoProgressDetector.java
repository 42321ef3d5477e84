package org.syncgrade.judge.checker;

import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.search.RoundRobin;

/**
 * Runs all threads fairly for a while, during which nobody comes or goes, and asks what is wrong.
 */
final class NoProgressDetector implements Chooser {
  private static final int LONGEST_SLICE = 24;
  private static final int TICKS_PER_THREAD = 2_400;

  private final Run run;
  private final Execution execution;
  private final Counterexample claim;
  private final Watch watch;
  private final Window window;
  private final RoundRobin turns;
  private final int expiries;
  private final long end;
  private long half;
  private boolean stopsAtRest;
  private boolean ranItsCourse;
  private @Nullable Violation violation;

  /** Starts now, and goes on for as long as the claim says. */
  NoProgressDetector(Run run, Counterexample claim) {
    this.run = run;
    this.claim = claim;
    execution = run.execution();
    watch = run.watch();
    window = new Window(run);
    turns = new RoundRobin(run, LONGEST_SLICE);
    expiries = expiries();
    // Where states must repeat, every thread needs some laps.
    long threads =
        run.needsRepetition() ? execution.threads().stream().filter(Jvm::isAlive).count() : 0;
    long ticks = claim.ending().patience() + TICKS_PER_THREAD * threads;
    half = execution.ticks() + ticks / 2;
    end = execution.ticks() + ticks;
  }

  /** Makes it end where it would otherwise let time pass. */
  NoProgressDetector stoppingAtRest() {
    stopsAtRest = true;
    return this;
  }

  /** Tells whether it has shown that nothing new will happen by itself. */
  boolean foundRest() {
    return ranItsCourse && (stopsAtRest || !run.needsRepetition() || window.repeats());
  }

  @Nullable Violation violation() {
    return violation;
  }

  @Override
  public int choose() {
    if (!watch.stands(claim)) {
      return STOP;
    } else if (execution.ticks() >= end) {
      stopsAtRest = false;
      return conclude();
    } else if (execution.ticks() >= half) {
      half = Long.MAX_VALUE;
      watch.halfway();
      window.halfway();
    }
    if (window.look()) {
      ranItsCourse = stopsAtRest;
      return stopsAtRest ? STOP : Choices.QUIESCE;
    }
    if (claim.endsALongWait()) {
      execution.clock().skip();
    }
    int choice = turns.choose();
    // A thread that has polled in vain up to the horizon has waited for long enough.
    boolean polledInVain =
        choice == STOP && execution.clock().isOutOfTime() && expiries() > expiries + 2;
    return polledInVain ? conclude() : choice;
  }

  private int conclude() {
    ranItsCourse = true;
    violation = watch.conclude(claim, window);
    return STOP;
  }

  private int expiries() {
    return execution.threads().stream().mapToInt(thread -> thread.expiries).sum();
  }
}
