package org.syncgrade.judge.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.checker.Counterexample;
import org.syncgrade.judge.checker.Violation;
import org.syncgrade.judge.checker.Watch;
import org.syncgrade.judge.checker.Window;

/** Decides by the specification whether calls that do not return are wrong not to. */
final class ScenarioWatch implements Watch {
  private final ScenarioRun<?> run;
  private final int returns;
  private final int[] returnsOfThreads;
  private int entries;
  private boolean alwaysOwed = true;

  ScenarioWatch(ScenarioRun<?> run) {
    this.run = run;
    returns = run.execution().returns();
    entries = run.entries();
    returnsOfThreads =
        run.actors().stream()
            .mapToInt(actor -> actor.isEntering() ? actor.returns() : -1)
            .toArray();
  }

  @Override
  public boolean stands(Counterexample claim) {
    if (claim.criterion() == Criterion.STARVATION_FREE
        || claim.criterion() == Criterion.BOUNDED_WAITING) {
      return hasStayed(victimOf(claim));
    }
    boolean stands = run.execution().returns() == returns;
    alwaysOwed = alwaysOwed && (!stands || run.progressIsOwed());
    return stands;
  }

  @Override
  public void beforeSuffix(Counterexample claim) {
    if (claim.criterion() == Criterion.BOUNDED_WAITING) {
      entries = run.entries();
      run.notePause(victimOf(claim));
    }
  }

  @Override
  public @Nullable Violation conclude(Counterexample claim, Window window) {
    int entered = run.entries() - entries;
    int bound = run.actors().size() - 1;
    if (!stands(claim)) {
      return null;
    } else if (claim.criterion() == Criterion.BOUNDED_WAITING) {
      return entered > bound ? new Violation.Overtaken(victimOf(claim), entered, bound) : null;
    } else if (claim.criterion() == Criterion.STARVATION_FREE) {
      return entered > bound
          ? new Violation.Cycle(claim.criterion(), victimOf(claim), List.of())
          : null;
    } else if (claim.ending().kind() == Counterexample.Kind.LOOP) {
      return alwaysOwed ? new Violation.Cycle(Criterion.PROGRESS, -1, List.of()) : null;
    }
    // A thread of the solution's own may idle as it likes, but a caller must block.
    boolean callerSpins =
        run.actors().stream()
            .anyMatch(
                actor ->
                    actor.isInCall()
                        && (window.hasMoved(actor.thread())
                            || run.execution().clock().isOutOfTime()));
    return alwaysOwed || callerSpins
        ? new Violation.Stuck(
            alwaysOwed ? Criterion.PROGRESS : Criterion.NO_BUSY_WAIT, List.of(), window.since())
        : null;
  }

  /** Tells whether a thread has been in one and the same entering call all along. */
  private boolean hasStayed(int thread) {
    return thread < returnsOfThreads.length && run.progressOf(thread) == returnsOfThreads[thread];
  }

  private static int victimOf(Counterexample claim) {
    return Long.numberOfTrailingZeros(claim.ending().parties());
  }
}
