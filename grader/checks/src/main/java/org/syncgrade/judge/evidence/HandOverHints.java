package org.syncgrade.judge.evidence;

import static org.syncgrade.judge.evidence.TraceQuery.READS;
import static org.syncgrade.judge.evidence.TraceQuery.WRITES;
import static org.syncgrade.judge.evidence.TraceQuery.subject;

import java.util.List;
import java.util.Optional;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

/** Reads from an interleaving how a permit or a value went to the wrong thread, or too soon. */
final class HandOverHints {
  private static final String[] GIVES = {"trace.release", "trace.send"};
  private static final String[] TAKES = {"trace.acquire", "trace.receive"};

  private HandOverHints() {}

  static Optional<Hint> of(Message breach, TraceQuery trace) {
    if (trace.steps().isEmpty() || trace.hasGap()) {
      return Optional.empty();
    }
    String culprit = trace.steps().get(trace.steps().size() - 1).thread();
    boolean wrongValue = breach.key().equals("fault.value");
    boolean badData = wrongValue || breach.key().equals("fault.threw");
    return failedAttempt(trace, culprit)
        .or(() -> badData ? announcedEarly(trace, culprit) : ownSignal(trace, culprit))
        .or(() -> wrongValue ? overwritten(trace) : Optional.empty());
  }

  /** The last thing that the culprit did before it got through was an attempt that failed. */
  private static Optional<Hint> failedAttempt(TraceQuery trace, String culprit) {
    List<TraceStep> call = trace.lastCallOf(culprit).steps();
    return Optional.of(call)
        .filter(steps -> steps.size() > 1)
        .map(steps -> steps.get(steps.size() - 2))
        .filter(step -> TraceQuery.is(step, "trace.query"))
        .filter(step -> step.what().args().get(1).startsWith("try"))
        .filter(step -> step.what().args().get(2).equals("false"))
        .map(s -> Hint.of("hint.failed-attempt", culprit, subject(s), s.line()).citing(s));
  }

  /** The culprit went ahead on the word of a thread that had written nothing yet in its call. */
  private static Optional<Hint> announcedEarly(TraceQuery trace, String culprit) {
    return trace
        .lastCallOf(culprit)
        .all(TAKES)
        .flatMap(take -> trace.before(take).about(subject(take)).last(GIVES).stream())
        .filter(give -> !give.thread().equals(culprit))
        .filter(give -> trace.after(give).by(give.thread()).steps().isEmpty())
        .filter(give -> trace.lastCallOf(give.thread()).last(WRITES).isEmpty())
        .findFirst()
        .map(g -> Hint.of("hint.announced", g.thread(), subject(g), g.line(), culprit).citing(g));
  }

  /** The culprit took a permit that it had made for another in an earlier call. */
  private static Optional<Hint> ownSignal(TraceQuery trace, String culprit) {
    TraceQuery call = trace.lastCallOf(culprit);
    return call.all("trace.acquire")
        .filter(take -> trace.before(take).about(subject(take)).last("trace.acquire").isEmpty())
        .filter(take -> call.about(subject(take)).last("trace.release").isEmpty())
        .filter(
            take ->
                trace
                    .before(take)
                    .about(subject(take))
                    .last("trace.release")
                    .filter(give -> give.thread().equals(culprit))
                    .filter(give -> trace.before(give).calledFromInside(culprit))
                    .isPresent())
        .findFirst()
        .map(take -> Hint.of("hint.own-signal", culprit, subject(take), take.line()).citing(take));
  }

  /** Two threads wrote one variable in turn, in calls that overlap, and nobody read in between. */
  private static Optional<Hint> overwritten(TraceQuery trace) {
    return trace
        .all("trace.write")
        .flatMap(
            second ->
                trace.before(second).about(subject(second)).last("trace.write").stream()
                    .filter(first -> !first.thread().equals(second.thread()))
                    .filter(first -> isUnread(trace.after(first).before(second), first))
                    .map(
                        first ->
                            Hint.of(
                                    "hint.overwritten",
                                    second.thread(),
                                    subject(second),
                                    second.line(),
                                    first.thread())
                                .citing(first, second)))
        .findFirst();
  }

  /** Reads under a lock may have been left out of the trace. */
  private static boolean isUnread(TraceQuery between, TraceStep write) {
    return between.about(subject(write)).last(READS).isEmpty()
        && between.last("trace.lock", "trace.relock").isEmpty()
        && !between.by(write.thread()).hasReturn();
  }
}
