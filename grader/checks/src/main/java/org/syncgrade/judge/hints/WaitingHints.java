package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.ASLEEP;
import static org.syncgrade.engine.trace.EventKind.CALL;
import static org.syncgrade.engine.trace.EventKind.LOCKS;
import static org.syncgrade.engine.trace.EventKind.READS;
import static org.syncgrade.engine.trace.EventKind.WRITES;
import static org.syncgrade.judge.hints.TraceQuery.LEFT_BLOCKED;

import java.util.List;
import java.util.Optional;
import org.syncgrade.engine.trace.RecordedStep;

/** Reads from an interleaving what holds up a thread that has no need to wait. */
final class WaitingHints {
  private WaitingHints() {}

  static Optional<Hint> of(TraceQuery trace) {
    return heldInside(trace).or(() -> trace.hasGap() ? Optional.empty() : lastLook(trace));
  }

  /** The only waiter is blocked on something that a thread inside has taken. */
  private static Optional<Hint> heldInside(TraceQuery trace) {
    List<RecordedStep> waiters = trace.all(LEFT_BLOCKED).toList();
    if (waiters.size() != 1 || waiters.get(0).is(ASLEEP)) {
      return Optional.empty();
    }
    RecordedStep waiter = waiters.get(0);
    return trace.ending().stream()
        .filter(other -> !other.thread().equals(waiter.thread()))
        .filter(other -> other.holds().contains(waiter.subject()))
        .filter(other -> trace.isInside(other.thread()))
        .findFirst()
        .map(
            other ->
                Hint.of("hint.held-inside", other.thread(), waiter.subject(), waiter.thread()));
  }

  /** The latest thread to wait went by a value that another had left, and that still stands. */
  static Optional<Hint> lastLook(TraceQuery trace) {
    Optional<String> waiter =
        trace.last(CALL).map(RecordedStep::thread).filter(name -> trace.by(name).isLeftWaiting());
    Optional<RecordedStep> look =
        waiter
            .flatMap(name -> trace.lastCallOf(name).last(READS))
            // Reads under a later lock may have been left out of the trace.
            .filter(read -> trace.after(read).by(read.thread()).last(LOCKS).isEmpty());
    return look.flatMap(
        read ->
            trace
                .about(read.subject())
                .last(WRITES)
                .filter(write -> trace.after(write).about(read.subject()).last(READS).isPresent())
                .filter(write -> !trace.sinceLastCallOf(read.thread()).steps().contains(write))
                .map(write -> SafetyHints.readAndWrite("hint.last-look", read, write)));
  }
}
