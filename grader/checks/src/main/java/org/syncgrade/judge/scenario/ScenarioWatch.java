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
  private final Counterexample claim;
  private final boolean ofUnfairness;
  private final int victim;

  /** How many calls had returned: the victim's, if it was entering, or everybody's. */
  private final int returns;

  private int entries;
  private boolean alwaysOwed = true;

  ScenarioWatch(ScenarioRun<?> run, Counterexample claim) {
    this.run = run;
    this.claim = claim;
    ofUnfairness =
        claim.criterion() == Criterion.STARVATION_FREE
            || claim.criterion() == Criterion.BOUNDED_WAITING;
    victim = claim.ending().victim();
    returns = ofUnfairness && !run.isEntering(victim) ? -1 : returns();
    entries = run.entries();
  }

  private int returns() {
    return ofUnfairness ? run.progressOf(victim) : run.execution().returns();
  }

  @Override
  public boolean stands() {
    alwaysOwed = alwaysOwed && !ofUnfairness && run.progressIsOwed();
    return returns() == returns;
  }

  @Override
  public void beforeSuffix() {
    if (claim.criterion() == Criterion.BOUNDED_WAITING) {
      entries = run.entries();
      run.notePause(victim);
    }
  }

  @Override
  public @Nullable Violation conclude(Window window) {
    int entered = run.entries() - entries;
    int bound = run.actors().size() - 1;
    if (!stands() || (ofUnfairness && entered <= bound)) {
      return null;
    } else if (claim.criterion() == Criterion.BOUNDED_WAITING) {
      return new Violation.Overtaken(victim, entered, bound);
    } else if (ofUnfairness) {
      return new Violation.Cycle(claim.criterion(), victim, List.of());
    } else if (claim.ending().kind() == Counterexample.Kind.LOOP) {
      return alwaysOwed ? new Violation.Cycle(Criterion.PROGRESS, -1, List.of()) : null;
    }
    // A thread of the solution's own may idle as it likes, but a caller must block.
    boolean polled = run.execution().clock().isOutOfTime();
    boolean spins =
        run.actors().stream()
            .anyMatch(one -> one.isInCall() && (polled || window.hasMoved(one.thread())));
    Criterion broken = alwaysOwed ? Criterion.PROGRESS : Criterion.NO_BUSY_WAIT;
    return alwaysOwed || spins ? new Violation.Stuck(broken, List.of(), window.since) : null;
  }
}
