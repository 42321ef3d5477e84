package org.syncgrade.checks.evidence;

import java.util.List;
import java.util.Optional;
import org.syncgrade.checks.trial.Fault;
import org.syncgrade.engine.explain.Names;
import org.syncgrade.engine.explain.RaceLines;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.trace.Message;

/** Finds the ideas that an interleaving points to. A hint names an idea, never the code. */
final class Hints {
  private Hints() {}

  static List<Hint> of(
      Fault fault, Message sentence, Story story, Names names, List<Strand> strands) {
    if (fault instanceof Fault.Raced raced) {
      return RaceLines.hints(raced.race(), names).stream()
          .map(hint -> new Hint(hint, List.of()))
          .toList();
    } else if (story.last("trace.spurious", "trace.park.spurious").isPresent()) {
      return List.of(Hint.of("hint.spurious"));
    } else if (story.last("trace.lazy").isPresent()) {
      return List.of(Hint.of("hint.lazy-store"));
    } else if (fault instanceof Fault.Cycle cycle) {
      return List.of(Hint.of(cycle.victim() < 0 ? "hint.livelock" : "hint.starvation"));
    }
    Optional<Hint> hint =
        switch (fault.criterion()) {
          case SAFETY -> SafetyHints.of(story).or(() -> HandOverHints.of(sentence, story));
          case PROGRESS ->
              fault instanceof Fault.Stuck ? ProgressHints.of(story) : Optional.empty();
          case NO_BUSY_WAIT -> Optional.of(Hint.of("hint.busy"));
          case BOUNDED_WAITING -> Optional.of(Hint.of("hint.overtaking"));
          case CONCURRENCY -> WaitingHints.of(story).or(() -> ProgressHints.noRelease(story));
          case POLICY -> PriorityHints.of(story, strands).or(() -> PolicyHints.of(story));
          default -> Optional.empty();
        };
    return hint.stream().toList();
  }
}
