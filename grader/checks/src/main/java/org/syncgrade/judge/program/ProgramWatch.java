package org.syncgrade.judge.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.FlowHooks;
import org.syncgrade.engine.runtime.LoopKind;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.judge.checker.Counterexample;
import org.syncgrade.judge.checker.Violation;
import org.syncgrade.judge.checker.Watch;
import org.syncgrade.judge.checker.Window;
import org.syncgrade.judge.program.LoopStats.Activity;

/**
 * Decides whether a program that keeps running is meant to. It has no specification, so its loops
 * are the evidence: see {@link LoopStats}. Nothing spins for ever unless its state has repeated.
 */
final class ProgramWatch implements Watch {
  private final ProgramRun run;
  private final Counterexample claim;
  private final Execution execution;
  private final Map<ModelThread, LoopStats> loops = new HashMap<>();
  private @Nullable LoopStats moved;
  private int returns;
  private int progress;

  ProgramWatch(ProgramRun run, Counterexample claim) {
    this.run = run;
    this.claim = claim;
    execution = run.execution();

    halfway();
  }

  void before(ModelThread thread, Operation operation) {
    Optional.ofNullable(moved).ifPresent(LoopStats::settle);
    moved = of(thread);
    moved.before(operation);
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
    loops.values().forEach(LoopStats::restart);
    returns = execution.returns();
    progress = run.progress();
  }

  @Override
  public @Nullable Violation conclude(Window window) {
    run.watch = null;
    FlowHooks.loopListeners = null;
    List<ModelThread> moving = only(run.liveThreads(), window::hasMoved);
    if (claim.ending().kind() != Counterexample.Kind.LOOP) {
      return stuck(window, moving);
    } else if (claim.criterion() == Criterion.STARVATION) {
      return starved(execution.threads().get(claim.ending().victim()), moving);
    }
    List<ModelThread> active = only(moving, thread -> of(thread).hasActed && !isOnPurpose(thread));
    // One that could not get on alone is only polling, and keeps an unlucky one out.
    boolean allGiveWay =
        active.stream().allMatch(thread -> claim.ending().includes(thread.index()));
    // With punctual timers, threads that back off for different times fall out of step.
    boolean inStep = active.stream().map(thread -> of(thread).slept).distinct().count() == 1;
    boolean livelock = window.repeats() && active.size() > 1 && allGiveWay && inStep;
    return livelock ? new Violation.Cycle(Criterion.LIVELOCK, -1, active) : null;
  }

  private @Nullable Violation starved(ModelThread victim, List<ModelThread> moving) {
    boolean polls = of(victim).is(Activity.FUTILE) || of(victim).isIn(LoopKind.WAITING);
    boolean waits = moving.contains(victim) ? polls : run.isEntering(victim.index());
    return waits
            && run.progress() != progress
            && (victim.blocker() != null || !run.mayGetOnWithMore())
        ? new Violation.Cycle(
            Criterion.STARVATION, victim.index(), only(moving, one -> one != victim))
        : null;
  }

  private @Nullable Violation stuck(Window window, List<ModelThread> moving) {
    List<ModelThread> knot = run.waits.knot();
    if (!knot.isEmpty() && knot.stream().noneMatch(window::hasMoved) && !execution.isTimeDue()) {
      return new Violation.Stuck(Criterion.DEADLOCK, knot, window.since);
    }
    boolean working =
        execution.returns() != returns
            || moving.stream().anyMatch(one -> of(one).is(Activity.WORK));
    List<ModelThread> spinners = spinners(moving, working);
    if (!spinners.isEmpty() && run.mayGetOnWithMore()) {
      run.productive = true;
      return null;
    }
    boolean timeMatters =
        !execution.clock().withheld().isEmpty() || execution.cutOffs().contains(CutOff.CLOCK);
    if (!spinners.isEmpty() && window.repeats()) {
      return new Violation.Stuck(Criterion.LIVELOCK, spinners, window.since);
    } else if (!spinners.isEmpty() && !timeMatters) {
      run.target.unending =
          ProgramRun.obstacle("unending", spinners.get(0), spinners.get(0).site());
      return null;
    }
    run.productive = true;
    for (ModelThread thread : moving) {
      run.target.counting |= !window.repeats() && of(thread).isIn(LoopKind.COUNTED);
      // It may be waiting for a flag that nobody sets, or be meant to run until somebody does.
      boolean onlyPrints = of(thread).isIn(LoopKind.GUARDING) && of(thread).is(Activity.IDLE);
      if (onlyPrints
          && !working
          && window.repeats()
          && !Jvm.isBackground(thread)
          && !run.mayGetOnWithMore()) {
        run.target.ambiguous = ProgramRun.obstacle("ambiguous", thread, thread.site());
      }
    }
    // Main may block on purpose, to keep a program alive, and a pool may well have no tasks.
    List<ModelThread> blocked = only(run.liveThreads(), one -> !moving.contains(one));
    blocked.removeIf(one -> Jvm.isBackground(one) || one.pending.waiting() == Waiting.TASK);
    boolean untimed = blocked.stream().allMatch(thread -> thread.deadline() == null);
    boolean hopeless = window.repeats() || (untimed && moving.stream().allMatch(this::isOnPurpose));
    boolean matters = blocked.stream().anyMatch(one -> one.index() > 0 && !ProgramRun.isIdle(one));
    return !working && hopeless && matters && !run.mayGetOnWithMore()
        ? new Violation.Stuck(Criterion.DEADLOCK, blocked, window.since)
        : null;
  }

  /** Returns the threads that wait in vain, unless the program may be meant to be like that. */
  private List<ModelThread> spinners(List<ModelThread> moving, boolean working) {
    List<ModelThread> foreground = only(moving, thread -> !Jvm.isBackground(thread));
    // Where other schedules end, no loop is meant to go on for ever.
    List<ModelThread> overdue = only(foreground, thread -> claim.ending().includes(thread.index()));
    if (working || !overdue.isEmpty()) {
      return overdue;
    }
    boolean hasOutput =
        foreground.stream().anyMatch(one -> one.prints > 0 && of(one).is(Activity.IDLE));
    List<ModelThread> futile = only(moving, thread -> of(thread).is(Activity.FUTILE));
    boolean matters =
        futile.stream()
            .filter(thread -> foreground.isEmpty() || foreground.contains(thread))
            .anyMatch(one -> !hasOutput || (one.index() > 0 && of(one).isIn(LoopKind.WAITING)));
    return matters ? futile : List.of();
  }

  private boolean isOnPurpose(ModelThread thread) {
    return of(thread).isIn(LoopKind.ENDLESS) && of(thread).is(Activity.IDLE);
  }

  LoopStats of(ModelThread thread) {
    return loops.computeIfAbsent(thread, LoopStats::new);
  }

  private static List<ModelThread> only(List<ModelThread> threads, Predicate<ModelThread> kept) {
    return threads.stream().filter(kept).collect(Collectors.toCollection(ArrayList::new));
  }
}
