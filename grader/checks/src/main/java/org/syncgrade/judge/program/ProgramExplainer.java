package org.syncgrade.judge.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.model.ForkJoinSupport;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.checker.Counterexample;
import org.syncgrade.judge.checker.Explanation;
import org.syncgrade.judge.checker.Replay;
import org.syncgrade.judge.checker.Violation;
import org.syncgrade.judge.hints.Explainer;

/** Replays a suspect, and writes down its fault in the student's lines and names. */
final class ProgramExplainer extends Explainer implements StepListener {
  /** Each line holds the state of every thread. */
  private static final int MOST_THREAD_STATES = 150_000;

  private static final int MOST_STEPS = 20_000;
  private static final int FIRST_STEPS = 60;
  private static final int LAST_STEPS = 30;
  private static final int MOST_NAMES = 8;

  private final int length;
  private final int cycle;
  private final boolean whole;
  private final boolean spins;
  private final BitSet involved = new BitSet();
  private boolean leftOutOthers;
  private Recorder.Detail detail = Recorder.Detail.EVERY_STEP;
  private boolean timeMattered;
  private final List<Message> hints = new ArrayList<>();
  private @Nullable Explanation explanation;

  /** Prepares to write down a run, knowing what a first replay of it has shown. */
  private ProgramExplainer(Execution run, Counterexample claim, Execution seen, Violation found) {
    super(new Recorder(run, List.of()));
    int threads = seen.threads().size();
    int steps = found instanceof Violation.Cycle ? claim.prefix().length : seen.steps();
    steps = found instanceof Violation.Misprinted wrong ? wrong.since() : steps;
    length = found instanceof Violation.Stuck stuck ? stuck.since() : steps;
    cycle = claim.ending().loop().length;
    whole = length <= Math.min(MOST_STEPS, MOST_THREAD_STATES / threads);
    spins = found.criterion() == Criterion.LIVELOCK && cycle == 0;
    if (found instanceof Violation.Threw) {
      watchUpdates();
    }
    List<ModelThread> parties = parties(found);
    involved.set(0, threads > MOST_NAMES && !parties.isEmpty() ? 1 : threads);
    parties.forEach(thread -> involved.set(thread.index()));
  }

  /** Returns the violation's story, if it shows again. */
  static Optional<Explanation> explain(ProgramTarget target, Counterexample claim) {
    Replay<ProgramRun> first = new Replay<>(target, claim);

    Violation violation = first.play(found -> {}).orElse(null);
    if (violation == null) {
      return Optional.empty();
    }

    Replay<ProgramRun> second = new Replay<>(target, claim);
    ProgramExplainer explainer =
        new ProgramExplainer(second.run().execution(), claim, first.run().execution(), violation);
    second.run().noteBy(explainer.recorder);
    explainer.execution.listen(explainer);
    explainer.execution.localNamer = explainer.recorder.names()::learnLocal;
    second.play(explainer::conclude);
    return Optional.ofNullable(explainer.explanation);
  }

  /** Returns the threads whose steps explain a violation, or none if any thread's may. */
  private static List<ModelThread> parties(Violation violation) {
    if (violation instanceof Violation.Raced raced) {
      return List.of(raced.race().first().thread(), raced.race().second().thread());
    }
    List<ModelThread> stuck = violation instanceof Violation.Stuck s ? s.threads() : List.of();
    Stream<ModelThread> blockers = stuck.stream().map(one -> one.pending.blocker(one));
    return blockers.allMatch(new HashSet<>(stuck)::contains) ? stuck : List.of();
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    if (thread.index() == 0) {
      recorder.names().learnFields();
    }
    timeMattered |= operation.deadline(thread) != null;
    Recorder.Detail wanted = detailAt(execution.steps());
    if (wanted != detail) {
      if (detail == Recorder.Detail.NOTHING && execution.steps() <= length) {
        recorder.skipped(thread, length - FIRST_STEPS - LAST_STEPS);
      }
      detail = wanted;
      recorder.setDetail(wanted);
    }

    if (involved.get(thread.index())) {
      recorder.before(thread, operation);
    } else {
      recorder.finishStep();
      leftOutOthers = true;
    }
  }

  private Recorder.Detail detailAt(int step) {

    if (step > length + cycle) {

      return spins ? Recorder.Detail.FIRST_LAP : Recorder.Detail.NOTHING;
    }

    return whole || step <= FIRST_STEPS || step > length - LAST_STEPS
        ? Recorder.Detail.EVERY_STEP
        : Recorder.Detail.NOTHING;
  }

  private void conclude(Violation violation) {
    Message sentence = sentence(violation);
    hintIf(leftOutOthers, "program.hint.others");
    explanation = explain(violation, sentence, hints);
  }

  private Message sentence(Violation violation) {
    if (violation instanceof Violation.Stuck stuck) {
      if (stuck.criterion() == Criterion.DEADLOCK) {
        return blocked(stuck.threads());
      }
      stuck.threads().forEach(thread -> recorder.add(thread, EventKind.SPINNING.of()));
      return Message.of("program.livelock", names(stuck.threads()));
    } else if (violation instanceof Violation.Misprinted wrong) {
      return wrong.message();
    } else if (violation instanceof Violation.Cycle loop) {
      String names = names(loop.threads());
      return loop.victim() < 0
          ? Message.of("program.lockstep", names)
          : Message.of("program.starved", execution.threads().get(loop.victim()).name(), names);
    } else if (violation instanceof Violation.Threw threw) {
      Throwable thrown = threw.thrown();
      String name = threw.thread() == null ? "main" : threw.thread().name();
      String text = addThrow(threw.thread(), thrown).text(Event.Part.VALUE);
      hintIf(threw.inFuture(), "program.hint.future");
      hintIf(timeMattered, "program.hint.time");
      return Message.of("program.exception", name, text);
    }
    return raced((Violation.Raced) violation);
  }

  private void hintIf(boolean applies, String key) {
    if (applies) {
      hints.add(Message.of(key));
    }
  }

  private Message blocked(List<ModelThread> threads) {
    List<ModelThread> stuck =
        threads.stream()
            .filter(thread -> thread.pending.waiting() != Waiting.TASK)
            .filter(
                thread ->
                    !Jvm.isBackground(thread)
                        || thread.pending.blocker(thread) != null
                        || ForkJoinSupport.isWorker(thread))
            .toList();
    if (stuck.stream().allMatch(Jvm::isDaemon) && !stuck.equals(threads)) {
      List<ModelThread> idle = threads.stream().filter(thread -> !Jvm.isDaemon(thread)).toList();
      idle.forEach(thread -> recorder.add(thread.name(), null, EventKind.IDLE.of()));
      return Message.of("program.pool", names(idle));
    }
    stuck.forEach(recorder::addBlocked);
    for (ModelThread thread : stuck) {
      ModelThread blocker = thread.pending.blocker(thread);
      if (blocker != null && thread.pending.waiting() != Waiting.COMPLETION) {
        hints.add(
            Jvm.isAlive(blocker)
                ? Message.of("hint.hold-and-wait")
                : Message.of("program.hint.orphaned", blocker.name()));
        break;
      }
    }
    String key = stuck.size() == 1 ? "program.deadlock.one" : "program.deadlock";
    return Message.of(key, names(stuck));
  }

  private static String names(List<ModelThread> threads) {
    List<String> first = threads.stream().limit(MOST_NAMES).map(ModelThread::name).toList();
    return String.join(", ", first) + (threads.size() > MOST_NAMES ? ", ..." : "");
  }
}
