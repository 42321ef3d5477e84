package org.syncgrade.judge.evidence;

import static org.syncgrade.judge.evidence.TraceQuery.BLOCKED;
import static org.syncgrade.judge.evidence.TraceQuery.subject;

import java.util.List;
import java.util.Optional;
import org.syncgrade.engine.trace.TraceStep;

/** Reads from an interleaving why threads were served in the wrong order. */
final class PolicyHints {
  private static final String[] WAKE_UPS = {"trace.wakeUp", "trace.unpark", "trace.signal"};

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
    for (TraceStep loser : trace.all(TraceQuery.BLOCKED).toList()) {
      String name = loser.thread();
      TraceStep call = trace.by(name).last("trace.call").orElse(loser);
      Optional<TraceStep> win =
          trace.after(call).by(name).steps().stream()
              .limit(1)
              .filter(first -> TraceQuery.is(first, "trace.acquire", "trace.blocked"))
              .filter(first -> trace.about(subject(first)).last("trace.queue").isEmpty())
              .flatMap(
                  first ->
                      trace.after(call).before(first).about(subject(first)).all("trace.acquire"))
              .filter(step -> trace.after(call).by(step.thread()).last("trace.call").isPresent())
              .findFirst();
      // Who waits from inside, as a signaller does, is owed more than a fair turn.
      if (win.isPresent() && !trace.before(call).isInside(name)) {
        return win.map(w -> Hint.of("hint.barging", name, subject(w), w.thread()).citing(w));
      }
    }
    return Optional.empty();
  }

  /** A waiter was woken, a newcomer got through before it ran, and it went back to waiting. */
  private static Optional<Hint> wokenInVain(TraceQuery trace) {
    for (TraceStep loser : trace.all(BLOCKED).toList()) {
      Optional<TraceStep> wakeUp = trace.lastCallOf(loser.thread()).last("trace.relock");
      Optional<TraceStep> signal = wakeUp.flatMap(step -> trace.before(step).last("trace.signal"));
      if (signal.isPresent() && trace.last("trace.spurious").isEmpty()) {
        TraceQuery between = trace.after(signal.get()).before(wakeUp.orElseThrow());
        Optional<TraceStep> newcomer =
            between
                .all("trace.call")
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
    for (TraceStep blocked : trace.all(BLOCKED).toList()) {
      String loser = blocked.thread();
      TraceQuery since = trace.sinceLastCallOf(loser);
      if (since.all(WAKE_UPS).anyMatch(step -> woken(step).contains(loser))) {
        continue;
      }
      for (TraceStep wakeUp : since.all(WAKE_UPS).toList()) {
        String winner = woken(wakeUp).get(0);
        boolean cameLater = since.before(wakeUp).by(winner).last("trace.call").isPresent();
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
        .all("trace.blocked", "trace.blocked.holding")
        .flatMap(
            waiter -> {
              TraceQuery since = trace.sinceLastCallOf(waiter.thread());
              return since.about(subject(waiter)).last("trace.acquire", "trace.lock").stream()
                  .filter(win -> trace.isInside(win.thread()))
                  .filter(win -> since.by(win.thread()).last("trace.call").isEmpty())
                  .filter(
                      win ->
                          !trace
                              .lastMethodOf(win.thread())
                              .equals(trace.lastMethodOf(waiter.thread())))
                  .map(
                      win ->
                          Hint.of("hint.ahead-in-line", win.thread(), subject(win), waiter.thread())
                              .citing(win));
            })
        .findFirst();
  }

  /** A thread that waits from inside lost to a newcomer at the very semaphore that both wanted. */
  private static Optional<Hint> amongNewcomers(TraceQuery trace) {
    return trace
        .all("trace.blocked", "trace.blocked.holding")
        .filter(waiter -> trace.calledFromInside(waiter.thread()))
        .flatMap(
            waiter ->
                trace.about(subject(waiter)).last("trace.acquire", "trace.lock").stream()
                    .filter(win -> trace.isInside(win.thread()))
                    .filter(win -> !trace.calledFromInside(win.thread()))
                    .map(
                        win ->
                            Hint.of("hint.same-queue", waiter.thread(), subject(win), win.thread())
                                .citing(win)))
        .findFirst();
  }

  /** A thread woke another that waited inside, and itself stayed inside. */
  private static Optional<Hint> noHandOver(TraceQuery trace) {
    for (TraceStep waiter : trace.all(BLOCKED).toList()) {
      Optional<TraceStep> woke = trace.lastCallOf(waiter.thread()).last("trace.acquire");
      Optional<TraceStep> signal =
          woke.flatMap(step -> trace.before(step).about(subject(step)).last("trace.release"))
              .filter(step -> trace.calledFromInside(waiter.thread()))
              .filter(step -> trace.isInside(step.thread()))
              .filter(step -> trace.after(step).by(step.thread()).last("trace.acquire").isEmpty());
      if (signal.isPresent()) {
        return signal.map(
            s -> Hint.of("hint.no-hand-over", s.thread(), waiter.thread(), s.line()).citing(s));
      }
    }
    return Optional.empty();
  }

  /** The last thread to go in touched nothing that the waiter has touched in its call. */
  private static Optional<Hint> unnoticed(TraceQuery trace) {
    List<TraceStep> waiters = trace.all(BLOCKED).toList();
    Optional<String> winner = trace.last("trace.return.inside").map(TraceStep::thread);
    if (waiters.size() != 1 || winner.isEmpty()) {
      return Optional.empty();
    }
    String waiter = waiters.get(0).thread();
    TraceQuery entry = trace.lastCallOf(winner.get());
    boolean later = trace.sinceLastCallOf(waiter).by(winner.get()).last("trace.call").isPresent();
    // Reads under a lock may have been left out of the trace.
    boolean whole = entry.last("trace.lock", "trace.relock").isEmpty();
    boolean met =
        trace.lastCallOf(waiter).steps().stream()
            .filter(step -> !step.what().args().isEmpty())
            .anyMatch(step -> !entry.about(subject(step)).steps().isEmpty());
    return later && whole && !met
        ? Optional.of(Hint.of("hint.unnoticed", winner.get(), waiter))
        : Optional.empty();
  }

  private static List<String> woken(TraceStep wakeUp) {
    return TraceQuery.is(wakeUp, "trace.signal")
        ? List.of(wakeUp.what().args().get(2).split(", ", -1))
        : List.of(subject(wakeUp));
  }
}
