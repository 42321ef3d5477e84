package org.syncgrade.checks.evidence;

import static org.syncgrade.checks.evidence.Story.READS;
import static org.syncgrade.checks.evidence.Story.WRITES;
import static org.syncgrade.checks.evidence.Story.subject;

import java.util.List;
import java.util.Optional;
import org.syncgrade.engine.trace.TraceStep;

/** Reads from an interleaving what holds up a thread that has no need to wait. */
final class WaitingHints {
  private WaitingHints() {}

  static Optional<Hint> of(Story story) {
    return heldInside(story).or(() -> story.hasGap() ? Optional.empty() : lastLook(story));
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

  /** The latest thread to wait went by a value that another had left, and that still stands. */
  static Optional<Hint> lastLook(Story story) {
    Optional<String> waiter =
        story
            .last("trace.call")
            .map(TraceStep::thread)
            .filter(name -> story.by(name).isLeftWaiting());
    Optional<TraceStep> look =
        waiter
            .flatMap(name -> story.lastCallOf(name).last(READS))
            // Reads under a later lock may have been left out of the trace.
            .filter(
                read ->
                    story
                        .after(read)
                        .by(read.thread())
                        .last("trace.lock", "trace.relock")
                        .isEmpty());
    return look.flatMap(
        read ->
            story
                .about(subject(read))
                .last(WRITES)
                .filter(write -> story.after(write).about(subject(read)).last(READS).isPresent())
                .filter(write -> !story.sinceLastCallOf(read.thread()).steps().contains(write))
                .map(write -> SafetyHints.readAndWrite("hint.last-look", read, write)));
  }
}
