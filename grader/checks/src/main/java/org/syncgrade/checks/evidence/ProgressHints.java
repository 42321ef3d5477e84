package org.syncgrade.checks.evidence;

import static org.syncgrade.checks.evidence.Story.BLOCKED;
import static org.syncgrade.checks.evidence.Story.READS;
import static org.syncgrade.checks.evidence.Story.WRITES;
import static org.syncgrade.checks.evidence.Story.subject;

import java.util.List;
import java.util.Optional;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;

/** Reads from an interleaving why threads are stuck. The most specific idea comes first. */
final class ProgressHints {
  private ProgressHints() {}

  static Optional<Hint> of(Story story) {
    if (story.hasGap()) {
      return Optional.empty();
    }
    return lostSignal(story)
        .or(() -> holdAndWait(story))
        .or(() -> keptMessage(story))
        .or(() -> earlyWakeUp(story))
        .or(() -> mergedReleases(story))
        .or(() -> gap(story))
        .or(() -> noRelease(story))
        .or(() -> spinning(story))
        .or(() -> interruptsOff(story))
        .or(() -> WaitingHints.lastLook(story));
  }

  /** Looks at the signals of a run that leaves a thread waiting for one. */
  private static Optional<Hint> lostSignal(Story story) {
    Optional<String> awaited =
        story
            .last("trace.wait")
            .map(Story::subject)
            .filter(name -> story.ending().stream().anyMatch(t -> t.awaits().equals(name)));
    if (awaited.isEmpty()) {
      return Optional.empty();
    }
    Optional<TraceStep> signal = story.last("trace.signal", "trace.signal.unheard");
    if (signal.isEmpty()) {
      return Optional.of(Hint.of("hint.no-signal", awaited.get()));
    }
    return story
        .reversed()
        .all("trace.signal")
        .filter(step -> step.what().args().get(1).equals("notify"))
        .findFirst()
        .map(step -> Hint.of("hint.notify-one").citing(step))
        .or(() -> signal.flatMap(step -> spentSignal(step, story)))
        .or(
            () ->
                signal
                    .filter(step -> Story.is(step, "trace.signal.unheard"))
                    .filter(step -> !lookedAfter(step, story))
                    .map(s -> Hint.of("hint.unheard", s.what().args().get(1), s.line()).citing(s)));
  }

  /**
   * The one thread that a signal woke went back to waiting, and another on that condition slept on.
   */
  private static Optional<Hint> spentSignal(TraceStep signal, Story story) {
    if (!Story.is(signal, "trace.signal") || !signal.what().args().get(1).equals("signal")) {
      return Optional.empty();
    }
    String woken = signal.what().args().get(2);
    Story since = story.after(signal);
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
  private static boolean lookedAfter(TraceStep signal, Story story) {
    return story
        .all(BLOCKED)
        .allMatch(
            waiter ->
                story.after(signal).by(waiter.thread()).last("trace.call").isPresent()
                    && story.lastCallOf(waiter.thread()).last(READS).isPresent());
  }

  /** A thread waits with a message in hand, and another waits at the mailbox that it came from. */
  private static Optional<Hint> keptMessage(Story story) {
    return story
        .all("trace.blocked")
        .flatMap(
            waiter ->
                story.about(subject(waiter)).last("trace.receive", "trace.send").stream()
                    .filter(
                        last ->
                            Story.is(last, "trace.receive")
                                && !last.thread().equals(waiter.thread()))
                    .filter(
                        taken -> story.after(taken).by(taken.thread()).last(BLOCKED).isPresent())
                    .filter(taken -> !story.after(taken).by(taken.thread()).hasReturn()))
        .findFirst()
        .map(taken -> Hint.of("hint.hold-and-wait"));
  }

  private static Optional<Hint> interruptsOff(Story story) {
    return story
        .all("trace.spinning")
        .flatMap(spinner -> story.by(spinner.thread()).last("trace.cli", "trace.sti").stream())
        .filter(step -> Story.is(step, "trace.cli"))
        .findFirst()
        .map(step -> Hint.of("hint.interrupts-off", step.thread(), step.line()).citing(step));
  }

  private static Optional<Hint> holdAndWait(Story story) {
    List<ThreadState> waiters =
        story.ending().stream().filter(thread -> !thread.awaits().isEmpty()).toList();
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
  private static Optional<Hint> earlyWakeUp(Story story) {
    return story
        .all("trace.asleep")
        .flatMap(
            sleeper -> {
              Story past = story.before(sleeper);
              String name = sleeper.thread();
              Story since =
                  past.by(name).last("trace.call", "trace.resume").map(past::after).orElse(past);
              return since.about(name).last("trace.wakeUp").stream();
            })
        .findFirst()
        .map(w -> Hint.of("hint.early-wakeup", w.thread(), subject(w), w.line()).citing(w));
  }

  /** A semaphore that a thread is left waiting for was released twice, and then held one permit. */
  private static Optional<Hint> mergedReleases(Story story) {
    for (TraceStep waiter : story.all("trace.blocked", "trace.blocked.holding").toList()) {
      List<TraceStep> uses =
          story.about(subject(waiter)).all("trace.acquire", "trace.release").toList();
      int n = uses.size();
      if (n >= 3
          && Story.is(uses.get(n - 3), "trace.release")
          && Story.is(uses.get(n - 2), "trace.release")
          && Story.is(uses.get(n - 1), "trace.acquire")
          // A binary semaphore always keeps a queue, and a counting one only if it is fair.
          && story.about(subject(waiter)).last("trace.queue").isPresent()) {
        return Optional.of(
            Hint.of("hint.merged-releases", subject(waiter))
                .citing(uses.get(n - 3), uses.get(n - 2)));
      }
    }
    return Optional.empty();
  }

  /** What a thread last saw of a variable changed before that thread had gone to sleep. */
  private static Optional<Hint> gap(Story story) {
    for (TraceStep sleeper : story.all(BLOCKED).toList()) {
      Story call = story.before(sleeper).lastCallOf(sleeper.thread());
      for (TraceStep read : call.reversed().all(READS).toList()) {
        Optional<TraceStep> write =
            story.after(read).notBy(sleeper.thread()).about(subject(read)).all(WRITES).findFirst();
        if (write.isPresent()
            && call.after(read).about(subject(read)).steps().isEmpty()
            && story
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

  static Optional<Hint> noRelease(Story story) {
    List<TraceStep> waiters = story.all(BLOCKED).toList();
    return waiters.stream()
        .filter(
            waiter -> waiters.size() == 1 && !story.hasGap() && !Story.is(waiter, "trace.asleep"))
        .filter(
            waiter ->
                story
                    .about(subject(waiter))
                    .last("trace.release", "trace.unlock", "trace.send", "trace.wait")
                    .isEmpty())
        .findFirst()
        .map(waiter -> Hint.of("hint.no-release", waiter.thread(), subject(waiter)));
  }

  private static Optional<Hint> spinning(Story story) {
    List<TraceStep> spinners = story.all("trace.spinning").toList();
    if (spinners.isEmpty()
        || story.last(BLOCKED).isPresent()
        || story.last("trace.ready").isPresent()
        || story.ending().stream().anyMatch(thread -> story.isInside(thread.thread()))) {
      return Optional.empty();
    }
    return Optional.of(
        spinners.size() == 1
            ? Hint.of("hint.outsider", spinners.get(0).thread())
            : Hint.of("hint.no-tie-break"));
  }
}
