package org.syncgrade.judge.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.LoopVariants;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.search.Budget;
import org.syncgrade.engine.search.Playback;
import org.syncgrade.engine.search.RoundRobin;
import org.syncgrade.engine.search.Shrinker;
import org.syncgrade.engine.search.SoloRun;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.judge.checker.Counterexample.Kind;

/** Runs a {@link Counterexample} from the start, and finds out whether its claim is true. */
public final class Replay<R extends Run> {
  /** The budget would pay for only a few attempts at a longer schedule, and each copies it. */
  private static final int LONGEST_SHRUNK = 40_000;

  private static final int REST_TICKS = 150_000;
  private static final int GLANCE = 2_000;

  /** A wait that ends is no breach of these, however long it lasts. */
  private static final Set<Criterion> NEED_FOR_EVER =
      Set.of(
          Criterion.BASICS,
          Criterion.SAFETY,
          Criterion.PROGRESS,
          Criterion.STARVATION_FREE,
          Criterion.STARVATION);

  /** What will end the wait that the claim takes to be endless, if it was seen coming. */
  LoopVariants.@Nullable Variant wayOut;

  private final Target<R> target;
  private final Counterexample claim;
  private final R run;
  private final Execution execution;
  private final Playback playback;
  private Consumer<Violation> listener = violation -> {};
  private @Nullable Violation violation;
  private int[] scheduleAtViolation = {};

  /** Begins the execution, which does not yet run. */
  public Replay(Target<R> target, Counterexample claim) {
    this.target = target;
    this.claim = claim;
    run = target.start(LearntFacts.parse(claim.facts()), claim.semantics(), this::report);
    execution = run.execution();
    playback = new Playback(execution);
    if (claim.criterion() == Criterion.RACE_FREE) {
      run.watchClocks();
    }
  }

  /** Returns the execution with its harness. */
  public R run() {
    return run;
  }

  /** Plays the claim, and returns its violation if that shows. The listener gets it at once. */
  public Optional<Violation> play(Consumer<Violation> onViolation) {
    listener = onViolation;
    playback.thenPlay(claim.prefix());
    if (claim.runOn() > 0) {
      long ticks = claim.runOn() + (claim.ending().kind() == Kind.NONE ? 1 : 0);
      playback.then(() -> new RunToCompletion(run, ticks));
    }
    playback.thenDo(() -> run.observe(execution.choices())).thenDo(execution::closeSchedule);
    switch (claim.ending().kind()) {
      case NONE -> {}
      case ALONE -> playback.thenDo(this::goOnAlone);
      case SPIN -> playback.then(() -> spin(claim, this::conclude));
      case LOOP -> playback.thenDo(this::loop);
    }
    execution.run(playback);
    return Optional.ofNullable(violation);
  }

  /** Returns what a short fair run after a claim's prefix suggests, whatever its criterion. */
  static Optional<Violation> glance(Target<?> target, Counterexample claim, Budget budget) {
    Replay<?> replay = new Replay<>(target, claim);
    List<Violation> seen = new ArrayList<>();
    replay
        .playback
        .thenPlay(claim.prefix())
        .then(() -> replay.spin(claim.lasting(GLANCE), seen::add));
    replay.execution.run(replay.playback);
    budget.spend(replay.execution);
    return seen.stream().findFirst();
  }

  /** Returns a claim of the same violation that is as short as some work allows. */
  static Counterexample shrink(
      Target<?> target, Counterexample claim, boolean runsOn, Budget budget) {
    Kind kind = claim.ending().kind();
    boolean replays = kind == Kind.NONE || (runsOn && kind == Kind.SPIN);
    if (!replays || claim.runOn() > 0 || claim.prefix().length > LONGEST_SHRUNK) {
      return claim;
    }
    Function<int[], int @Nullable []> attempt =
        schedule -> {
          Replay<?> replay = new Replay<>(target, claim);
          int[] failing = replay.playWhatIsPossible(schedule, runsOn);
          budget.spend(replay.execution);
          return failing;
        };
    return claim.after(
        new Shrinker(attempt, () -> budget.remains(target.facts())).shrink(claim.prefix()));
  }

  /**
   * Returns a claim of the same violation that needs no spurious wake-up, if skipping them is one.
   */
  static Optional<Counterexample> withoutSpuriousWakeups(Target<?> target, Counterexample claim) {
    Counterexample calm = claim.in(claim.semantics().withSpuriousWakeups(false));
    Replay<?> replay = new Replay<>(target, calm);
    return calm.ending().kind() != Kind.NONE || calm.runOn() > 0
        ? replay.play(violation -> {}).map(violation -> calm)
        : Optional.ofNullable(replay.playWhatIsPossible(calm.prefix(), false)).map(calm::after);
  }

  /** Where threads that could still move were taken to be at rest, they must really have been. */
  static boolean restsAreReal(Target<?> target, Counterexample claim) {
    return IntStream.range(0, claim.prefix().length)
        .filter(step -> claim.prefix()[step] == Choices.QUIESCE)
        .allMatch(step -> new Replay<>(target, claim).isAtRestAfter(step));
  }

  private boolean isAtRestAfter(int steps) {
    boolean[] atRest = {false};
    Runnable check =
        () -> {
          int returns = execution.returns();
          Counterexample waiting =
              claim.against(Criterion.PROGRESS, "").thenSpinning(REST_TICKS, 0);
          NoProgressDetector detector = new NoProgressDetector(run, waiting, seen -> {});
          detector.stopsAtRest = true;
          atRest[0] = execution.choices().has(StepKind.QUIESCE);
          if (!atRest[0]) {
            playback.then(() -> detector);
            playback.thenDo(
                () ->
                    atRest[0] =
                        run.needsRepetition()
                            ? detector.foundRest
                            : execution.returns() == returns);
          }
        };
    execution.run(playback.thenPlay(Arrays.copyOf(claim.prefix(), steps)).thenDo(check));
    return atRest[0];
  }

  private void report(Violation found, Run source) {
    // In the basics, any fault is a failure of the basics.
    boolean claimed =
        found.criterion() == claim.criterion()
            ? target.identityOf(found).equals(claim.identity())
            : claim.criterion() == Criterion.BASICS && found.criterion() != Criterion.RACE_FREE;
    if (violation == null && claimed) {
      violation = found;
      scheduleAtViolation = source.execution().schedule();
      if (claim.ending().kind() == Kind.SPIN && found instanceof Violation.Stuck stuck) {
        scheduleAtViolation =
            Arrays.copyOf(scheduleAtViolation, Math.min(scheduleAtViolation.length, stuck.since()));
      }
      listener.accept(found);
      source.execution().stop();
    }
  }

  /** Takes what a stretch that was claimed to be endless has come to. */
  private void conclude(Violation found) {
    wayOut = NEED_FOR_EVER.contains(claim.criterion()) ? run.wayOut : null;
    if (wayOut == null) {
      report(found, run);
    }
  }

  /**
   * Returns the choices up to the violation, if it shows. Rest is declared only where it is real.
   */
  private int @Nullable [] playWhatIsPossible(int[] schedule, boolean runsOn) {
    playback.thenPlayWhatIsPossible(schedule, run);
    if (claim.ending().kind() == Kind.SPIN) {
      playback.then(() -> spin(claim.lasting(GLANCE), this::conclude));
    } else if (runsOn) {
      int end = 3 * claim.prefix().length + 100;
      playback.then(() -> new RoundRobin(run, end).until(() -> execution.steps() >= end));
    }
    execution.run(playback);
    return violation == null ? null : scheduleAtViolation;
  }

  private void goOnAlone() {
    ModelThread thread =
        Collections.max(execution.threads(), Comparator.comparingInt(one -> one.lastStep));
    run.setDetail(Recorder.Detail.FIRST_LAP);
    SoloRun solo = new SoloRun(execution, thread.index(), claim.ending().patience());
    long half = execution.ticks() + claim.ending().patience() / 2;
    playback.then(() -> solo.until(() -> execution.ticks() >= half)).thenDo(run::watchVariants);
    playback
        .then(() -> solo)
        .thenDo(
            () -> {
              run.findWayOut(false);
              if (!solo.hasReturned() && run.label().isAble(thread.index())) {
                conclude(
                    new Violation.Stuck(claim.criterion(), List.of(thread), execution.steps()));
              }
            });
  }

  private Chooser spin(Counterexample spinning, Consumer<Violation> onViolation) {
    run.setDetail(Recorder.Detail.FIRST_LAP);
    return new NoProgressDetector(run, spinning, onViolation);
  }

  private void loop() {
    int first = Choices.thread(claim.ending().loop()[0]);
    if (claim.ending().suffix().length > 0) {
      run.setDetail(Recorder.Detail.FIRST_LAP);
    } else if (first < execution.threads().size()) {
      run.note(execution.threads().get(first), EventKind.CYCLE.of());
    }
    Window window = new Window(run, claim, this::conclude);
    CycleReplayer laps = new CycleReplayer(run, window);
    playback
        .then(() -> laps)
        .thenDo(
            () -> {
              if (laps.completed) {
                window.watch.beforeSuffix();
                playback.thenPlay(claim.ending().suffix()).thenDo(window::conclude);
              }
            });
  }
}
