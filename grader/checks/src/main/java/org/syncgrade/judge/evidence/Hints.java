package org.syncgrade.judge.evidence;

import java.util.List;
import java.util.Optional;
import org.syncgrade.engine.explain.Names;
import org.syncgrade.engine.explain.RaceLines;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.checker.Violation;

/** Finds the ideas that an interleaving points to. A hint names an idea, never the code. */
public final class Hints {
  private Hints() {}

  public static List<Hint> of(
      Violation fault, Message sentence, TraceQuery trace, Names names, List<ModelThread> threads) {
    if (fault instanceof Violation.Raced raced) {
      return RaceLines.hints(raced.race(), names).stream()
          .map(hint -> new Hint(hint, List.of()))
          .toList();
    } else if (trace.last("trace.spurious", "trace.park.spurious").isPresent()) {
      return List.of(Hint.of("hint.spurious"));
    } else if (trace.last("trace.lazy").isPresent()) {
      return List.of(Hint.of("hint.lazy-store"));
    } else if (fault instanceof Violation.Cycle cycle) {
      return List.of(Hint.of(cycle.victim() < 0 ? "hint.livelock" : "hint.starvation"));
    }
    Optional<Hint> hint =
        switch (fault.criterion()) {
          case SAFETY -> SafetyHints.of(trace).or(() -> HandOverHints.of(sentence, trace));
          case PROGRESS ->
              fault instanceof Violation.Stuck ? ProgressHints.of(trace) : Optional.empty();
          case NO_BUSY_WAIT -> Optional.of(Hint.of("hint.busy"));
          case BOUNDED_WAITING -> Optional.of(Hint.of("hint.overtaking"));
          case CONCURRENCY -> WaitingHints.of(trace).or(() -> ProgressHints.noRelease(trace));
          case POLICY -> PriorityHints.of(trace, threads).or(() -> PolicyHints.of(trace));
          default -> Optional.empty();
        };
    return hint.stream().toList();
  }
}
