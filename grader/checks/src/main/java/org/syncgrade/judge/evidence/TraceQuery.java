package org.syncgrade.judge.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;

/** A trace, with the questions that hints ask of it. Steps are told apart by their position. */
public record TraceQuery(List<TraceStep> steps) {
  static final String[] READS = {"trace.read", "trace.container.read", "trace.update.same"};
  static final String[] WRITES = {"trace.write", "trace.container", "trace.update"};

  static final String[] RETURNS = {
    "trace.return", "trace.return.value", "trace.return.inside", "trace.work.start"
  };

  /** The closing lines for the threads that cannot move. */
  static final String[] BLOCKED = {"trace.asleep", "trace.blocked", "trace.blocked.holding"};

  static boolean is(TraceStep step, String... keys) {
    return List.of(keys).contains(step.what().key());
  }

  /** Returns the variable, lock or semaphore that a step concerns. */
  static String subject(TraceStep step) {
    return step.what().args().get(0);
  }

  Stream<TraceStep> all(String... keys) {
    return steps.stream().filter(step -> is(step, keys));
  }

  Optional<TraceStep> last(String... keys) {
    return all(keys).reduce((earlier, later) -> later);
  }

  TraceQuery by(String thread) {
    return where(step -> step.thread().equals(thread));
  }

  TraceQuery notBy(String thread) {
    return where(step -> !step.thread().equals(thread));
  }

  TraceQuery about(String subject) {
    return where(step -> !step.what().args().isEmpty() && subject(step).equals(subject));
  }

  TraceQuery after(TraceStep step) {
    return new TraceQuery(steps.subList(position(step) + 1, steps.size()));
  }

  TraceQuery before(TraceStep step) {
    return new TraceQuery(steps.subList(0, position(step)));
  }

  TraceQuery reversed() {
    List<TraceStep> reversed = new ArrayList<>(steps);
    Collections.reverse(reversed);
    return new TraceQuery(reversed);
  }

  /** Returns the steps of a thread in its latest call. */
  TraceQuery lastCallOf(String thread) {
    TraceQuery own = by(thread);
    return own.last("trace.call").map(own::after).orElse(own);
  }

  /** Tells whether a thread's latest call has taken it inside. */
  boolean isInside(String thread) {
    return lastCallOf(thread)
        .last("trace.return.inside", "trace.work.start", "trace.work.end")
        .filter(step -> !is(step, "trace.work.end"))
        .isPresent();
  }

  /** Returns the steps of all threads since one of them began its latest call. */
  TraceQuery sinceLastCallOf(String thread) {
    return by(thread).last("trace.call").map(this::after).orElse(this);
  }

  /** Tells whether a thread was inside already when it began its latest call. */
  boolean calledFromInside(String thread) {
    return by(thread).last("trace.call").filter(call -> before(call).isInside(thread)).isPresent();
  }

  /** Returns the name of the method that a thread called last. */
  String lastMethodOf(String thread) {
    return by(thread)
        .last("trace.call")
        .map(call -> subject(call).replaceFirst("\\(.*", ""))
        .orElse("");
  }

  boolean hasReturn() {
    return last(RETURNS).isPresent();
  }

  /** Tells whether some thread ends up blocked or spinning. */
  boolean isLeftWaiting() {
    return last(BLOCKED).or(() -> last("trace.spinning")).isPresent();
  }

  /** Returns what the threads hold and await at the end. */
  List<ThreadState> ending() {
    return steps.isEmpty() ? List.of() : steps.get(steps.size() - 1).threads();
  }

  /** Tells whether a step is missing, so that "never" cannot be read from it. */
  boolean hasGap() {
    return last("trace.omitted").isPresent();
  }

  private TraceQuery where(Predicate<TraceStep> test) {
    return new TraceQuery(steps.stream().filter(test).toList());
  }

  @SuppressWarnings("ReferenceEquality") // Two laps of a loop are equal, yet not the same step.
  private int position(TraceStep step) {
    return IntStream.range(0, steps.size())
        .filter(i -> steps.get(i) == step)
        .findFirst()
        .orElseThrow();
  }
}
