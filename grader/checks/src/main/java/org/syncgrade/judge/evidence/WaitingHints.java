package org.syncgrade.judge.evidence;

import static org.syncgrade.judge.evidence.TraceQuery.READS;
import static org.syncgrade.judge.evidence.TraceQuery.WRITES;
import static org.syncgrade.judge.evidence.TraceQuery.subject;

import java.util.List;
import java.util.Optional;
import org.syncgrade.engine.trace.TraceStep;

/** Reads from an interleaving what holds up a thread that has no need to wait. */
final class WaitingHints {
  private WaitingHints() {}

  static Optional<Hint> of(TraceQuery trace) {
    return heldInside(trace).or(() -> trace.hasGap() ? Optional.empty() : lastLook(trace));
  }

  /** The only waiter is blocked on something that a thread inside has taken. */
  private static Optional<Hint> heldInside(TraceQuery trace) {
    List<TraceStep> waiters = trace.all(TraceQuery.BLOCKED).toList();
    if (waiters.size() != 1 || TraceQuery.is(waiters.get(0), "trace.asleep")) {
      return Optional.empty();
    }
    TraceStep waiter = waiters.get(0);
    return trace.ending().stream()
        .filter(other -> !other.thread().equals(waiter.thread()))
        .filter(other -> other.holds().contains(subject(waiter)))
        .filter(other -> trace.isInside(other.thread()))
        .findFirst()
        .map(
            other -> Hint.of("hint.held-inside", other.thread(), subject(waiter), waiter.thread()));
  }

  /** The latest thread to wait went by a value that another had left, and that still stands. */
  static Optional<Hint> lastLook(TraceQuery trace) {
    Optional<String> waiter =
        trace
            .last("trace.call")
            .map(TraceStep::thread)
            .filter(name -> trace.by(name).isLeftWaiting());
    Optional<TraceStep> look =
        waiter
            .flatMap(name -> trace.lastCallOf(name).last(READS))
            // Reads under a later lock may have been left out of the trace.
            .filter(
                read ->
                    trace
                        .after(read)
                        .by(read.thread())
                        .last("trace.lock", "trace.relock")
                        .isEmpty());
    return look.flatMap(
        read ->
            trace
                .about(subject(read))
                .last(WRITES)
                .filter(write -> trace.after(write).about(subject(read)).last(READS).isPresent())
                .filter(write -> !trace.sinceLastCallOf(read.thread()).steps().contains(write))
                .map(write -> SafetyHints.readAndWrite("hint.last-look", read, write)));
  }
}
