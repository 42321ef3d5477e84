package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.ACQUIRE;
import static org.syncgrade.engine.trace.EventKind.BLOCKED;
import static org.syncgrade.engine.trace.EventKind.BLOCKED_HOLDING;
import static org.syncgrade.engine.trace.EventKind.CALL;
import static org.syncgrade.engine.trace.EventKind.LOCK;
import static org.syncgrade.engine.trace.EventKind.LOCKS;
import static org.syncgrade.engine.trace.EventKind.QUEUE;
import static org.syncgrade.engine.trace.EventKind.RELEASE;
import static org.syncgrade.engine.trace.EventKind.RELOCK;
import static org.syncgrade.engine.trace.EventKind.RETURN_INSIDE;
import static org.syncgrade.engine.trace.EventKind.SIGNAL;
import static org.syncgrade.engine.trace.EventKind.SPURIOUS;
import static org.syncgrade.engine.trace.EventKind.UNPARK;
import static org.syncgrade.engine.trace.EventKind.WAKE_UP;
import static org.syncgrade.judge.hints.TraceQuery.LEFT_BLOCKED;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.RecordedStep;

/** Reads from an interleaving why threads were served in the wrong order. */
final class PolicyHints {
  private static final Set<EventKind> WAKE_UPS = Set.of(WAKE_UP, UNPARK, SIGNAL);

  private PolicyHints() {}

  static Optional<Hint> of(TraceQuery trace) {
    if (trace.hasGap()) {
      return barging(trace);
    }
    return barging(trace)
        .or(() -> wokenInVain(trace))
        .or(() -> wrongOneWoken(trace))
        .or(() -> amongNewcomers(trace))
        .or(() -> noHandOver(trace))
        .or(() -> unnoticed(trace))
        .or(() -> aheadInLine(trace))
        .or(() -> WaitingHints.lastLook(trace));
  }

  /** A thread that came later took a semaphore first, and that semaphore keeps no queue. */
  private static Optional<Hint> barging(TraceQuery trace) {
    for (RecordedStep loser : trace.all(LEFT_BLOCKED).toList()) {
      String name = loser.thread();
      RecordedStep call = trace.by(name).last(CALL).orElse(loser);
      Optional<RecordedStep> win =
          trace.after(call).by(name).steps().stream()
              .limit(1)
              .filter(first -> first.is(ACQUIRE, BLOCKED))
              .filter(first -> trace.about(first.subject()).last(QUEUE).isEmpty())
              .flatMap(first -> trace.after(call).before(first).about(first.subject()).all(ACQUIRE))
              .filter(step -> trace.after(call).by(step.thread()).last(CALL).isPresent())
              .findFirst();
      // Who waits from inside, as a signaller does, is owed more than a fair turn.
      if (win.isPresent() && !trace.before(call).isInside(name)) {
        return win.map(w -> Hint.of("hint.barging", name, w.subject(), w.thread()).citing(w));
      }
    }
    return Optional.empty();
  }

  /** A waiter was woken, a newcomer got through before it ran, and it went back to waiting. */
  private static Optional<Hint> wokenInVain(TraceQuery trace) {
    for (RecordedStep loser : trace.all(LEFT_BLOCKED).toList()) {
      Optional<RecordedStep> wakeUp = trace.lastCallOf(loser.thread()).last(RELOCK);
      Optional<RecordedStep> signal = wakeUp.flatMap(step -> trace.before(step).last(SIGNAL));
      if (signal.isPresent() && trace.last(SPURIOUS).isEmpty()) {
        TraceQuery between = trace.after(signal.get()).before(wakeUp.orElseThrow());
        Optional<RecordedStep> newcomer =
            between
                .all(CALL)
                .filter(call -> !trace.before(call).isInside(call.thread()))
                .filter(call -> between.after(call).by(call.thread()).hasReturn())
                .findFirst();
        if (newcomer.isPresent()) {
          return newcomer.map(n -> Hint.of("hint.woken-in-vain", loser.thread(), n.thread()));
        }
      }
    }
    return Optional.empty();
  }

  /** Of two threads that were asleep, only the one that came later was woken. */
  private static Optional<Hint> wrongOneWoken(TraceQuery trace) {
    for (RecordedStep blocked : trace.all(LEFT_BLOCKED).toList()) {
      String loser = blocked.thread();
      TraceQuery since = trace.sinceLastCallOf(loser);
      if (since.all(WAKE_UPS).anyMatch(step -> woken(step).contains(loser))) {
        continue;
      }
      for (RecordedStep wakeUp : since.all(WAKE_UPS).toList()) {
        String winner = woken(wakeUp).get(0).toString();
        boolean cameLater = since.before(wakeUp).by(winner).last(CALL).isPresent();
        if (cameLater
            && trace.lastMethodOf(winner).equals(trace.lastMethodOf(loser))
            && since.after(wakeUp).by(winner).hasReturn()) {
          return Optional.of(
              Hint.of("hint.wrong-waiter", wakeUp.thread(), winner, wakeUp.line(), loser)
                  .citing(wakeUp));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The thread that went in was in its call first, and took what a later one of another kind
   * awaits.
   */
  private static Optional<Hint> aheadInLine(TraceQuery trace) {
    return trace
        .all(BLOCKED, BLOCKED_HOLDING)
        .flatMap(
            waiter -> {
              TraceQuery since = trace.sinceLastCallOf(waiter.thread());
              return since.about(waiter.subject()).last(ACQUIRE, LOCK).stream()
                  .filter(win -> trace.isInside(win.thread()))
                  .filter(win -> since.by(win.thread()).last(CALL).isEmpty())
                  .filter(
                      win ->
                          !trace
                              .lastMethodOf(win.thread())
                              .equals(trace.lastMethodOf(waiter.thread())))
                  .map(
                      win ->
                          Hint.of(
                                  "hint.ahead-in-line",
                                  win.thread(),
                                  win.subject(),
                                  waiter.thread())
                              .citing(win));
            })
        .findFirst();
  }

  /** A thread that waits from inside lost to a newcomer at the very semaphore that both wanted. */
  private static Optional<Hint> amongNewcomers(TraceQuery trace) {
    return trace
        .all(BLOCKED, BLOCKED_HOLDING)
        .filter(waiter -> trace.calledFromInside(waiter.thread()))
        .flatMap(
            waiter ->
                trace.about(waiter.subject()).last(ACQUIRE, LOCK).stream()
                    .filter(win -> trace.isInside(win.thread()))
                    .filter(win -> !trace.calledFromInside(win.thread()))
                    .map(
                        win ->
                            Hint.of("hint.same-queue", waiter.thread(), win.subject(), win.thread())
                                .citing(win)))
        .findFirst();
  }

  /** A thread woke another that waited inside, and itself stayed inside. */
  private static Optional<Hint> noHandOver(TraceQuery trace) {
    for (RecordedStep waiter : trace.all(LEFT_BLOCKED).toList()) {
      Optional<RecordedStep> woke = trace.lastCallOf(waiter.thread()).last(ACQUIRE);
      Optional<RecordedStep> signal =
          woke.flatMap(step -> trace.before(step).about(step.subject()).last(RELEASE))
              .filter(step -> trace.calledFromInside(waiter.thread()))
              .filter(step -> trace.isInside(step.thread()))
              .filter(step -> trace.after(step).by(step.thread()).last(ACQUIRE).isEmpty());
      if (signal.isPresent()) {
        return signal.map(
            s -> Hint.of("hint.no-hand-over", s.thread(), waiter.thread(), s.line()).citing(s));
      }
    }
    return Optional.empty();
  }

  /** The last thread to go in touched nothing that the waiter has touched in its call. */
  private static Optional<Hint> unnoticed(TraceQuery trace) {
    List<RecordedStep> waiters = trace.all(LEFT_BLOCKED).toList();
    Optional<String> winner = trace.last(RETURN_INSIDE).map(RecordedStep::thread);
    if (waiters.size() != 1 || winner.isEmpty()) {
      return Optional.empty();
    }
    String waiter = waiters.get(0).thread();
    TraceQuery entry = trace.lastCallOf(winner.get());
    boolean later = trace.sinceLastCallOf(waiter).by(winner.get()).last(CALL).isPresent();
    // Reads under a lock may have been left out of the trace.
    boolean whole = entry.last(LOCKS).isEmpty();
    boolean met =
        trace.lastCallOf(waiter).steps().stream()
            .anyMatch(step -> !entry.about(step.subject()).steps().isEmpty());
    return later && whole && !met
        ? Optional.of(Hint.of("hint.unnoticed", winner.get(), waiter))
        : Optional.empty();
  }

  private static List<?> woken(RecordedStep wakeUp) {
    return wakeUp.event().get(Event.Part.NAMES) instanceof List<?> names
        ? names
        : List.of(wakeUp.subject());
  }
}
