package org.syncgrade.judge.evidence;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.search.Budget;
import org.syncgrade.engine.search.FairRun;
import org.syncgrade.engine.search.Playback;
import org.syncgrade.engine.search.Shrinker;
import org.syncgrade.engine.search.SoloRun;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.scenario.Fault;
import org.syncgrade.judge.scenario.ScenarioRun;
import org.syncgrade.judge.scenario.Setup;

/** Runs {@link Evidence} from the start, and finds out whether its claim is true. */
public final class Replay<S> {
  /** The budget would pay for only a few attempts at a longer schedule, and each copies it. */
  private static final int LONGEST_SHRUNK = 10_000;

  private final Evidence evidence;
  private final ScenarioRun<S> run;
  private final Execution execution;
  private final Playback playback;
  private @Nullable Recorder recorder;
  private @Nullable Fault fault;
  private int[] scheduleAtFault = {};

  private Replay(Setup<S> setup, Evidence evidence) {
    this.evidence = evidence;
    run = start(setup, evidence, this::report);
    execution = run.execution();
    playback = new Playback(execution);
    if (evidence.criterion() == Criterion.RACE_FREE) {
      run.watchClocks();
    }
  }

  /** Tells whether the claim holds. */
  public static <S> boolean confirms(Setup<S> setup, Evidence evidence, Budget budget) {
    Replay<S> replay = new Replay<>(setup, evidence);
    replay.play();
    budget.spend(replay.execution);
    return replay.fault != null;
  }

  /** Returns the fault with its interleaving, if the claim holds. */
  public static <S> Optional<Explanation> explain(Setup<S> setup, Evidence evidence) {
    Replay<S> replay = new Replay<>(setup, evidence);
    Recorder recorder = new Recorder(replay.execution, replay.run.instances());
    replay.run.recordBy(recorder);
    replay.recorder = recorder;
    replay.play();
    Optional<Explanation> found =
        Optional.ofNullable(replay.fault).map(f -> Explainer.explain(f, replay.run, recorder));
    if (evidence.endsALongWait()) {
      List<Message> hints = List.of(Message.of("hint.gives-up"));
      return found.map(late -> new Explanation(late.message(), hints, late.trace()));
    }
    return evidence.criterion() == Criterion.RACE_FREE
        ? found.map(
            race -> DelayedStores.addTo(race, asItWas(setup, evidence), evidence.semantics()))
        : found;
  }

  /** Returns evidence of the same fault that is as short as the budget allows. */
  public static <S> Evidence shrink(Setup<S> setup, Evidence evidence, Budget budget) {
    if (evidence.patience() > 0 || evidence.prefix().size() > LONGEST_SHRUNK) {
      return evidence;
    }
    Function<int[], int @Nullable []> attempt =
        schedule -> {
          Replay<S> replay = new Replay<>(setup, evidence);
          replay.playWhatIsPossible(schedule);
          budget.spend(replay.execution);
          return replay.fault == null ? null : replay.scheduleAtFault;
        };
    return evidence.after(
        Shrinker.shrink(
            Evidence.unboxed(evidence.prefix()), attempt, () -> budget.remains(setup.facts())));
  }

  /**
   * Returns evidence of the same fault that needs no spurious wake-up, if skipping them is that.
   */
  public static <S> Optional<Evidence> withoutSpuriousWakeups(Setup<S> setup, Evidence evidence) {
    Evidence calm = evidence.withoutSpuriousWakeups();
    Replay<S> replay = new Replay<>(setup, calm);
    if (calm.patience() > 0) {
      replay.play();
      return replay.fault == null ? Optional.empty() : Optional.of(calm);
    }
    replay.playWhatIsPossible(Evidence.unboxed(calm.prefix()));
    return replay.fault == null
        ? Optional.empty()
        : Optional.of(calm.after(replay.scheduleAtFault));
  }

  /** Tells whether no call returns in this much fair running after the prefix. */
  public static <S> boolean isAtRest(Setup<S> setup, Evidence evidence, int work) {
    ScenarioRun<S> run = start(setup, evidence, (fault, source) -> {});
    Execution execution = run.execution();
    int[] returnsAtRest = {-1};
    execution.run(
        new Playback(execution)
            .thenPlay(Evidence.unboxed(evidence.prefix()))
            .thenDo(() -> returnsAtRest[0] = execution.returns())
            .then(() -> new FairRun(execution, work)));
    return execution.returns() == returnsAtRest[0];
  }

  private static <S> ScenarioRun<S> start(
      Setup<S> setup, Evidence evidence, ScenarioRun.Sink sink) {
    return ScenarioRun.start(asItWas(setup, evidence), evidence.semantics(), sink);
  }

  private static <S> Setup<S> asItWas(Setup<S> setup, Evidence evidence) {
    return setup.knowing(LearntFacts.parse(evidence.facts()));
  }

  private void report(Fault found, ScenarioRun<?> source) {
    // In the basics, any fault is a failure of the basics.
    boolean claimed =
        found.criterion() == evidence.criterion()
            || (evidence.criterion() == Criterion.BASICS
                && found.criterion() != Criterion.RACE_FREE);
    if (fault == null && claimed) {
      fault = found;
      scheduleAtFault = source.execution().schedule();
      source.execution().stop();
    }
  }

  private void play() {
    playback.thenPlay(Evidence.unboxed(evidence.prefix()));
    if (evidence.criterion() == Criterion.BASICS) {
      playback.thenDo(this::checkLoneCall);
    } else if (evidence.patience() == 0) {
      playback.thenDo(() -> run.observe(execution.choices()));
    } else if (evidence.loop().isEmpty()) {
      playSpinning();
    } else if (evidence.criterion() == Criterion.BOUNDED_WAITING) {
      playOvertaking();
    } else {
      playCycle();
    }
    execution.run(playback);
  }

  /** Rest may be declared only where the original schedule's threads really were at rest. */
  private void playWhatIsPossible(int[] schedule) {
    execution.run(playback.thenPlayWhatIsPossible(schedule, run));
  }

  /** The last thread of the prefix is in a call that should return, and goes on alone. */
  private void checkLoneCall() {
    int thread =
        evidence.prefix().stream()
            .filter(c -> c < Choices.QUIESCE)
            .map(Choices::thread)
            .reduce(0, (a, b) -> b);
    detail(Recorder.Detail.FIRST_LAP);
    SoloRun solo = new SoloRun(execution, thread, evidence.patience());
    playback.then(() -> solo);
    playback.thenDo(
        () -> claim(!solo.hasReturned() && run.isAble(thread), new Fault.Stuck(Criterion.BASICS)));
  }

  private void playSpinning() {
    playback.then(
        () -> {
          detail(Recorder.Detail.FIRST_LAP);
          FairRun fair = new FairRun(execution, evidence.patience());
          boolean[] alwaysOwed = {true};
          boolean ofProgress = evidence.criterion() == Criterion.PROGRESS;
          playback.thenDo(
              () ->
                  claim(
                      !evidence.endsALongWait()
                          && fair.keptSpinning()
                          && alwaysOwed[0] == ofProgress,
                      new Fault.Stuck(evidence.criterion())));
          return () -> {
            alwaysOwed[0] &= run.progressIsOwed();
            return fair.choose();
          };
        });
  }

  private void playOvertaking() {
    int victim = Choices.thread(evidence.loop().get(0));
    Laps laps = laps(Recorder.Detail.FIRST_LAP);
    playback.then(() -> laps.start());
    playback.thenDo(
        () -> {
          int before = run.entries();
          int bound = run.actors().size() - 1;
          boolean waiting = laps.completed() && laps.stayedInCall(victim);
          detail(Recorder.Detail.EVERY_STEP);
          if (recorder != null) {
            recorder.note(execution.threads().get(victim), Message.of("trace.paused"));
          }
          playback.thenPlay(Evidence.unboxed(evidence.suffix()));
          playback.thenDo(
              () -> {
                int entries = run.entries() - before;
                claim(
                    waiting && laps.stayedInCall(victim) && entries > bound,
                    new Fault.Overtaken(victim, entries, bound));
              });
        });
  }

  private void playCycle() {
    Laps laps = laps(Recorder.Detail.EVERY_STEP);
    playback.then(
        () -> {
          if (recorder != null) {
            ModelThread first = execution.threads().get(Choices.thread(evidence.loop().get(0)));
            recorder.note(first, Message.of("trace.cycle"));
          }
          return laps.start();
        });
    playback.thenDo(
        () -> {
          boolean starves = evidence.criterion() == Criterion.STARVATION_FREE;
          int victim =
              IntStream.range(0, run.actors().size())
                  .filter(thread -> starves && laps.stayedInCall(thread))
                  .findFirst()
                  .orElse(-1);
          boolean holds =
              starves
                  ? victim >= 0 && laps.entries() >= evidence.patience()
                  : laps.returns() == 0 && run.progressIsOwed();
          claim(
              laps.completed() && laps.wereFair() && holds,
              new Fault.Cycle(evidence.criterion(), victim));
        });
  }

  private Laps laps(Recorder.Detail firstLap) {
    IntConsumer onLap = lap -> detail(lap == 0 ? firstLap : Recorder.Detail.NOTHING);
    return new Laps(run, Evidence.unboxed(evidence.loop()), evidence.patience(), onLap);
  }

  private void claim(boolean holds, Fault claimed) {
    if (holds) {
      report(claimed, run);
    }
  }

  private void detail(Recorder.Detail detail) {
    if (recorder != null) {
      recorder.setDetail(detail);
    }
  }
}
