package org.syncgrade.judge.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.explain.Abridging;
import org.syncgrade.engine.explain.RaceLines;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.explain.Throwables;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.ProgramHooks;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

/** Replays a suspect, and writes down its fault in the student's lines and names. */
final class Story implements StepListener {
  /** Each line holds the state of every thread. */
  private static final int MOST_THREAD_STATES = 150_000;

  private static final int MOST_STEPS = 20_000;
  private static final int FIRST_STEPS = 60;
  private static final int LAST_STEPS = 30;
  private static final int MOST_NAMES = 8;

  /** What a first replay has shown of the second. */
  private record Outline(int steps, int threads, Symptom symptom) {}

  private final Execution execution;
  private final Recorder recorder;
  private final Outline outline;
  private final int cycle;
  private final LostUpdates lostUpdates;
  private final BitSet involved = new BitSet();
  private boolean leftOutOthers;
  private Recorder.Detail detail = Recorder.Detail.EVERY_STEP;
  private boolean timeMattered;
  private @Nullable Finding finding;

  private Story(Execution execution, Outline outline, int cycle) {
    this.execution = execution;
    this.outline = outline;
    this.cycle = cycle;
    recorder = new Recorder(execution, List.of());
    lostUpdates = new LostUpdates(recorder.names());
    involved.set(0, outline.threads());
    if (outline.threads() > MOST_NAMES && !outline.symptom().parties().isEmpty()) {
      involved.clear(1, outline.threads());
      outline.symptom().parties().forEach(thread -> involved.set(thread.index()));
    }
  }

  /** Returns the finding, if the fault shows again. */
  static Optional<Finding> tell(Application application, Suspect suspect) {
    Rerun first = new Rerun(application, suspect);
    List<Outline> outlines = new ArrayList<>();
    Execution seen = first.run.execution();
    if (!first.play(
        symptom -> {
          int steps =
              symptom instanceof Symptom.Blocked blocked
                  ? blocked.since()
                  : Rerun.storyLength(symptom, seen);
          outlines.add(new Outline(steps, seen.threads().size(), symptom));
        })) {
      return Optional.empty();
    }
    Rerun second = new Rerun(application, suspect);
    Story story = new Story(second.run.execution(), outlines.get(0), suspect.plan().cycle().size());
    story.execution.listen(story);
    ProgramHooks.nameLocalsBy(story.recorder.names()::learnLocal);
    second.play(symptom -> story.conclude(symptom, suspect));
    return Optional.ofNullable(story.finding);
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    if (thread.index() == 0) {
      recorder.names().learnFields();
    }
    timeMattered |= operation.deadline(thread) != null;
    Recorder.Detail wanted = detailAt(execution.steps());
    if (wanted != detail) {
      if (detail == Recorder.Detail.NOTHING && execution.steps() <= outline.steps()) {
        recorder.skipped(thread, outline.steps() - FIRST_STEPS - LAST_STEPS);
      }
      detail = wanted;
      recorder.setDetail(wanted);
    }
    if (cycle > 0 && execution.steps() == outline.steps() + 1 && !operation.isPrompt(thread)) {
      recorder.note(thread, Message.of("trace.cycle"));
    }
    if (outline.symptom() instanceof Symptom.Threw) {
      lostUpdates.before(thread, operation);
    }
    if (involved.get(thread.index())) {
      recorder.before(thread, operation);
    } else {
      recorder.finishStep();
      leftOutOthers = true;
    }
  }

  private Recorder.Detail detailAt(int step) {
    int length = outline.steps();
    if (step > length + cycle) {
      boolean spins = outline.symptom() instanceof Symptom.Spinning && cycle == 0;
      return spins ? Recorder.Detail.FIRST_LAP : Recorder.Detail.NOTHING;
    }
    boolean whole = length <= Math.min(MOST_STEPS, MOST_THREAD_STATES / outline.threads());
    return whole || step <= FIRST_STEPS || step > length - LAST_STEPS
        ? Recorder.Detail.EVERY_STEP
        : Recorder.Detail.NOTHING;
  }

  private void conclude(Symptom symptom, Suspect suspect) {
    List<Message> hints = new ArrayList<>();
    Message message;
    if (symptom instanceof Symptom.Blocked blocked) {
      message = blocked(blocked.threads(), hints);
    } else if (symptom instanceof Symptom.Spinning spinning) {
      message = spinning(spinning, hints);
    } else if (symptom instanceof Symptom.Threw threw) {
      String text = Throwables.text(threw.thrown(), execution.program());
      recorder.add(threw.thread().name(), threw.site(), Message.of("trace.threw", text));
      message = Message.of("program.exception", threw.thread().name(), text);
      lostUpdates.hint().ifPresent(hints::add);
      if (Throwables.comesFromScanner(threw.thrown(), execution.program())) {
        hints.add(Message.of("program.hint.input"));
      }
      if (threw.inFuture()) {
        hints.add(Message.of("program.hint.future"));
      }
      if (timeMattered) {
        hints.add(Message.of("program.hint.time"));
      }
    } else {
      Symptom.Raced raced = (Symptom.Raced) symptom;
      message = RaceLines.add(raced.race(), raced.imminent(), recorder);
      hints.addAll(RaceLines.hints(raced.race(), recorder.names()));
    }
    List<TraceStep> trace = recorder.steps();
    if (symptom instanceof Symptom.Blocked) {
      hints.addAll(SignalHints.of(trace));
    }
    if (leftOutOthers) {
      hints.add(Message.of("program.hint.others"));
    }
    List<TraceStep> shown = Abridging.abridge(withStartsJoined(trace), List.of());
    finding = new Finding(suspect.kind(), message, hints, shown, suspect.witness());
  }

  private Message blocked(List<ModelThread> threads, List<Message> hints) {
    List<ModelThread> stuck =
        threads.stream()
            .filter(thread -> thread.pending.waiting() != Waiting.TASK)
            .filter(thread -> !Jvm.isDaemon(thread) || thread.pending.blocker(thread) != null)
            .toList();
    if (stuck.stream().allMatch(Jvm::isDaemon) && !stuck.equals(threads)) {
      List<ModelThread> idle = threads.stream().filter(thread -> !Jvm.isDaemon(thread)).toList();
      idle.forEach(thread -> recorder.add(thread.name(), null, Message.of("program.line.idle")));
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
    return Message.of(
        stuck.size() == 1 ? "program.deadlock.one" : "program.deadlock", names(stuck));
  }

  private Message spinning(Symptom.Spinning spinning, List<Message> hints) {
    if (spinning.inStep()) {
      hints.add(Message.of("hint.livelock"));
      return Message.of("program.lockstep", names(spinning.threads()));
    }
    for (ModelThread thread : spinning.threads()) {
      recorder.add(thread.name(), thread.site(), Message.of("trace.spinning"));
    }
    return Message.of("program.livelock", names(spinning.threads()));
  }

  /** A start that "repeats" would read as if one thread were started again. */
  private static List<TraceStep> withStartsJoined(List<TraceStep> trace) {
    List<TraceStep> joined = new ArrayList<>();
    for (TraceStep step : trace) {
      TraceStep last = joined.isEmpty() ? step : joined.get(joined.size() - 1);
      List<String> words = step.what().args();
      if (last.what().key().equals("trace.start")
          && step.what().key().equals("trace.repeat")
          && words.get(0).equals("1")) {
        Message what = Message.of("trace.start.many", last.what().args().get(0), words.get(1));
        joined.set(
            joined.size() - 1,
            new TraceStep(last.thread(), last.file(), last.line(), what, Map.of(), step.threads()));
      } else {
        joined.add(step);
      }
    }
    return joined;
  }

  private static String names(List<ModelThread> threads) {
    String first =
        threads.stream().limit(MOST_NAMES).map(ModelThread::name).collect(Collectors.joining(", "));
    return threads.size() > MOST_NAMES ? first + ", ..." : first;
  }
}
