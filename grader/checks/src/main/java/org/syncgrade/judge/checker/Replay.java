package org.syncgrade.judge.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.search.Budget;
import org.syncgrade.engine.search.Playback;
import org.syncgrade.engine.search.RoundRobin;
import org.syncgrade.engine.search.Shrinker;
import org.syncgrade.engine.search.SoloRun;
import org.syncgrade.engine.trace.EventKind;

/** Runs a {@link Counterexample} from the start, and finds out whether its claim is true. */
public final class Replay<R extends Run> {
  /** The budget would pay for only a few attempts at a longer schedule, and each copies it. */
  private static final int LONGEST_SHRUNK = 40_000;

  private static final int REST_TICKS = 150_000;
  private static final int GLANCE = 2_000;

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
    playback.thenPlay(Counterexample.unboxed(claim.prefix()));
    if (claim.runOn() > 0) {
      long ticks = claim.runOn() + (claim.ending().kind() == Counterexample.Kind.NONE ? 1 : 0);
      playback.then(() -> new RunToCompletion(run, ticks, (way, suspicion) -> {}));
    }
    playback.thenDo(() -> run.observe(execution.choices()));
    switch (claim.ending().kind()) {
      case NONE -> {}
      case ALONE -> playback.thenDo(this::goOnAlone);
      case SPIN -> playback.thenDo(() -> spin(claim, this::claim));
      case LOOP -> playback.thenDo(this::loop);
    }
    execution.run(playback);
    return Optional.ofNullable(violation);
  }

  static <R extends Run> boolean confirms(Target<R> target, Counterexample claim, Budget budget) {
    Replay<R> replay = new Replay<>(target, claim);
    replay.play(violation -> {});
    budget.spend(replay.execution);
    return replay.violation != null;
  }

  /** Returns what a short fair run after a claim's prefix suggests, whatever its criterion. */
  static <R extends Run> Optional<Violation> glance(
      Target<R> target, Counterexample claim, Budget budget) {
    Replay<R> replay = new Replay<>(target, claim);
    List<Violation> seen = new ArrayList<>();
    Counterexample brief = claim.thenSpinning(GLANCE, claim.ending().parties());
    replay
        .playback
        .thenPlay(Counterexample.unboxed(claim.prefix()))
        .thenDo(() -> replay.spin(brief, seen::add));
    replay.execution.run(replay.playback);
    budget.spend(replay.execution);
    return seen.stream().findFirst();
  }

  /** Returns a claim of the same violation that is as short as some work allows. */
  static <R extends Run> Counterexample shrink(
      Target<R> target, Counterexample claim, boolean runsOn, Budget budget) {
    Counterexample.Kind kind = claim.ending().kind();
    if (claim.runOn() > 0
        || claim.prefix().size() > LONGEST_SHRUNK
        || (kind != Counterexample.Kind.NONE && !(runsOn && kind == Counterexample.Kind.SPIN))) {
      return claim;
    }
    Function<int[], int @Nullable []> attempt =
        schedule -> {
          Replay<R> replay = new Replay<>(target, claim);
          replay.playWhatIsPossible(schedule, runsOn);
          budget.spend(replay.execution);
          return replay.violation == null ? null : replay.scheduleAtViolation;
        };
    return claim.after(
        Shrinker.shrink(
            Counterexample.unboxed(claim.prefix()), attempt, () -> budget.remains(target.facts())));
  }

  /**
   * Returns a claim of the same violation that needs no spurious wake-up, if skipping them is one.
   */
  static <R extends Run> Optional<Counterexample> withoutSpuriousWakeups(
      Target<R> target, Counterexample claim) {
    Counterexample calm = claim.in(claim.semantics().withSpuriousWakeups(false));
    Replay<R> replay = new Replay<>(target, calm);
    if (calm.ending().kind() != Counterexample.Kind.NONE || calm.runOn() > 0) {
      return replay.play(violation -> {}).map(violation -> calm);
    }
    replay.playWhatIsPossible(Counterexample.unboxed(calm.prefix()), false);
    return Optional.ofNullable(replay.violation)
        .map(violation -> calm.after(replay.scheduleAtViolation));
  }

  /** Where threads that could still move were taken to be at rest, they must really have been. */
  static <R extends Run> boolean restsAreReal(Target<R> target, Counterexample claim) {
    int[] prefix = Counterexample.unboxed(claim.prefix());
    return IntStream.range(0, prefix.length)
        .filter(step -> prefix[step] == Choices.QUIESCE)
        .allMatch(step -> new Replay<>(target, claim).isAtRestAfter(Arrays.copyOf(prefix, step)));
  }

  private boolean isAtRestAfter(int[] prefix) {
    boolean[] atRest = {false};
    playback
        .thenPlay(prefix)
        .thenDo(
            () -> {
              atRest[0] = execution.choices().has(StepKind.QUIESCE);
              if (!atRest[0]) {
                int returns = execution.returns();
                Counterexample waiting =
                    claim.against(Criterion.PROGRESS, "").thenSpinning(REST_TICKS, 0);
                NoProgressDetector detector = new NoProgressDetector(run, waiting).stoppingAtRest();
                playback
                    .then(() -> detector)
                    .thenDo(
                        () ->
                            atRest[0] =
                                run.needsRepetition()
                                    ? detector.foundRest()
                                    : execution.returns() == returns);
              }
            });
    execution.run(playback);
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
      int[] schedule = source.execution().schedule();
      boolean spun =
          claim.ending().kind() == Counterexample.Kind.SPIN && found instanceof Violation.Stuck;
      scheduleAtViolation =
          spun ? Arrays.copyOf(schedule, ((Violation.Stuck) found).since()) : schedule;
      listener.accept(found);
      source.execution().stop();
    }
  }

  private void claim(@Nullable Violation found) {
    if (found != null) {
      report(found, run);
    }
  }

  /** Rest may be declared only where the threads really are at rest. */
  private void playWhatIsPossible(int[] schedule, boolean runsOn) {
    playback.thenPlayWhatIsPossible(schedule, run);
    if (claim.ending().kind() == Counterexample.Kind.SPIN) {
      playback.thenDo(
          () -> spin(claim.thenSpinning(GLANCE, claim.ending().parties()), this::claim));
    } else if (runsOn) {
      long end = 3L * claim.prefix().size() + 100;
      playback.then(
          () -> {
            RoundRobin turns = new RoundRobin(run, (int) end);
            return () -> execution.steps() < end ? turns.choose() : Chooser.STOP;
          });
    }
    execution.run(playback);
  }

  private void goOnAlone() {
    ModelThread thread =
        Collections.max(execution.threads(), Comparator.comparingInt(ModelThread::lastStep));
    run.setDetail(Recorder.Detail.FIRST_LAP);
    SoloRun solo = new SoloRun(execution, thread.index(), claim.ending().patience());
    playback
        .then(() -> solo)
        .thenDo(
            () -> {
              if (!solo.hasReturned() && Labels.isAble(run.label(), thread.index())) {
                claim(new Violation.Stuck(claim.criterion(), List.of(thread), execution.steps()));
              }
            });
  }

  private void spin(Counterexample spinning, Consumer<Violation> onViolation) {
    run.setDetail(Recorder.Detail.FIRST_LAP);
    NoProgressDetector detector = new NoProgressDetector(run, spinning);
    playback
        .then(() -> detector)
        .thenDo(() -> Optional.ofNullable(detector.violation()).ifPresent(onViolation));
  }

  private void loop() {
    int first = Choices.thread(claim.ending().loop().get(0));
    if (!claim.ending().suffix().isEmpty()) {
      run.setDetail(Recorder.Detail.FIRST_LAP);
    } else if (first < execution.threads().size()) {
      run.note(execution.threads().get(first), EventKind.CYCLE.of());
    }
    Watch watch = run.watch();
    Window window = new Window(run);
    CycleReplayer laps = new CycleReplayer(run, claim, watch, window);
    playback
        .then(() -> laps)
        .thenDo(
            () -> {
              if (laps.completed()) {
                watch.beforeSuffix(claim);
                playback
                    .thenPlay(Counterexample.unboxed(claim.ending().suffix()))
                    .thenDo(() -> claim(watch.conclude(claim, window)));
              }
            });
  }
}
