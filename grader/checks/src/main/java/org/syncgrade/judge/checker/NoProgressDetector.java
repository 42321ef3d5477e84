package org.syncgrade.judge.checker;

import java.util.function.Consumer;
import org.syncgrade.checks.Criterion;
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

  /** Whether it ends where it would otherwise let time pass. */
  boolean stopsAtRest;

  /** Whether it has shown that nothing new will happen by itself. */
  boolean foundRest;

  private final Run run;
  private final Execution execution;
  private final Window window;
  private final RoundRobin turns;
  private final int expiries;
  private final long end;
  private long half;

  /** Starts now, and goes on for as long as the claim says. */
  NoProgressDetector(Run run, Counterexample claim, Consumer<Violation> onViolation) {
    this.run = run;
    execution = run.execution();
    window = new Window(run, claim, onViolation);
    turns = new RoundRobin(run, LONGEST_SLICE);
    expiries = expiries();
    // Where states must repeat, every thread needs some laps.
    long threads =
        run.needsRepetition() ? execution.threads().stream().filter(Jvm::isAlive).count() : 0;
    long ticks = claim.ending().patience() + TICKS_PER_THREAD * threads;
    half = execution.ticks() + ticks / 2;
    end = execution.ticks() + ticks;
  }

  /** Starts a short one within a sample. What it finds is only a suspicion. */
  static NoProgressDetector look(Run run, int ticks) {
    Counterexample start = run.here(Criterion.PROGRESS).thenSpinning(ticks, 0);
    return new NoProgressDetector(run, start, seen -> run.onSuspicion.accept(start, seen));
  }

  @Override
  public int choose() {
    if (!window.stands()) {
      return STOP;
    } else if (execution.ticks() >= end) {
      return conclude();
    } else if (execution.ticks() >= half) {
      half = Long.MAX_VALUE;
      window.watch.halfway();
      window.halfway();
    }
    if (window.look()) {
      foundRest = stopsAtRest;
      return stopsAtRest ? STOP : Choices.QUIESCE;
    } else if (window.claim.endsALongWait()) {
      execution.clock().skip();
    }
    int choice = turns.choose();
    // A thread that has polled in vain up to the horizon has waited for long enough.
    boolean polledInVain =
        choice == STOP && execution.clock().isOutOfTime() && expiries() > expiries + 2;
    return polledInVain ? conclude() : choice;
  }

  private int conclude() {
    foundRest =
        !run.needsRepetition() || window.repeats() || (stopsAtRest && execution.ticks() < end);
    window.conclude();
    return STOP;
  }

  private int expiries() {
    return execution.threads().stream().mapToInt(thread -> thread.expiries).sum();
  }
}
