package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.ACQUIRE;
import static org.syncgrade.engine.trace.EventKind.CALL;
import static org.syncgrade.engine.trace.EventKind.LOCKS;
import static org.syncgrade.engine.trace.EventKind.QUERY;
import static org.syncgrade.engine.trace.EventKind.READS;
import static org.syncgrade.engine.trace.EventKind.RECEIVE;
import static org.syncgrade.engine.trace.EventKind.RELEASE;
import static org.syncgrade.engine.trace.EventKind.RELOCK;
import static org.syncgrade.engine.trace.EventKind.REPEAT;
import static org.syncgrade.engine.trace.EventKind.RETURN_INSIDE;
import static org.syncgrade.engine.trace.EventKind.SEND;
import static org.syncgrade.engine.trace.EventKind.THREW;
import static org.syncgrade.engine.trace.EventKind.WRITE;
import static org.syncgrade.engine.trace.EventKind.WRITES;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.RecordedStep;
import org.syncgrade.judge.checker.Violation;

/** A whole trace that ends in a breach of safety, by the thread that is called the culprit. */
final class SafetyHints extends TraceQuery {
  private static final int MANY_LAPS = 50;

  private final String culprit;
  private final TraceQuery call;

  SafetyHints(List<RecordedStep> steps) {
    super(steps);
    culprit = steps.get(steps.size() - 1).thread();
    call = lastCallOf(culprit);
  }

  /** The most specific idea comes first. */
  Stream<Hint> find(Violation violation) {
    boolean wrongValue =
        violation instanceof Violation.Unexplained wrong
            && wrong.history().mayReturn(wrong.thread().index());
    StaleReads staleReads = new StaleReads(true);
    steps.forEach(staleReads);
    return Hint.first(
        // The culprit had been woken, and somebody else had the lock before it did.
        Hint.when(call.has(RELOCK), "hint.stale-wakeup", culprit),
        Hint.when(call.last(REPEAT).anyMatch(this::givesUp), "hint.gives-up"),
        staleReads.hint().stream(),
        storeOrder(call.all(WRITE).toList()),
        call.latestFirst(READS).flatMap(this::testThenAct),
        call.all(WRITES).filter(this::isBeforeOwnWrites).flatMap(this::tooEarly),
        Hint.when(isSerial(), "hint.serial"),
        call.all(QUERY).filter(this::isFailedAttempt).map(s -> Hint.at(s, "hint.failed-attempt")),
        wrongValue || has(THREW)
            ? call.all(ACQUIRE, RECEIVE).flatMap(this::announcedEarly)
            : call.all(ACQUIRE).filter(this::isOwnSignal).map(s -> Hint.at(s, "hint.own-signal")),
        wrongValue ? all(WRITE).flatMap(this::overwritten) : Stream.empty());
  }

  /** The culprit went round a loop alone many times, and then left it although nothing changed. */
  private boolean givesUp(RecordedStep repeat) {
    return repeat.event().number(Event.Part.COUNT) >= MANY_LAPS
        && after(repeat).notBy(culprit).steps.isEmpty();
  }

  /** A rival overwrote the culprit's first store, and looked for its second before it was there. */
  private Stream<Hint> storeOrder(List<RecordedStep> stores) {
    if (stores.size() < 2 || stores.get(0).subject().equals(stores.get(1).subject())) {
      return Stream.empty();
    }
    RecordedStep first = stores.get(0);
    RecordedStep second = stores.get(1);
    TraceQuery between = after(first).before(second).notBy(culprit);
    return between
        .about(second)
        .last(READS)
        .filter(read -> between.by(read.thread()).about(first).has(WRITES))
        .filter(read -> between.sequel(read).has(RETURN_INSIDE))
        .map(
            read ->
                Hint.at(first, "hint.store-order", second.subject(), second.line(), read.thread())
                    .citing(first, read, second));
  }

  /** The culprit's last look at a variable was out of date by the time that it went on. */
  private Stream<Hint> testThenAct(RecordedStep read) {
    boolean again = call.after(read).all(READS).anyMatch(later -> later.line() == read.line());
    Stream<RecordedStep> writes = after(read).notBy(culprit).about(read).all(WRITES);
    return writes
        .filter(write -> !again && isBeforeOwnWrites(read))
        .map(write -> Hint.ofRead(read, write, "hint.test-then-act"));
  }

  /** A rival got through on a value that the culprit, already in its call, had yet to write. */
  private Stream<Hint> tooEarly(RecordedStep write) {
    TraceQuery rivals = before(write).since(culprit, CALL).notBy(culprit);
    Stream<RecordedStep> look = rivals.about(write).last(READS);
    return look.filter(read -> rivals.sequel(read).has(RETURN_INSIDE))
        .map(read -> Hint.ofRead(read, write, "hint.too-early"));
  }

  private boolean isBeforeOwnWrites(RecordedStep access) {
    return !call.before(access).about(access).has(WRITES);
  }

  private boolean isSerial() {
    return IntStream.range(1, steps.size())
        .filter(i -> !steps.get(i).thread().equals(steps.get(i - 1).thread()))
        .allMatch(i -> steps.get(i - 1).is(RETURNS));
  }

  /** The last thing that the culprit did before it got through was an attempt that failed. */
  private boolean isFailedAttempt(RecordedStep query) {
    boolean failed =
        query.method().startsWith("try") && query.event().text(Event.Part.VALUE).equals("false");
    return failed && sequel(query).steps.size() == 1;
  }

  /** The culprit went ahead on the word of a thread that had written nothing yet in its call. */
  private Stream<Hint> announcedEarly(RecordedStep take) {
    Stream<RecordedStep> word = before(take).about(take).last(RELEASE, SEND);
    return word.filter(give -> !give.thread().equals(culprit) && sequel(give).steps.isEmpty())
        .filter(give -> !lastCallOf(give.thread()).has(WRITES))
        .map(give -> Hint.at(give, "hint.announced", culprit));
  }

  /** The culprit took a permit that it had made for another in an earlier call. */
  private boolean isOwnSignal(RecordedStep take) {
    TraceQuery uses = before(take).about(take);
    return !uses.has(ACQUIRE)
        && !call.about(take).has(RELEASE)
        && uses.last(RELEASE)
            .anyMatch(
                give -> give.thread().equals(culprit) && before(give).calledFromInside(culprit));
  }

  /** Two threads wrote one variable in turn, in calls that overlap, and nobody read in between. */
  private Stream<Hint> overwritten(RecordedStep write) {
    Stream<RecordedStep> previous = before(write).about(write).last(WRITE);
    return previous
        .filter(lost -> !lost.thread().equals(write.thread()))
        .filter(lost -> isUnread(lost, after(lost).before(write)))
        .map(lost -> Hint.at(write, "hint.overwritten", lost.thread()).citing(lost, write));
  }

  /** Reads under a lock may have been left out of the trace. */
  private static boolean isUnread(RecordedStep write, TraceQuery later) {
    return !later.about(write).has(READS)
        && !later.has(LOCKS)
        && !later.by(write.thread()).has(RETURNS);
  }
}
