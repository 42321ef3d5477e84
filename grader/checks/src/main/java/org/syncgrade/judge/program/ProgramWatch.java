package org.syncgrade.judge.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LoopKind;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.judge.checker.Counterexample;
import org.syncgrade.judge.checker.Violation;
import org.syncgrade.judge.checker.Watch;
import org.syncgrade.judge.checker.Window;

/**
 * Decides whether a program that keeps running is meant to. It has no specification, so its loops
 * are the evidence: see {@link LoopStats}. Nothing spins for ever unless its state has repeated.
 */
final class ProgramWatch implements Watch {
  private final ProgramRun run;
  private final Execution execution;
  private final LoopStats loops;
  private int returns;
  private int progress;

  ProgramWatch(ProgramRun run) {
    this.run = run;
    execution = run.execution();
    loops = new LoopStats(execution);
    run.watchLoops(loops);
    halfway();
  }

  @Override
  public boolean stands(Counterexample claim) {
    boolean inStep =
        claim.criterion() == Criterion.LIVELOCK
            && claim.ending().kind() == Counterexample.Kind.LOOP;
    // Threads can be in one another's way only if there are several.
    return !inStep || (Long.bitCount(claim.ending().parties()) > 1 && run.progress() == progress);
  }

  @Override
  public void halfway() {
    loops.restart();
    returns = execution.returns();
    progress = run.progress();
  }

  @Override
  public @Nullable Violation conclude(Counterexample claim, Window window) {
    run.watchLoops(null);
    List<ModelThread> moving = run.liveThreads().stream().filter(window::hasMoved).toList();
    if (claim.ending().kind() != Counterexample.Kind.LOOP) {
      return stuck(claim, window, moving);
    } else if (claim.criterion() == Criterion.STARVATION) {
      return starved(Long.numberOfTrailingZeros(claim.ending().parties()), moving);
    }
    List<ModelThread> active =
        moving.stream().filter(thread -> loops.hasActed(thread) && !isOnPurpose(thread)).toList();
    // One that could not get on alone is only polling, and keeps an unlucky one out.
    boolean allGiveWay =
        active.size() > 1
            && active.stream().allMatch(thread -> claim.ending().includes(thread.index()));
    // With punctual timers, threads that back off for different times fall out of step.
    boolean inStep = active.stream().map(loops::slept).distinct().count() == 1;
    return window.repeats() && allGiveWay && inStep
        ? new Violation.Cycle(Criterion.LIVELOCK, -1, active)
        : null;
  }

  private @Nullable Violation starved(int index, List<ModelThread> moving) {
    ModelThread victim = execution.threads().get(index);
    boolean waits =
        moving.contains(victim)
            ? is(victim, LoopStats.Activity.FUTILE) || isWaiting(victim)
            : run.isEntering(index);
    List<ModelThread> others = moving.stream().filter(thread -> thread != victim).toList();
    return waits && run.progress() != progress
        ? new Violation.Cycle(Criterion.STARVATION, index, others)
        : null;
  }

  private @Nullable Violation stuck(Counterexample claim, Window window, List<ModelThread> moving) {
    Violation.Stuck knot = run.waits.deadlock();
    if (knot != null
        && knot.threads().stream().noneMatch(window::hasMoved)
        && !execution.isTimeDue()) {
      return new Violation.Stuck(Criterion.DEADLOCK, knot.threads(), window.since());
    }
    boolean working =
        execution.returns() != returns
            || moving.stream().anyMatch(thread -> is(thread, LoopStats.Activity.WORK));
    List<ModelThread> spinners = spinners(claim, moving, working);
    if (!spinners.isEmpty() && window.repeats()) {
      return new Violation.Stuck(Criterion.LIVELOCK, spinners, window.since());
    } else if (!spinners.isEmpty()
        && execution.clock().withheld() == 0
        && !execution.cutOffs().contains(CutOff.CLOCK)) {
      run.noteUnending(spinners.get(0));
      return null;
    }
    run.productive = true;
    if (!window.repeats() && moving.stream().anyMatch(thread -> isIn(thread, LoopKind.COUNTED))) {
      run.noteCounting();
    }
    // Main may block on purpose, to keep a program alive, and a pool may well have no tasks.
    List<ModelThread> blocked =
        run.liveThreads().stream()
            .filter(
                thread ->
                    !moving.contains(thread)
                        && !Jvm.isDaemon(thread)
                        && thread.pending.waiting() != Waiting.TASK)
            .toList();
    boolean hopeless =
        window.repeats()
            || (moving.stream().allMatch(this::isOnPurpose)
                && blocked.stream().allMatch(thread -> thread.pending.deadline(thread) == null));
    return !working
            && hopeless
            && blocked.stream().anyMatch(thread -> thread.index() > 0 && !ProgramRun.isIdle(thread))
        ? new Violation.Stuck(Criterion.DEADLOCK, blocked, window.since())
        : null;
  }

  /** Returns the threads that wait in vain, unless the program may be meant to be like that. */
  private List<ModelThread> spinners(
      Counterexample claim, List<ModelThread> moving, boolean working) {
    List<ModelThread> foreground = moving.stream().filter(thread -> !Jvm.isDaemon(thread)).toList();
    // Where other schedules end, no loop is meant to go on for ever.
    List<ModelThread> overdue =
        foreground.stream().filter(thread -> claim.ending().includes(thread.index())).toList();
    if (working || !overdue.isEmpty()) {
      return overdue;
    }
    boolean hasOutput =
        foreground.stream()
            .anyMatch(thread -> thread.prints > 0 && is(thread, LoopStats.Activity.IDLE));
    List<ModelThread> futile =
        moving.stream().filter(thread -> is(thread, LoopStats.Activity.FUTILE)).toList();
    boolean matters =
        futile.stream()
            .anyMatch(
                thread ->
                    (foreground.isEmpty() || foreground.contains(thread))
                        && (!hasOutput || (thread.index() > 0 && isWaiting(thread))));
    return matters ? futile : List.of();
  }

  private boolean isWaiting(ModelThread thread) {
    return isIn(thread, LoopKind.WAITING);
  }

  private boolean isIn(ModelThread thread, LoopKind kind) {
    return loops.cycling(thread).filter(loop -> loop.kind() == kind).isPresent();
  }

  private boolean isOnPurpose(ModelThread thread) {
    return loops
        .cycling(thread)
        .filter(
            loop -> loop.kind() == LoopKind.ENDLESS && loop.activity() == LoopStats.Activity.IDLE)
        .isPresent();
  }

  private boolean is(ModelThread thread, LoopStats.Activity activity) {
    return loops.cycling(thread).filter(loop -> loop.activity() == activity).isPresent();
  }
}
