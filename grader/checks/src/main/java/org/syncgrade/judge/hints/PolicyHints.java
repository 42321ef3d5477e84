package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.ACQUIRE;
import static org.syncgrade.engine.trace.EventKind.BLOCKED;
import static org.syncgrade.engine.trace.EventKind.BLOCKED_HOLDING;
import static org.syncgrade.engine.trace.EventKind.CALL;
import static org.syncgrade.engine.trace.EventKind.LOCK;
import static org.syncgrade.engine.trace.EventKind.LOCKS;
import static org.syncgrade.engine.trace.EventKind.QUERY;
import static org.syncgrade.engine.trace.EventKind.QUEUE;
import static org.syncgrade.engine.trace.EventKind.RELEASE;
import static org.syncgrade.engine.trace.EventKind.RELOCK;
import static org.syncgrade.engine.trace.EventKind.RETURN_INSIDE;
import static org.syncgrade.engine.trace.EventKind.SIGNAL;
import static org.syncgrade.engine.trace.EventKind.SPURIOUS;
import static org.syncgrade.engine.trace.EventKind.UNPARK;
import static org.syncgrade.engine.trace.EventKind.WAKE_UP;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.syncgrade.checks.Call;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.RecordedStep;

/** A trace in which threads were served in the wrong order. */
final class PolicyHints extends TraceQuery {
  PolicyHints(List<RecordedStep> steps) {
    super(steps);
  }

  /** The most specific idea comes first. */
  Stream<Hint> find(List<ModelThread> tasks) {
    Stream<Hint> barging = Hint.first(losers().flatMap(this::barging));
    if (hasGap()) {
      return barging;
    }
    return Hint.first(
        last(RETURNS).flatMap(end -> inversion(end.thread(), tasks)),
        barging,
        losers().flatMap(loser -> lastCallOf(loser).last(RELOCK)).flatMap(this::wokenInVain),
        losers().flatMap(this::wrongOneWoken),
        all(BLOCKED, BLOCKED_HOLDING).flatMap(this::amongNewcomers),
        losers().flatMap(loser -> lastCallOf(loser).last(ACQUIRE)).flatMap(this::noHandOver),
        last(RETURN_INSIDE).flatMap(entry -> unnoticed(entry.thread())),
        all(BLOCKED, BLOCKED_HOLDING).flatMap(this::aheadInLine),
        new ProgressHints(steps).lastLook());
  }

  private Stream<String> losers() {
    return all(LEFT_BLOCKED).map(RecordedStep::thread);
  }

  /** A task ran while one of a higher priority was kept waiting by one of a lower. */
  private Stream<Hint> inversion(String runner, List<ModelThread> tasks) {
    int running =
        tasks.stream().filter(t -> t.name().equals(runner)).findFirst().orElseThrow().priority;
    boolean lowerHolds = tasks.stream().anyMatch(t -> isInside(t.name()) && t.priority < running);
    return tasks.stream()
        .filter(task -> lowerHolds && task.basePriority() > running)
        .filter(task -> by(task.name()).has(LEFT_BLOCKED))
        .sorted(Comparator.comparingInt(ModelThread::basePriority).reversed())
        .map(highest -> ofLoans(highest.name(), highest.basePriority()));
  }

  private Hint ofLoans(String waiter, int needed) {
    Set<String> borrowers = new HashSet<>();
    for (RecordedStep step : since(waiter, CALL).all(QUERY).toList()) {
      boolean sets = step.method().equals("setPriority");
      if (sets && Integer.parseInt(step.event().text(Event.Part.VALUE)) >= needed) {
        borrowers.add(step.subject());
      } else if (sets && borrowers.contains(step.subject())) {
        return Hint.of("hint.loan-ended", step.subject(), step.line(), waiter).citing(step);
      }
    }
    borrowers.remove(waiter);
    String link = losers().filter(borrowers::contains).findFirst().orElse(null);
    return link == null
        ? Hint.of("hint.no-loan", waiter)
        : Hint.of("hint.loan-chain", link, waiter);
  }

  /** A thread that came later took a semaphore first, and that semaphore keeps no queue. */
  private Stream<Hint> barging(String loser) {
    TraceQuery since = since(loser, CALL);
    return since.by(loser).steps.stream()
        .limit(1)
        // Who waits from inside, as a signaller does, is owed more than a fair turn.
        .filter(first -> by(loser).has(CALL) && !calledFromInside(loser))
        .filter(first -> first.is(ACQUIRE, BLOCKED) && !about(first).has(QUEUE))
        .flatMap(first -> since.before(first).about(first).all(ACQUIRE))
        .filter(win -> since.by(win.thread()).has(CALL))
        .map(win -> Hint.of("hint.barging", loser, win.subject(), win.thread()).citing(win));
  }

  /** A waiter was woken, a newcomer got through before it ran, and it went back to waiting. */
  private Stream<Hint> wokenInVain(RecordedStep wakeUp) {
    TraceQuery past = before(wakeUp);
    return past.last(SIGNAL)
        .flatMap(signal -> past.after(signal).all(CALL))
        .filter(call -> !has(SPURIOUS) && !before(call).isInside(call.thread()))
        .filter(call -> past.sequel(call).has(RETURNS))
        .map(call -> Hint.of("hint.woken-in-vain", wakeUp.thread(), call.thread()));
  }

  /** Of two threads that were asleep, only the one that came later was woken. */
  private Stream<Hint> wrongOneWoken(String loser) {
    TraceQuery since = since(loser, CALL);
    List<RecordedStep> wakeUps = since.all(WAKE_UP, UNPARK, SIGNAL).toList();
    boolean passedOver = wakeUps.stream().noneMatch(wakeUp -> woken(wakeUp).contains(loser));
    for (RecordedStep wakeUp : wakeUps) {
      String winner = woken(wakeUp).get(0).toString();
      boolean later = since.before(wakeUp).by(winner).has(CALL) && callAlike(winner, loser);
      if (passedOver && later && since.after(wakeUp).by(winner).has(RETURNS)) {
        Hint hint = Hint.of("hint.wrong-waiter", wakeUp.thread(), winner, wakeUp.line(), loser);
        return Stream.of(hint.citing(wakeUp));
      }
    }
    return Stream.empty();
  }

  private static List<?> woken(RecordedStep wakeUp) {
    return wakeUp.event().get(Event.Part.NAMES) instanceof List<?> names
        ? names
        : List.of(wakeUp.subject());
  }

  /** A thread that waits from inside lost to a newcomer at the very semaphore that both wanted. */
  private Stream<Hint> amongNewcomers(RecordedStep waiter) {
    return about(waiter)
        .last(ACQUIRE, LOCK)
        .filter(win -> calledFromInside(waiter.thread()))
        .filter(win -> isInside(win.thread()) && !calledFromInside(win.thread()))
        .map(w -> Hint.of("hint.same-queue", waiter.thread(), w.subject(), w.thread()).citing(w));
  }

  /** A thread woke another that waited inside, and itself stayed inside. */
  private Stream<Hint> noHandOver(RecordedStep woke) {
    Stream<RecordedStep> signal = before(woke).about(woke).last(RELEASE);
    return signal
        .filter(s -> calledFromInside(woke.thread()) && isInside(s.thread()))
        .filter(s -> !sequel(s).has(ACQUIRE))
        .map(s -> Hint.of("hint.no-hand-over", s.thread(), woke.thread(), s.line()).citing(s));
  }

  /** The last thread to go in touched nothing that the only waiter has touched in its call. */
  private Stream<Hint> unnoticed(String winner) {
    TraceQuery entry = lastCallOf(winner);
    return losers()
        // Reads under a lock may have been left out of the trace.
        .filter(waiter -> losers().count() == 1 && !entry.has(LOCKS))
        .filter(waiter -> since(waiter, CALL).by(winner).has(CALL))
        .filter(w -> lastCallOf(w).steps.stream().allMatch(s -> entry.about(s).steps.isEmpty()))
        .map(waiter -> Hint.of("hint.unnoticed", winner, waiter));
  }

  /** Who went in was in its call first, and took what a later thread of another kind awaits. */
  private Stream<Hint> aheadInLine(RecordedStep waiter) {
    String loser = waiter.thread();
    TraceQuery since = since(loser, CALL);
    return since
        .about(waiter)
        .last(ACQUIRE, LOCK)
        .filter(win -> isInside(win.thread()) && !callAlike(win.thread(), loser))
        .filter(win -> !since.by(win.thread()).has(CALL))
        .map(win -> Hint.of("hint.ahead-in-line", win.thread(), win.subject(), loser).citing(win));
  }

  /** Tells whether the latest calls of two threads are of the same method. */
  private boolean callAlike(String one, String other) {
    return lastMethodOf(one).equals(lastMethodOf(other));
  }

  private String lastMethodOf(String thread) {
    Object latest =
        by(thread).last(CALL).findAny().map(s -> s.event().get(Event.Part.SUBJECT)).orElse("");
    return latest instanceof Call<?> call ? call.name() : "";
  }
}
