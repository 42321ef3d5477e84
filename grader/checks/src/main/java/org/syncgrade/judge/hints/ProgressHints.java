package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.ACQUIRE;
import static org.syncgrade.engine.trace.EventKind.ASLEEP;
import static org.syncgrade.engine.trace.EventKind.BLOCKED;
import static org.syncgrade.engine.trace.EventKind.BLOCKED_HOLDING;
import static org.syncgrade.engine.trace.EventKind.CALL;
import static org.syncgrade.engine.trace.EventKind.INTERRUPTS_OFF;
import static org.syncgrade.engine.trace.EventKind.INTERRUPTS_ON;
import static org.syncgrade.engine.trace.EventKind.LOCK;
import static org.syncgrade.engine.trace.EventKind.LOCKS;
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

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.RecordedStep;
import org.syncgrade.engine.trace.ThreadState;

/** A trace that ends with threads waiting, although they have no need to. */
final class ProgressHints extends TraceQuery {
  ProgressHints(List<RecordedStep> steps) {
    super(steps);
  }

  /** Says why threads are stuck. The most specific idea comes first. */
  Stream<Hint> whyStuck() {
    if (hasGap()) {
      return Stream.empty();
    }
    Stream<Hint> lostSignal = last(WAIT).filter(this::isStillAwaited).flatMap(this::lostSignal);
    if (!has(CALL)) {
      return lostSignal; // The other patterns mean something only within a call of a solution.
    }
    return Hint.first(
        lostSignal,
        Hint.when(ending().stream().anyMatch(this::holdsAndWaits), "hint.hold-and-wait"),
        Hint.when(all(BLOCKED).anyMatch(this::awaitsKeptMessage), "hint.hold-and-wait"),
        all(ASLEEP).flatMap(this::earlyWakeUp),
        all(BLOCKED, BLOCKED_HOLDING).flatMap(this::mergedReleases),
        all(LEFT_BLOCKED).flatMap(this::gap),
        onlyWaiter().flatMap(this::noRelease),
        spinning(all(SPINNING).toList()),
        all(SPINNING).flatMap(this::interruptsOff),
        lastLook());
  }

  /** Says what holds up a thread that could be inside together with the others. */
  Stream<Hint> whyHeldUp() {
    Stream<Hint> held = Hint.first(onlyWaiter().flatMap(this::heldInside));
    return hasGap() ? held : Hint.first(held, lastLook(), onlyWaiter().flatMap(this::noRelease));
  }

  private boolean isStillAwaited(RecordedStep wait) {
    return ending().stream().anyMatch(thread -> thread.awaits().equals(wait.subject()));
  }

  /** Looks at the signals of a run that leaves a thread waiting for one. */
  private Stream<Hint> lostSignal(RecordedStep wait) {
    TraceQuery uses = about(wait);
    boolean rivals = uses.all(WAIT).anyMatch(other -> !other.thread().equals(wait.thread()));
    return Hint.first(
        Hint.when(!has(SIGNAL, SIGNAL_UNHEARD), "hint.no-signal", wait.subject()),
        uses.latestFirst(Set.of(SIGNAL))
            .filter(signal -> rivals && signal.method().equals("notify"))
            .map(signal -> Hint.of("hint.notify-one").citing(signal)),
        last(SIGNAL, SIGNAL_UNHEARD).flatMap(s -> s.is(SIGNAL) ? spentSignal(s) : unheard(s)));
  }

  /** The one thread that a signal woke went back to waiting, and another there slept on. */
  private Stream<Hint> spentSignal(RecordedStep signal) {
    String woken = signal.event().text(Event.Part.NAMES);
    TraceQuery since = after(signal);
    boolean inVain = signal.method().equals("signal") && since.by(woken).has(WAIT);
    Stream<RecordedStep> other = since.about(signal).notBy(woken).last(LEFT_BLOCKED);
    return other
        .map(RecordedStep::thread)
        .filter(sleeper -> inVain && since.by(sleeper).steps.size() == 1)
        .map(sleeper -> Hint.of("hint.spent-signal", signal.line(), woken, sleeper).citing(signal));
  }

  /** A thread that tests its condition after a signal has no need to hear that signal. */
  private Stream<Hint> unheard(RecordedStep signal) {
    TraceQuery since = after(signal);
    return all(LEFT_BLOCKED)
        .map(RecordedStep::thread)
        .filter(waiter -> by(waiter).has(WAIT))
        .filter(w -> !since.by(w).has(has(CALL) ? CALL : LOCK) || !since.lastCallOf(w).has(READS))
        .map(waiter -> Hint.of("hint.unheard", signal.method(), signal.line()).citing(signal));
  }

  private boolean holdsAndWaits(ThreadState holder) {
    return ending().stream()
        .map(ThreadState::awaits)
        .filter(wanted -> !holder.awaits().isEmpty() && !wanted.equals(holder.awaits()))
        .anyMatch(holder.holds()::contains);
  }

  /** Another thread waits with a message in hand that came from this waiter's mailbox. */
  private boolean awaitsKeptMessage(RecordedStep waiter) {
    return about(waiter)
        .last(RECEIVE, SEND)
        .filter(last -> last.is(RECEIVE) && !last.thread().equals(waiter.thread()))
        .anyMatch(taken -> sequel(taken).has(LEFT_BLOCKED) && !sequel(taken).has(RETURNS));
  }

  /** A task was woken between the start of its call and the moment at which it blocked. */
  private Stream<Hint> earlyWakeUp(RecordedStep sleeper) {
    TraceQuery awake = before(sleeper).since(sleeper.thread(), CALL, RESUME);
    return awake
        .latestFirst(Set.of(WAKE_UP))
        .filter(wakeUp -> wakeUp.subject().equals(sleeper.thread()))
        .map(wakeUp -> Hint.at(wakeUp, "hint.early-wakeup"));
  }

  /** A semaphore that a thread is left waiting for was released twice, and then held one permit. */
  private Stream<Hint> mergedReleases(RecordedStep waiter) {
    List<RecordedStep> uses = about(waiter).latestFirst(Set.of(ACQUIRE, RELEASE)).limit(3).toList();
    // A binary semaphore always keeps a queue, and a counting one only if it is fair.
    boolean merged =
        uses.stream().map(RecordedStep::kind).toList().equals(List.of(ACQUIRE, RELEASE, RELEASE))
            && about(waiter).has(QUEUE);
    return Hint.when(merged, "hint.merged-releases", waiter.subject())
        .map(hint -> hint.citing(uses.get(2), uses.get(1)));
  }

  /** What a thread last saw of a variable changed before that thread had gone to sleep. */
  private Stream<Hint> gap(RecordedStep sleeper) {
    TraceQuery call = before(sleeper).lastCallOf(sleeper.thread());
    return call.latestFirst(READS)
        .filter(read -> call.after(read).about(read).steps.isEmpty())
        .flatMap(read -> gapAfter(read, before(sleeper).after(read)));
  }

  private static Stream<Hint> gapAfter(RecordedStep read, TraceQuery awake) {
    Stream<RecordedStep> change = awake.notBy(read.thread()).about(read).all(WRITES).limit(1);
    return change
        .filter(write -> awake.after(write).by(read.thread()).has(WRITES))
        .map(write -> Hint.ofRead(read, write, "hint.gap"));
  }

  /** Returns the closing line of the only thread that cannot move, if that names what it awaits. */
  private Stream<RecordedStep> onlyWaiter() {
    return all(BLOCKED, BLOCKED_HOLDING).filter(waiter -> all(LEFT_BLOCKED).count() == 1);
  }

  private Stream<Hint> noRelease(RecordedStep waiter) {
    boolean never = !about(waiter).has(RELEASE, UNLOCK, SEND, WAIT);
    return Hint.when(never, "hint.no-release", waiter.thread(), waiter.subject());
  }

  private Stream<Hint> heldInside(RecordedStep waiter) {
    return ending().stream()
        .filter(other -> other.holds().contains(waiter.subject()))
        .map(ThreadState::thread)
        .filter(holder -> !holder.equals(waiter.thread()) && isInside(holder))
        .map(holder -> Hint.of("hint.held-inside", holder, waiter.subject(), waiter.thread()));
  }

  private Stream<Hint> spinning(List<RecordedStep> spinners) {
    boolean anyInside = ending().stream().map(ThreadState::thread).anyMatch(this::isInside);
    boolean onlySpinners = !anyInside && !has(LEFT_BLOCKED) && !has(READY);
    return spinners.size() == 1
        ? Hint.when(onlySpinners, "hint.outsider", spinners.get(0).thread())
        : Hint.when(onlySpinners && !spinners.isEmpty(), "hint.no-tie-break");
  }

  private Stream<Hint> interruptsOff(RecordedStep spinner) {
    Stream<RecordedStep> off =
        since(spinner.thread(), INTERRUPTS_ON).by(spinner.thread()).last(INTERRUPTS_OFF);
    return off.map(step -> Hint.of("hint.interrupts-off", step.thread(), step.line()).citing(step));
  }

  /** The latest thread to wait went by a value that another had left, and that still stands. */
  Stream<Hint> lastLook() {
    return last(CALL)
        .filter(call -> by(call.thread()).has(LEFT_BLOCKED) || by(call.thread()).has(SPINNING))
        .flatMap(call -> sequel(call).last(READS))
        // Reads under a later lock may have been left out of the trace.
        .filter(read -> !sequel(read).has(LOCKS))
        .flatMap(this::standingWrite);
  }

  private Stream<Hint> standingWrite(RecordedStep read) {
    return about(read)
        .last(WRITES)
        .filter(write -> after(write).about(read).has(READS))
        .filter(write -> !since(read.thread(), CALL).steps.contains(write))
        .map(write -> Hint.ofRead(read, write, "hint.last-look"));
  }
}
