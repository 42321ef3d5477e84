package org.syncgrade.judge.program;

import java.util.ArrayList;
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
  private final Counterexample claim;
  private final Execution execution;
  private final LoopStats loops;
  private int returns;
  private int progress;

  ProgramWatch(ProgramRun run, Counterexample claim) {
    this.run = run;
    this.claim = claim;
    execution = run.execution();
    loops = new LoopStats(execution);
    run.watchLoops(loops);
    halfway();
  }

  @Override
  public boolean stands() {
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
  public @Nullable Violation conclude(Window window) {
    run.watchLoops(null);
    List<ModelThread> moving = run.liveThreads().stream().filter(window::hasMoved).toList();
    if (claim.ending().kind() != Counterexample.Kind.LOOP) {
      return stuck(window, moving);
    } else if (claim.criterion() == Criterion.STARVATION) {
      return starved(claim.ending().victim(), moving);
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

  private @Nullable Violation stuck(Window window, List<ModelThread> moving) {
    Violation.Stuck knot = run.waits.deadlock();
    if (knot != null
        && knot.threads().stream().noneMatch(window::hasMoved)
        && !execution.isTimeDue()) {
      return new Violation.Stuck(Criterion.DEADLOCK, knot.threads(), window.since);
    }
    boolean working =
        execution.returns() != returns
            || moving.stream().anyMatch(thread -> is(thread, LoopStats.Activity.WORK));
    List<ModelThread> spinners = spinners(moving, working);
    if (!spinners.isEmpty() && window.repeats()) {
      return new Violation.Stuck(Criterion.LIVELOCK, spinners, window.since);
    } else if (!spinners.isEmpty()
        && execution.clock().withheld().isEmpty()
        && !execution.cutOffs().contains(CutOff.CLOCK)) {
      run.target.unending =
          ProgramRun.obstacle("unending", spinners.get(0), spinners.get(0).site());
      return null;
    }
    run.productive = true;
    run.target.counting |=
        !window.repeats() && moving.stream().anyMatch(one -> isIn(one, LoopKind.COUNTED));
    for (ModelThread thread : moving) {
      // It may be waiting for a flag that nobody sets, or be meant to run until somebody does.
      boolean onlyPrints = isIn(thread, LoopKind.STEADY) && is(thread, LoopStats.Activity.IDLE);
      if (onlyPrints && !working && window.repeats() && !Jvm.isDaemon(thread)) {
        run.target.ambiguous = ProgramRun.obstacle("ambiguous", thread, thread.site());
      }
    }
    // Main may block on purpose, to keep a program alive, and a pool may well have no tasks.
    List<ModelThread> blocked = new ArrayList<>(run.liveThreads());
    blocked.removeIf(
        one -> moving.contains(one) || Jvm.isDaemon(one) || one.pending.waiting() == Waiting.TASK);
    boolean hopeless =
        window.repeats()
            || (moving.stream().allMatch(this::isOnPurpose)
                && blocked.stream().allMatch(thread -> thread.deadline() == null));
    return !working
            && hopeless
            && blocked.stream().anyMatch(thread -> thread.index() > 0 && !ProgramRun.isIdle(thread))
        ? new Violation.Stuck(Criterion.DEADLOCK, blocked, window.since)
        : null;
  }

  /** Returns the threads that wait in vain, unless the program may be meant to be like that. */
  private List<ModelThread> spinners(List<ModelThread> moving, boolean working) {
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
            .filter(thread -> foreground.isEmpty() || foreground.contains(thread))
            .anyMatch(thread -> !hasOutput || (thread.index() > 0 && isWaiting(thread)));
    return matters ? futile : List.of();
  }

  private boolean isWaiting(ModelThread thread) {
    return isIn(thread, LoopKind.WAITING);
  }

  private boolean isIn(ModelThread thread, LoopKind kind) {
    return loops.cycling(thread).filter(loop -> loop.kind() == kind).isPresent();
  }

  private boolean isOnPurpose(ModelThread thread) {
    return isIn(thread, LoopKind.ENDLESS) && is(thread, LoopStats.Activity.IDLE);
  }

  private boolean is(ModelThread thread, LoopStats.Activity activity) {
    return loops.cycling(thread).filter(loop -> loop.activity() == activity).isPresent();
  }
}
