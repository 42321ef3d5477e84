package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.ACQUIRE;
import static org.syncgrade.engine.trace.EventKind.LOCKS;
import static org.syncgrade.engine.trace.EventKind.QUERY;
import static org.syncgrade.engine.trace.EventKind.READS;
import static org.syncgrade.engine.trace.EventKind.RECEIVE;
import static org.syncgrade.engine.trace.EventKind.RELEASE;
import static org.syncgrade.engine.trace.EventKind.SEND;
import static org.syncgrade.engine.trace.EventKind.THREW;
import static org.syncgrade.engine.trace.EventKind.WRITE;
import static org.syncgrade.engine.trace.EventKind.WRITES;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.RecordedStep;
import org.syncgrade.judge.checker.Violation;

/** Reads from an interleaving how a permit or a value went to the wrong thread, or too soon. */
final class HandOverHints {
  private static final Set<EventKind> GIVES = Set.of(RELEASE, SEND);
  private static final Set<EventKind> TAKES = Set.of(ACQUIRE, RECEIVE);

  private HandOverHints() {}

  static Optional<Hint> of(Violation violation, TraceQuery trace) {
    if (trace.steps().isEmpty() || trace.hasGap()) {
      return Optional.empty();
    }
    String culprit = trace.steps().get(trace.steps().size() - 1).thread();
    boolean wrongValue =
        violation instanceof Violation.Unexplained wrong
            && wrong.history().mayReturn(wrong.thread().index());
    boolean badData = wrongValue || trace.last(THREW).isPresent();
    return failedAttempt(trace, culprit)
        .or(() -> badData ? announcedEarly(trace, culprit) : ownSignal(trace, culprit))
        .or(() -> wrongValue ? overwritten(trace) : Optional.empty());
  }

  /** The last thing that the culprit did before it got through was an attempt that failed. */
  private static Optional<Hint> failedAttempt(TraceQuery trace, String culprit) {
    List<RecordedStep> call = trace.lastCallOf(culprit).steps();
    return Optional.of(call)
        .filter(steps -> steps.size() > 1)
        .map(steps -> steps.get(steps.size() - 2))
        .filter(step -> step.is(QUERY))
        .filter(step -> step.method().startsWith("try"))
        .filter(step -> step.event().text(Event.Part.VALUE).equals("false"))
        .map(s -> Hint.of("hint.failed-attempt", culprit, s.subject(), s.line()).citing(s));
  }

  /** The culprit went ahead on the word of a thread that had written nothing yet in its call. */
  private static Optional<Hint> announcedEarly(TraceQuery trace, String culprit) {
    return trace
        .lastCallOf(culprit)
        .all(TAKES)
        .flatMap(take -> trace.before(take).about(take.subject()).last(GIVES).stream())
        .filter(give -> !give.thread().equals(culprit))
        .filter(give -> trace.after(give).by(give.thread()).steps().isEmpty())
        .filter(give -> trace.lastCallOf(give.thread()).last(WRITES).isEmpty())
        .findFirst()
        .map(g -> Hint.of("hint.announced", g.thread(), g.subject(), g.line(), culprit).citing(g));
  }

  /** The culprit took a permit that it had made for another in an earlier call. */
  private static Optional<Hint> ownSignal(TraceQuery trace, String culprit) {
    TraceQuery call = trace.lastCallOf(culprit);
    return call.all(ACQUIRE)
        .filter(take -> trace.before(take).about(take.subject()).last(ACQUIRE).isEmpty())
        .filter(take -> call.about(take.subject()).last(RELEASE).isEmpty())
        .filter(
            take ->
                trace
                    .before(take)
                    .about(take.subject())
                    .last(RELEASE)
                    .filter(give -> give.thread().equals(culprit))
                    .filter(give -> trace.before(give).calledFromInside(culprit))
                    .isPresent())
        .findFirst()
        .map(take -> Hint.of("hint.own-signal", culprit, take.subject(), take.line()).citing(take));
  }

  /** Two threads wrote one variable in turn, in calls that overlap, and nobody read in between. */
  private static Optional<Hint> overwritten(TraceQuery trace) {
    return trace
        .all(WRITE)
        .flatMap(
            second ->
                trace.before(second).about(second.subject()).last(WRITE).stream()
                    .filter(first -> !first.thread().equals(second.thread()))
                    .filter(first -> isUnread(trace.after(first).before(second), first))
                    .map(
                        first ->
                            Hint.of(
                                    "hint.overwritten",
                                    second.thread(),
                                    second.subject(),
                                    second.line(),
                                    first.thread())
                                .citing(first, second)))
        .findFirst();
  }

  /** Reads under a lock may have been left out of the trace. */
  private static boolean isUnread(TraceQuery between, RecordedStep write) {
    return between.about(write.subject()).last(READS).isEmpty()
        && between.last(LOCKS).isEmpty()
        && !between.by(write.thread()).hasReturn();
  }
}
