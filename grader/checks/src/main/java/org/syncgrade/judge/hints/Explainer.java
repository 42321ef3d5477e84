package org.syncgrade.judge.hints;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.explain.Abridging;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.explain.Throwables;
import org.syncgrade.engine.race.Race;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.RecordedStep;
import org.syncgrade.judge.checker.Explanation;
import org.syncgrade.judge.checker.Violation;

/**
 * Tells the student of a violation, in a scenario or a whole program: a sentence, the ideas that
 * the interleaving points to, and that interleaving. A hint names an idea, never the code.
 */
public abstract class Explainer {
  protected final Recorder recorder;
  protected final Execution execution;
  private final StaleReads everyAccess = new StaleReads(false);

  protected Explainer(Recorder recorder) {
    this.recorder = recorder;
    execution = recorder.execution();
  }

  /** Looks for a lost update from now on, even among the steps that a long trace leaves out. */
  protected final void watchUpdates() {
    recorder.watch(everyAccess);
  }

  /** Puts the interleaving into words. The hints that it points to come before the further ones. */
  protected final Explanation explain(
      Violation violation, Message sentence, List<Message> further) {
    TraceQuery trace = new TraceQuery(recorder.steps());
    List<Hint> hints = hints(violation, trace).toList();
    List<RecordedStep> cited = hints.stream().flatMap(hint -> hint.cited().stream()).toList();
    Stream<Message> all = Stream.concat(hints.stream().map(Hint::message), further.stream());
    return new Explanation(sentence, all.toList(), Abridging.abridge(trace.steps, cited));
  }

  /** Adds a line for each of the two accesses of a race, and returns the sentence. */
  protected final Message raced(Violation.Raced raced) {
    Race.Side first = raced.race().first();
    Race.Side second = raced.race().second();
    if (second.access() == null) {
      return Message.of("fault.race.guarded", first.thread().name(), second.thread().name());
    }
    String variable = recorder.names().variable(second.access());
    EventKind read = raced.imminent() ? EventKind.RACING_READ : EventKind.RACED_READ;
    EventKind write = raced.imminent() ? EventKind.RACING_WRITE : EventKind.RACED_WRITE;
    for (Race.Side side : List.of(first, second)) {
      recorder.add(side.thread().name(), side.site(), (side.reads() ? read : write).of(variable));
    }
    Race.Side writer = first.reads() ? second : first;
    Race.Side other = first.reads() ? first : second;
    String key = other.reads() ? "fault.race.read" : "fault.race.write";
    return Message.of(
        key, variable, writer.thread().name(), writer.line(), other.thread().name(), other.line());
  }

  /** Adds the line at which a thread, or else a constructor, threw or could not go on. */
  protected final Event addThrow(@Nullable ModelThread thread, Throwable thrown) {
    Program program = execution.program();
    Event what =
        thrown instanceof Halt halt
            ? EventKind.valueOf(halt.reason().name()).of()
            : EventKind.THREW.of(Throwables.text(thrown, program));
    recorder.add(thread == null ? "main" : thread.name(), Throwables.siteOf(thrown, program), what);
    return what;
  }

  private Stream<Hint> hints(Violation violation, TraceQuery trace) {
    if (violation instanceof Violation.Raced raced) {
      return ofRace(raced.race().second().access());
    }
    // A freedom of Java's that the run needs comes first. Its step may be among those left out.
    boolean spurious = trace.has(EventKind.SPURIOUS, EventKind.PARK_SPURIOUS);
    Semantics world = execution.semantics();
    return Hint.first(
        Hint.when(spurious || (trace.hasGap() && world.spuriousWakeups()), "hint.spurious"),
        Hint.when(
            trace.has(EventKind.LAZY) || (trace.hasGap() && world.lateStores()), "hint.lazy-store"),
        ofSteps(violation, trace));
  }

  /** Says why a race may stay hidden, and what a student may believe of arrays. */
  private Stream<Hint> ofRace(@Nullable MemoryAccess access) {
    if (access == null || access.shape() != MemoryAccess.Shape.ELEMENT) {
      return Stream.of(Hint.of("hint.race"));
    }
    boolean believed = recorder.names().isInVolatileField(access.target());
    return Stream.of(believed ? "hint.volatile-array" : "hint.array", "hint.race").map(Hint::of);
  }

  private Stream<Hint> ofSteps(Violation violation, TraceQuery trace) {
    if (violation instanceof Violation.Cycle cycle) {
      return Stream.of(Hint.of(cycle.victim() < 0 ? "hint.livelock" : "hint.starvation"));
    }
    List<RecordedStep> steps = trace.steps;
    return switch (violation.criterion()) {
      case SAFETY ->
          steps.isEmpty() || trace.hasGap()
              ? Stream.empty()
              : new SafetyHints(steps).find(violation);
      case EXCEPTION -> everyAccess.hint().stream();
      case PROGRESS, DEADLOCK ->
          violation instanceof Violation.Stuck
              ? new ProgressHints(steps).whyStuck()
              : Stream.empty();
      case NO_BUSY_WAIT -> Stream.of(Hint.of("hint.busy"));
      case BOUNDED_WAITING -> Stream.of(Hint.of("hint.overtaking"));
      case CONCURRENCY -> new ProgressHints(steps).whyHeldUp();
      case POLICY -> new PolicyHints(steps).find(execution.threads());
      default -> Stream.empty();
    };
  }
}
