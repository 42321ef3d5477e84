package org.syncgrade.checks.evidence;

import static org.syncgrade.checks.evidence.Story.subject;

import java.util.List;
import java.util.Optional;
import org.syncgrade.checks.trial.Fault;
import org.syncgrade.engine.explain.Names;
import org.syncgrade.engine.explain.RaceLines;
import org.syncgrade.engine.trace.TraceStep;

/** Finds the ideas that an interleaving points to. A hint names an idea, never the code. */
final class Hints {
  private Hints() {}

  static List<Hint> of(Fault fault, Story story, Names names) {
    if (fault instanceof Fault.Raced raced) {
      return RaceLines.hints(raced.race(), names).stream()
          .map(hint -> new Hint(hint, List.of()))
          .toList();
    } else if (story.last("trace.spurious", "trace.park.spurious").isPresent()) {
      return List.of(Hint.of("hint.spurious"));
    } else if (fault instanceof Fault.Cycle cycle) {
      return List.of(Hint.of(cycle.victim() < 0 ? "hint.livelock" : "hint.starvation"));
    }
    Optional<Hint> hint =
        switch (fault.criterion()) {
          case SAFETY -> SafetyHints.of(story);
          case PROGRESS ->
              fault instanceof Fault.Stuck ? ProgressHints.of(story) : Optional.empty();
          case NO_BUSY_WAIT -> Optional.of(Hint.of("hint.busy"));
          case BOUNDED_WAITING -> Optional.of(Hint.of("hint.overtaking"));
          case CONCURRENCY -> heldInside(story);
          case POLICY -> barging(story);
          default -> Optional.empty();
        };
    return hint.stream().toList();
  }

  /** The only waiter is blocked on something that a thread inside has taken. */
  private static Optional<Hint> heldInside(Story story) {
    List<TraceStep> waiters = story.all(Story.BLOCKED).toList();
    if (waiters.size() != 1 || Story.is(waiters.get(0), "trace.asleep")) {
      return Optional.empty();
    }
    TraceStep waiter = waiters.get(0);
    return story.ending().stream()
        .filter(other -> !other.thread().equals(waiter.thread()))
        .filter(other -> other.holds().contains(subject(waiter)))
        .filter(other -> story.isInside(other.thread()))
        .findFirst()
        .map(
            other -> Hint.of("hint.held-inside", other.thread(), subject(waiter), waiter.thread()));
  }

  /** A thread that came later took a semaphore first, and that semaphore keeps no queue. */
  private static Optional<Hint> barging(Story story) {
    for (TraceStep loser : story.all(Story.BLOCKED).toList()) {
      String name = loser.thread();
      TraceStep call = story.by(name).last("trace.call").orElse(loser);
      Optional<TraceStep> win =
          story.after(call).by(name).steps().stream()
              .limit(1)
              .filter(first -> Story.is(first, "trace.acquire", "trace.blocked"))
              .filter(first -> story.about(subject(first)).last("trace.queue").isEmpty())
              .flatMap(
                  first ->
                      story.after(call).before(first).about(subject(first)).all("trace.acquire"))
              .filter(step -> story.after(call).by(step.thread()).last("trace.call").isPresent())
              .findFirst();
      // Who waits from inside, as a signaller does, is owed more than a fair turn.
      if (win.isPresent() && !story.before(call).isInside(name)) {
        return win.map(w -> Hint.of("hint.barging", name, subject(w), w.thread()).citing(w));
      }
    }
    return Optional.empty();
  }
}
