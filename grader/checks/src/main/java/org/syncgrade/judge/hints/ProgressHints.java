package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.ACQUIRE;
import static org.syncgrade.engine.trace.EventKind.ASLEEP;
import static org.syncgrade.engine.trace.EventKind.BLOCKED;
import static org.syncgrade.engine.trace.EventKind.BLOCKED_HOLDING;
import static org.syncgrade.engine.trace.EventKind.CALL;
import static org.syncgrade.engine.trace.EventKind.INTERRUPTS_OFF;
import static org.syncgrade.engine.trace.EventKind.INTERRUPTS_ON;
import static org.syncgrade.engine.trace.EventKind.LOCK;
import static org.syncgrade.engine.trace.EventKind.QUEUE;
import static org.syncgrade.engine.trace.EventKind.READS;
import static org.syncgrade.engine.trace.EventKind.READY;
import static org.syncgrade.engine.trace.EventKind.RECEIVE;
import static org.syncgrade.engine.trace.EventKind.RELEASE;
import static org.syncgrade.engine.trace.EventKind.RESUME;
import static org.syncgrade.engine.trace.EventKind.SEND;
import static org.syncgrade.engine.trace.EventKind.SIGNAL;
import static org.syncgrade.engine.trace.EventKind.SIGNAL_UNHEARD;
import static org.syncgrade.engine.trace.EventKind.SPINNING;
import static org.syncgrade.engine.trace.EventKind.UNLOCK;
import static org.syncgrade.engine.trace.EventKind.WAIT;
import static org.syncgrade.engine.trace.EventKind.WAKE_UP;
import static org.syncgrade.engine.trace.EventKind.WRITES;
import static org.syncgrade.judge.hints.TraceQuery.LEFT_BLOCKED;

import java.util.List;
import java.util.Optional;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.RecordedStep;
import org.syncgrade.engine.trace.ThreadState;

/** Reads from an interleaving why threads are stuck. The most specific idea comes first. */
final class ProgressHints {
  private ProgressHints() {}

  static Optional<Hint> of(TraceQuery trace) {
    if (trace.hasGap()) {
      return Optional.empty();
    } else if (!trace.hasCalls()) {
      return lostSignal(trace);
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
            .last(WAIT)
            .map(RecordedStep::subject)
            .filter(name -> trace.ending().stream().anyMatch(t -> t.awaits().equals(name)));
    if (awaited.isEmpty()) {
      return Optional.empty();
    }
    Optional<RecordedStep> signal = trace.last(SIGNAL, SIGNAL_UNHEARD);
    if (signal.isEmpty()) {
      return Optional.of(Hint.of("hint.no-signal", awaited.get()));
    }
    TraceQuery uses = trace.about(awaited.get());
    boolean rivals = uses.all(WAIT).map(RecordedStep::thread).distinct().count() > 1;
    return uses.reversed()
        .all(SIGNAL)
        .filter(step -> rivals)
        .filter(step -> step.method().equals("notify"))
        .findFirst()
        .map(step -> Hint.of("hint.notify-one").citing(step))
        .or(() -> signal.flatMap(step -> spentSignal(step, trace)))
        .or(
            () ->
                signal
                    .filter(step -> step.is(SIGNAL_UNHEARD))
                    .filter(step -> !lookedAfter(step, trace))
                    .map(s -> Hint.of("hint.unheard", s.method(), s.line()).citing(s)));
  }

  /**
   * The one thread that a signal woke went back to waiting, and another on that condition slept on.
   */
  private static Optional<Hint> spentSignal(RecordedStep signal, TraceQuery trace) {
    if (!signal.is(SIGNAL) || !signal.method().equals("signal")) {
      return Optional.empty();
    }
    String woken = signal.event().text(Event.Part.NAMES);
    TraceQuery since = trace.after(signal);
    return since
        .about(signal.subject())
        .notBy(woken)
        .last(LEFT_BLOCKED)
        .filter(sleeper -> since.by(sleeper.thread()).steps().size() == 1)
        .filter(sleeper -> since.by(woken).last(WAIT).isPresent())
        .map(
            sleeper ->
                Hint.of("hint.spent-signal", signal.line(), woken, sleeper.thread())
                    .citing(signal));
  }

  /** A thread that tests its condition after a signal has no need to hear that signal. */
  private static boolean lookedAfter(RecordedStep signal, TraceQuery trace) {
    return trace
        .all(LEFT_BLOCKED)
        .map(RecordedStep::thread)
        .filter(waiter -> trace.by(waiter).last(WAIT).isPresent())
        .allMatch(
            waiter -> {
              TraceQuery since = trace.after(signal).by(waiter);
              return since.last(trace.hasCalls() ? CALL : LOCK).isPresent()
                  && since.lastCallOf(waiter).last(READS).isPresent();
            });
  }

  /** A thread waits with a message in hand, and another waits at the mailbox that it came from. */
  private static Optional<Hint> keptMessage(TraceQuery trace) {
    return trace
        .all(BLOCKED)
        .flatMap(
            waiter ->
                trace.about(waiter.subject()).last(RECEIVE, SEND).stream()
                    .filter(last -> last.is(RECEIVE) && !last.thread().equals(waiter.thread()))
                    .filter(
                        taken ->
                            trace.after(taken).by(taken.thread()).last(LEFT_BLOCKED).isPresent())
                    .filter(taken -> !trace.after(taken).by(taken.thread()).hasReturn()))
        .findFirst()
        .map(taken -> Hint.of("hint.hold-and-wait"));
  }

  private static Optional<Hint> interruptsOff(TraceQuery trace) {
    return trace
        .all(SPINNING)
        .flatMap(spinner -> trace.by(spinner.thread()).last(INTERRUPTS_OFF, INTERRUPTS_ON).stream())
        .filter(step -> step.is(INTERRUPTS_OFF))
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
        .all(ASLEEP)
        .flatMap(
            sleeper -> {
              TraceQuery past = trace.before(sleeper);
              String name = sleeper.thread();
              TraceQuery since = past.by(name).last(CALL, RESUME).map(past::after).orElse(past);
              return since.about(name).last(WAKE_UP).stream();
            })
        .findFirst()
        .map(w -> Hint.of("hint.early-wakeup", w.thread(), w.subject(), w.line()).citing(w));
  }

  /** A semaphore that a thread is left waiting for was released twice, and then held one permit. */
  private static Optional<Hint> mergedReleases(TraceQuery trace) {
    for (RecordedStep waiter : trace.all(BLOCKED, BLOCKED_HOLDING).toList()) {
      List<RecordedStep> uses = trace.about(waiter.subject()).all(ACQUIRE, RELEASE).toList();
      int n = uses.size();
      if (n >= 3
          && uses.get(n - 3).is(RELEASE)
          && uses.get(n - 2).is(RELEASE)
          && uses.get(n - 1).is(ACQUIRE)
          // A binary semaphore always keeps a queue, and a counting one only if it is fair.
          && trace.about(waiter.subject()).last(QUEUE).isPresent()) {
        return Optional.of(
            Hint.of("hint.merged-releases", waiter.subject())
                .citing(uses.get(n - 3), uses.get(n - 2)));
      }
    }
    return Optional.empty();
  }

  /** What a thread last saw of a variable changed before that thread had gone to sleep. */
  private static Optional<Hint> gap(TraceQuery trace) {
    for (RecordedStep sleeper : trace.all(LEFT_BLOCKED).toList()) {
      TraceQuery call = trace.before(sleeper).lastCallOf(sleeper.thread());
      for (RecordedStep read : call.reversed().all(READS).toList()) {
        Optional<RecordedStep> write =
            trace.after(read).notBy(sleeper.thread()).about(read.subject()).all(WRITES).findFirst();
        if (write.isPresent()
            && call.after(read).about(read.subject()).steps().isEmpty()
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
    List<RecordedStep> waiters = trace.all(LEFT_BLOCKED).toList();
    return waiters.stream()
        .filter(waiter -> waiters.size() == 1 && !trace.hasGap() && !waiter.is(ASLEEP))
        .filter(waiter -> trace.about(waiter.subject()).last(RELEASE, UNLOCK, SEND, WAIT).isEmpty())
        .findFirst()
        .map(waiter -> Hint.of("hint.no-release", waiter.thread(), waiter.subject()));
  }

  private static Optional<Hint> spinning(TraceQuery trace) {
    List<RecordedStep> spinners = trace.all(SPINNING).toList();
    if (spinners.isEmpty()
        || trace.last(LEFT_BLOCKED).isPresent()
        || trace.last(READY).isPresent()
        || trace.ending().stream().anyMatch(thread -> trace.isInside(thread.thread()))) {
      return Optional.empty();
    }
    return Optional.of(
        spinners.size() == 1
            ? Hint.of("hint.outsider", spinners.get(0).thread())
            : Hint.of("hint.no-tie-break"));
  }
}
