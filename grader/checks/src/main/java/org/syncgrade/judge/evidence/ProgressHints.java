package org.syncgrade.judge.evidence;

import static org.syncgrade.judge.evidence.TraceQuery.BLOCKED;
import static org.syncgrade.judge.evidence.TraceQuery.READS;
import static org.syncgrade.judge.evidence.TraceQuery.WRITES;
import static org.syncgrade.judge.evidence.TraceQuery.subject;

import java.util.List;
import java.util.Optional;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;

/** Reads from an interleaving why threads are stuck. The most specific idea comes first. */
final class ProgressHints {
  private ProgressHints() {}

  static Optional<Hint> of(TraceQuery trace) {
    if (trace.hasGap()) {
      return Optional.empty();
    }
    return lostSignal(trace)
        .or(() -> holdAndWait(trace))
        .or(() -> keptMessage(trace))
        .or(() -> earlyWakeUp(trace))
        .or(() -> mergedReleases(trace))
        .or(() -> gap(trace))
        .or(() -> noRelease(trace))
        .or(() -> spinning(trace))
        .or(() -> interruptsOff(trace))
        .or(() -> WaitingHints.lastLook(trace));
  }

  /** Looks at the signals of a run that leaves a thread waiting for one. */
  private static Optional<Hint> lostSignal(TraceQuery trace) {
    Optional<String> awaited =
        trace
            .last("trace.wait")
            .map(TraceQuery::subject)
            .filter(name -> trace.ending().stream().anyMatch(t -> t.awaits().equals(name)));
    if (awaited.isEmpty()) {
      return Optional.empty();
    }
    Optional<TraceStep> signal = trace.last("trace.signal", "trace.signal.unheard");
    if (signal.isEmpty()) {
      return Optional.of(Hint.of("hint.no-signal", awaited.get()));
    }
    return trace
        .reversed()
        .all("trace.signal")
        .filter(step -> step.what().args().get(1).equals("notify"))
        .findFirst()
        .map(step -> Hint.of("hint.notify-one").citing(step))
        .or(() -> signal.flatMap(step -> spentSignal(step, trace)))
        .or(
            () ->
                signal
                    .filter(step -> TraceQuery.is(step, "trace.signal.unheard"))
                    .filter(step -> !lookedAfter(step, trace))
                    .map(s -> Hint.of("hint.unheard", s.what().args().get(1), s.line()).citing(s)));
  }

  /**
   * The one thread that a signal woke went back to waiting, and another on that condition slept on.
   */
  private static Optional<Hint> spentSignal(TraceStep signal, TraceQuery trace) {
    if (!TraceQuery.is(signal, "trace.signal") || !signal.what().args().get(1).equals("signal")) {
      return Optional.empty();
    }
    String woken = signal.what().args().get(2);
    TraceQuery since = trace.after(signal);
    return since
        .about(subject(signal))
        .notBy(woken)
        .last(BLOCKED)
        .filter(sleeper -> since.by(sleeper.thread()).steps().size() == 1)
        .filter(sleeper -> since.by(woken).last("trace.wait").isPresent())
        .map(
            sleeper ->
                Hint.of("hint.spent-signal", signal.line(), woken, sleeper.thread())
                    .citing(signal));
  }

  /** A thread that tests its condition after a signal has no need to hear that signal. */
  private static boolean lookedAfter(TraceStep signal, TraceQuery trace) {
    return trace
        .all(BLOCKED)
        .allMatch(
            waiter ->
                trace.after(signal).by(waiter.thread()).last("trace.call").isPresent()
                    && trace.lastCallOf(waiter.thread()).last(READS).isPresent());
  }

  /** A thread waits with a message in hand, and another waits at the mailbox that it came from. */
  private static Optional<Hint> keptMessage(TraceQuery trace) {
    return trace
        .all("trace.blocked")
        .flatMap(
            waiter ->
                trace.about(subject(waiter)).last("trace.receive", "trace.send").stream()
                    .filter(
                        last ->
                            TraceQuery.is(last, "trace.receive")
                                && !last.thread().equals(waiter.thread()))
                    .filter(
                        taken -> trace.after(taken).by(taken.thread()).last(BLOCKED).isPresent())
                    .filter(taken -> !trace.after(taken).by(taken.thread()).hasReturn()))
        .findFirst()
        .map(taken -> Hint.of("hint.hold-and-wait"));
  }

  private static Optional<Hint> interruptsOff(TraceQuery trace) {
    return trace
        .all("trace.spinning")
        .flatMap(spinner -> trace.by(spinner.thread()).last("trace.cli", "trace.sti").stream())
        .filter(step -> TraceQuery.is(step, "trace.cli"))
        .findFirst()
        .map(step -> Hint.of("hint.interrupts-off", step.thread(), step.line()).citing(step));
  }

  private static Optional<Hint> holdAndWait(TraceQuery trace) {
    List<ThreadState> waiters =
        trace.ending().stream().filter(thread -> !thread.awaits().isEmpty()).toList();
    return waiters.stream()
        .filter(
            holder ->
                waiters.stream()
                    .filter(other -> !other.awaits().equals(holder.awaits()))
                    .anyMatch(other -> holder.holds().contains(other.awaits())))
        .findFirst()
        .map(holder -> Hint.of("hint.hold-and-wait"));
  }

  /** A task was woken between the start of its call and the moment at which it blocked. */
  private static Optional<Hint> earlyWakeUp(TraceQuery trace) {
    return trace
        .all("trace.asleep")
        .flatMap(
            sleeper -> {
              TraceQuery past = trace.before(sleeper);
              String name = sleeper.thread();
              TraceQuery since =
                  past.by(name).last("trace.call", "trace.resume").map(past::after).orElse(past);
              return since.about(name).last("trace.wakeUp").stream();
            })
        .findFirst()
        .map(w -> Hint.of("hint.early-wakeup", w.thread(), subject(w), w.line()).citing(w));
  }

  /** A semaphore that a thread is left waiting for was released twice, and then held one permit. */
  private static Optional<Hint> mergedReleases(TraceQuery trace) {
    for (TraceStep waiter : trace.all("trace.blocked", "trace.blocked.holding").toList()) {
      List<TraceStep> uses =
          trace.about(subject(waiter)).all("trace.acquire", "trace.release").toList();
      int n = uses.size();
      if (n >= 3
          && TraceQuery.is(uses.get(n - 3), "trace.release")
          && TraceQuery.is(uses.get(n - 2), "trace.release")
          && TraceQuery.is(uses.get(n - 1), "trace.acquire")
          // A binary semaphore always keeps a queue, and a counting one only if it is fair.
          && trace.about(subject(waiter)).last("trace.queue").isPresent()) {
        return Optional.of(
            Hint.of("hint.merged-releases", subject(waiter))
                .citing(uses.get(n - 3), uses.get(n - 2)));
      }
    }
    return Optional.empty();
  }

  /** What a thread last saw of a variable changed before that thread had gone to sleep. */
  private static Optional<Hint> gap(TraceQuery trace) {
    for (TraceStep sleeper : trace.all(BLOCKED).toList()) {
      TraceQuery call = trace.before(sleeper).lastCallOf(sleeper.thread());
      for (TraceStep read : call.reversed().all(READS).toList()) {
        Optional<TraceStep> write =
            trace.after(read).notBy(sleeper.thread()).about(subject(read)).all(WRITES).findFirst();
        if (write.isPresent()
            && call.after(read).about(subject(read)).steps().isEmpty()
            && trace
                .after(write.get())
                .before(sleeper)
                .by(sleeper.thread())
                .last(WRITES)
                .isPresent()) {
          return Optional.of(SafetyHints.readAndWrite("hint.gap", read, write.get()));
        }
      }
    }
    return Optional.empty();
  }

  static Optional<Hint> noRelease(TraceQuery trace) {
    List<TraceStep> waiters = trace.all(BLOCKED).toList();
    return waiters.stream()
        .filter(
            waiter ->
                waiters.size() == 1 && !trace.hasGap() && !TraceQuery.is(waiter, "trace.asleep"))
        .filter(
            waiter ->
                trace
                    .about(subject(waiter))
                    .last("trace.release", "trace.unlock", "trace.send", "trace.wait")
                    .isEmpty())
        .findFirst()
        .map(waiter -> Hint.of("hint.no-release", waiter.thread(), subject(waiter)));
  }

  private static Optional<Hint> spinning(TraceQuery trace) {
    List<TraceStep> spinners = trace.all("trace.spinning").toList();
    if (spinners.isEmpty()
        || trace.last(BLOCKED).isPresent()
        || trace.last("trace.ready").isPresent()
        || trace.ending().stream().anyMatch(thread -> trace.isInside(thread.thread()))) {
      return Optional.empty();
    }
    return Optional.of(
        spinners.size() == 1
            ? Hint.of("hint.outsider", spinners.get(0).thread())
            : Hint.of("hint.no-tie-break"));
  }
}
