package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.CALL;
import static org.syncgrade.engine.trace.EventKind.READS;
import static org.syncgrade.engine.trace.EventKind.RELOCK;
import static org.syncgrade.engine.trace.EventKind.REPEAT;
import static org.syncgrade.engine.trace.EventKind.RETURN_INSIDE;
import static org.syncgrade.engine.trace.EventKind.WRITE;
import static org.syncgrade.engine.trace.EventKind.WRITES;
import static org.syncgrade.judge.hints.TraceQuery.RETURNS;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.RecordedStep;

/** Reads from an interleaving why a rule was broken. The most specific idea comes first. */
final class SafetyHints {
  private static final int MANY_LAPS = 50;

  private SafetyHints() {}

  static Optional<Hint> of(TraceQuery trace) {
    if (trace.steps().isEmpty() || trace.hasGap()) {
      return Optional.empty();
    }
    String culprit = trace.steps().get(trace.steps().size() - 1).thread();
    return staleWakeUp(trace, culprit)
        .or(() -> givesUp(trace, culprit))
        .or(() -> staleRead(trace))
        .or(() -> storeOrder(trace, culprit))
        .or(() -> testThenAct(trace, culprit))
        .or(() -> tooEarly(trace, culprit))
        .or(() -> serial(trace));
  }

  /** The thread that failed had been woken, and somebody else had the lock before it did. */
  private static Optional<Hint> staleWakeUp(TraceQuery trace, String culprit) {
    return trace
        .lastCallOf(culprit)
        .last(RELOCK)
        .map(step -> Hint.of("hint.stale-wakeup", culprit));
  }

  /** The culprit went round a loop alone many times, and then left it although nothing changed. */
  private static Optional<Hint> givesUp(TraceQuery trace, String culprit) {
    return trace
        .lastCallOf(culprit)
        .last(REPEAT)
        .filter(repeat -> repeat.event().number(Event.Part.COUNT) >= MANY_LAPS)
        .filter(repeat -> trace.after(repeat).notBy(culprit).steps().isEmpty())
        .map(repeat -> Hint.of("hint.gives-up"));
  }

  private static Optional<Hint> staleRead(TraceQuery trace) {
    StaleReads reads = new StaleReads(true);
    trace.steps().forEach(reads);
    return reads.hint();
  }

  /** A rival overwrote the culprit's first store, and looked for its second before it was there. */
  private static Optional<Hint> storeOrder(TraceQuery trace, String culprit) {
    List<RecordedStep> stores = trace.lastCallOf(culprit).all(WRITE).limit(2).toList();
    if (stores.size() < 2 || stores.get(0).subject().equals(stores.get(1).subject())) {
      return Optional.empty();
    }
    RecordedStep first = stores.get(0);
    RecordedStep second = stores.get(1);
    TraceQuery between = trace.after(first).before(second).notBy(culprit);
    return between
        .about(second.subject())
        .last(READS)
        .filter(read -> between.by(read.thread()).about(first.subject()).last(WRITES).isPresent())
        .filter(read -> between.after(read).by(read.thread()).last(RETURN_INSIDE).isPresent())
        .map(
            read ->
                Hint.of(
                        "hint.store-order",
                        culprit,
                        first.subject(),
                        first.line(),
                        second.subject(),
                        second.line(),
                        read.thread())
                    .citing(first, read, second));
  }

  /** The culprit's last look at a variable was out of date by the time that it went on. */
  private static Optional<Hint> testThenAct(TraceQuery trace, String culprit) {
    TraceQuery call = trace.lastCallOf(culprit);
    return call.reversed()
        .all(READS)
        .filter(read -> call.before(read).about(read.subject()).last(WRITES).isEmpty())
        .filter(read -> call.after(read).all(READS).noneMatch(again -> again.line() == read.line()))
        .flatMap(
            read ->
                trace
                    .after(read)
                    .notBy(culprit)
                    .about(read.subject())
                    .all(WRITES)
                    .map(write -> readAndWrite("hint.test-then-act", read, write)))
        .findFirst();
  }

  /** A rival got through on a value that the culprit, already in its call, had yet to write. */
  private static Optional<Hint> tooEarly(TraceQuery trace, String culprit) {
    TraceQuery call = trace.lastCallOf(culprit);
    return call.all(WRITES)
        .filter(write -> call.before(write).about(write.subject()).last(WRITES).isEmpty())
        .flatMap(
            write -> {
              TraceQuery past = trace.before(write);
              TraceQuery rivals = past.by(culprit).last(CALL).map(past::after).orElse(past);
              return rivals.notBy(culprit).about(write.subject()).last(READS).stream()
                  .filter(r -> past.after(r).by(r.thread()).last(RETURN_INSIDE).isPresent())
                  .map(read -> readAndWrite("hint.too-early", read, write));
            })
        .findFirst();
  }

  private static Optional<Hint> serial(TraceQuery trace) {
    List<RecordedStep> steps = trace.steps();
    boolean overlap =
        IntStream.range(1, steps.size())
            .filter(i -> !steps.get(i).thread().equals(steps.get(i - 1).thread()))
            .anyMatch(i -> !RETURNS.contains(steps.get(i - 1).kind()));
    return overlap ? Optional.empty() : Optional.of(Hint.of("hint.serial"));
  }

  /** Returns a hint about a read, and another thread's later write of the same variable. */
  static Hint readAndWrite(String key, RecordedStep read, RecordedStep write) {
    return Hint.of(key, read.thread(), read.subject(), read.line(), write.thread(), write.line())
        .citing(read, write);
  }
}
