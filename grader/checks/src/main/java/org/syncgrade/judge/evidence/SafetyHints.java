package org.syncgrade.judge.evidence;

import static org.syncgrade.judge.evidence.TraceQuery.READS;
import static org.syncgrade.judge.evidence.TraceQuery.WRITES;
import static org.syncgrade.judge.evidence.TraceQuery.subject;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.syncgrade.engine.trace.TraceStep;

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
        .last("trace.relock")
        .map(step -> Hint.of("hint.stale-wakeup", culprit));
  }

  /** The culprit went round a loop alone many times, and then left it although nothing changed. */
  private static Optional<Hint> givesUp(TraceQuery trace, String culprit) {
    return trace
        .lastCallOf(culprit)
        .last("trace.repeat")
        .filter(repeat -> Integer.parseInt(repeat.what().args().get(1)) >= MANY_LAPS)
        .filter(repeat -> trace.after(repeat).notBy(culprit).steps().isEmpty())
        .map(repeat -> Hint.of("hint.gives-up"));
  }

  /** A thread wrote a variable that another had changed since it read it, in one call. */
  private static Optional<Hint> staleRead(TraceQuery trace) {
    return trace
        .all("trace.write")
        .flatMap(
            write -> {
              TraceQuery past = trace.before(write);
              return past
                  .lastCallOf(write.thread())
                  .about(subject(write))
                  .reversed()
                  .steps()
                  .stream()
                  .limit(1)
                  .filter(read -> TraceQuery.is(read, "trace.read"))
                  .filter(read -> past.after(read).about(subject(read)).last(WRITES).isPresent())
                  .map(
                      read ->
                          Hint.of("hint.stale-read", write.thread(), subject(write), write.line())
                              .citing(read, write));
            })
        .findFirst();
  }

  /** A rival overwrote the culprit's first store, and looked for its second before it was there. */
  private static Optional<Hint> storeOrder(TraceQuery trace, String culprit) {
    List<TraceStep> stores = trace.lastCallOf(culprit).all("trace.write").limit(2).toList();
    if (stores.size() < 2 || subject(stores.get(0)).equals(subject(stores.get(1)))) {
      return Optional.empty();
    }
    TraceStep first = stores.get(0);
    TraceStep second = stores.get(1);
    TraceQuery between = trace.after(first).before(second).notBy(culprit);
    return between
        .about(subject(second))
        .last(READS)
        .filter(read -> between.by(read.thread()).about(subject(first)).last(WRITES).isPresent())
        .filter(
            read -> between.after(read).by(read.thread()).last("trace.return.inside").isPresent())
        .map(
            read ->
                Hint.of(
                        "hint.store-order",
                        culprit,
                        subject(first),
                        first.line(),
                        subject(second),
                        second.line(),
                        read.thread())
                    .citing(first, read, second));
  }

  /** The culprit's last look at a variable was out of date by the time that it went on. */
  private static Optional<Hint> testThenAct(TraceQuery trace, String culprit) {
    TraceQuery call = trace.lastCallOf(culprit);
    return call.reversed()
        .all(READS)
        .filter(read -> call.before(read).about(subject(read)).last(WRITES).isEmpty())
        .filter(read -> call.after(read).all(READS).noneMatch(again -> again.line() == read.line()))
        .flatMap(
            read ->
                trace
                    .after(read)
                    .notBy(culprit)
                    .about(subject(read))
                    .all(WRITES)
                    .map(write -> readAndWrite("hint.test-then-act", read, write)))
        .findFirst();
  }

  /** A rival got through on a value that the culprit, already in its call, had yet to write. */
  private static Optional<Hint> tooEarly(TraceQuery trace, String culprit) {
    TraceQuery call = trace.lastCallOf(culprit);
    return call.all(WRITES)
        .filter(write -> call.before(write).about(subject(write)).last(WRITES).isEmpty())
        .flatMap(
            write -> {
              TraceQuery past = trace.before(write);
              TraceQuery rivals = past.by(culprit).last("trace.call").map(past::after).orElse(past);
              return rivals.notBy(culprit).about(subject(write)).last(READS).stream()
                  .filter(r -> past.after(r).by(r.thread()).last("trace.return.inside").isPresent())
                  .map(read -> readAndWrite("hint.too-early", read, write));
            })
        .findFirst();
  }

  private static Optional<Hint> serial(TraceQuery trace) {
    List<TraceStep> steps = trace.steps();
    boolean overlap =
        IntStream.range(1, steps.size())
            .filter(i -> !steps.get(i).thread().equals(steps.get(i - 1).thread()))
            .anyMatch(i -> !TraceQuery.is(steps.get(i - 1), TraceQuery.RETURNS));
    return overlap ? Optional.empty() : Optional.of(Hint.of("hint.serial"));
  }

  /** Returns a hint about a read, and another thread's later write of the same variable. */
  static Hint readAndWrite(String key, TraceStep read, TraceStep write) {
    return Hint.of(key, read.thread(), subject(read), read.line(), write.thread(), write.line())
        .citing(read, write);
  }
}
