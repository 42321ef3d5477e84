package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.LAZY;
import static org.syncgrade.engine.trace.EventKind.PARK_SPURIOUS;
import static org.syncgrade.engine.trace.EventKind.SPURIOUS;

import java.util.List;
import java.util.Optional;
import org.syncgrade.engine.explain.Abridging;
import org.syncgrade.engine.explain.Names;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.race.Race;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.checker.Explanation;
import org.syncgrade.judge.checker.Violation;

/**
 * Finds the ideas that an interleaving points to, in a scenario or a whole program. A hint names an
 * idea, never the code.
 */
public final class Hints {
  private final Recorder recorder;
  private final StaleReads everyAccess = new StaleReads(false);

  /** Reads what a recorder writes down. */
  public Hints(Recorder recorder) {
    this.recorder = recorder;
  }

  /** Looks for a lost update from now on, even among the steps that a long trace leaves out. */
  public void watchUpdates() {
    recorder.watch(everyAccess);
  }

  /** Adds the hints to a sentence, and puts the recorded interleaving into words. */
  public Explanation explain(Violation violation, Message sentence) {
    TraceQuery trace = new TraceQuery(recorder.steps());
    List<Hint> hints =
        violation instanceof Violation.Raced raced
            ? ofRace(raced.race(), recorder.names())
            : ofWorld(trace, recorder.execution().semantics())
                .or(() -> ofSteps(violation, trace))
                .stream()
                .toList();
    return new Explanation(
        sentence,
        hints.stream().map(Hint::message).toList(),
        Abridging.abridge(
            trace.steps(), hints.stream().flatMap(hint -> hint.cited().stream()).toList()));
  }

  /** Says why a race may stay hidden, and what a student may believe of arrays. */
  private static List<Hint> ofRace(Race race, Names names) {
    MemoryAccess access = race.second().access();
    if (access == null || access.shape() != MemoryAccess.Shape.ELEMENT) {
      return List.of(Hint.of("hint.race"));
    }
    boolean believed = names.isInVolatileField(access.target());
    return List.of(Hint.of(believed ? "hint.volatile-array" : "hint.array"), Hint.of("hint.race"));
  }

  /** Names the freedom of Java's that the run needs. Its step may be among those left out. */
  private static Optional<Hint> ofWorld(TraceQuery trace, Semantics world) {
    if (trace.last(SPURIOUS, PARK_SPURIOUS).isPresent()
        || (trace.hasGap() && world.spuriousWakeups())) {
      return Optional.of(Hint.of("hint.spurious"));
    } else if (trace.last(LAZY).isPresent() || (trace.hasGap() && world.lateStores())) {
      return Optional.of(Hint.of("hint.lazy-store"));
    }
    return Optional.empty();
  }

  private Optional<Hint> ofSteps(Violation violation, TraceQuery trace) {
    if (violation instanceof Violation.Cycle cycle) {
      return Optional.of(Hint.of(cycle.victim() < 0 ? "hint.livelock" : "hint.starvation"));
    }
    return switch (violation.criterion()) {
      case SAFETY -> SafetyHints.of(trace).or(() -> HandOverHints.of(violation, trace));
      case EXCEPTION -> everyAccess.hint();
      case PROGRESS, DEADLOCK ->
          violation instanceof Violation.Stuck ? ProgressHints.of(trace) : Optional.empty();
      case NO_BUSY_WAIT -> Optional.of(Hint.of("hint.busy"));
      case BOUNDED_WAITING -> Optional.of(Hint.of("hint.overtaking"));
      case CONCURRENCY -> WaitingHints.of(trace).or(() -> ProgressHints.noRelease(trace));
      case POLICY ->
          PriorityHints.of(trace, recorder.execution().threads()).or(() -> PolicyHints.of(trace));
      default -> Optional.empty();
    };
  }
}
