package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.ASLEEP;
import static org.syncgrade.engine.trace.EventKind.BLOCKED;
import static org.syncgrade.engine.trace.EventKind.BLOCKED_HOLDING;
import static org.syncgrade.engine.trace.EventKind.CALL;
import static org.syncgrade.engine.trace.EventKind.OMITTED;
import static org.syncgrade.engine.trace.EventKind.RETURN;
import static org.syncgrade.engine.trace.EventKind.RETURN_INSIDE;
import static org.syncgrade.engine.trace.EventKind.RETURN_VALUE;
import static org.syncgrade.engine.trace.EventKind.WORK_END;
import static org.syncgrade.engine.trace.EventKind.WORK_START;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.RecordedStep;
import org.syncgrade.engine.trace.ThreadState;

/**
 * A trace or a part of one, with the questions that hints ask of it. Steps are told apart by their
 * position. An answer that may be missing is a stream of at most one step.
 */
class TraceQuery {
  static final Set<EventKind> RETURNS = Set.of(RETURN, RETURN_VALUE, RETURN_INSIDE, WORK_START);

  /** The closing lines for the threads that cannot move. */
  static final Set<EventKind> LEFT_BLOCKED = Set.of(ASLEEP, BLOCKED, BLOCKED_HOLDING);

  final List<RecordedStep> steps;

  TraceQuery(List<RecordedStep> steps) {
    this.steps = steps;
  }

  Stream<RecordedStep> all(EventKind... kinds) {
    return all(Set.of(kinds));
  }

  Stream<RecordedStep> all(Set<EventKind> kinds) {
    return steps.stream().filter(step -> step.is(kinds));
  }

  Stream<RecordedStep> last(EventKind... kinds) {
    return last(Set.of(kinds));
  }

  Stream<RecordedStep> last(Set<EventKind> kinds) {
    return all(kinds).reduce((earlier, later) -> later).stream();
  }

  Stream<RecordedStep> latestFirst(Set<EventKind> kinds) {
    return all(kinds).sorted(Comparator.comparingInt(this::position).reversed());
  }

  boolean has(EventKind... kinds) {
    return has(Set.of(kinds));
  }

  boolean has(Set<EventKind> kinds) {
    return all(kinds).findAny().isPresent();
  }

  TraceQuery by(String thread) {
    return where(step -> step.thread().equals(thread));
  }

  TraceQuery notBy(String thread) {
    return where(step -> !step.thread().equals(thread));
  }

  /** Returns the steps that concern the same variable, object or thread as this one. */
  TraceQuery about(RecordedStep step) {
    return where(other -> !other.subject().isEmpty() && other.subject().equals(step.subject()));
  }

  TraceQuery after(RecordedStep step) {
    return new TraceQuery(steps.subList(position(step) + 1, steps.size()));
  }

  /** Returns what a step's own thread did after it. */
  TraceQuery sequel(RecordedStep step) {
    return after(step).by(step.thread());
  }

  TraceQuery before(RecordedStep step) {
    return new TraceQuery(steps.subList(0, position(step)));
  }

  /** Returns the steps of all threads since one of them last did such a thing, if it ever did. */
  TraceQuery since(String thread, EventKind... kinds) {
    return by(thread).last(kinds).map(this::after).findAny().orElse(this);
  }

  /** Returns the steps of a thread in its latest call, or all of them if it makes no calls. */
  TraceQuery lastCallOf(String thread) {
    return since(thread, CALL).by(thread);
  }

  /** Tells whether a thread's latest call has taken it inside. */
  boolean isInside(String thread) {
    return lastCallOf(thread).since(thread, WORK_END).has(RETURN_INSIDE, WORK_START);
  }

  /** Tells whether a thread was inside already when it began its latest call. */
  boolean calledFromInside(String thread) {
    return by(thread).last(CALL).anyMatch(call -> before(call).isInside(thread));
  }

  /** Returns what the threads hold and await at the end. */
  List<ThreadState> ending() {
    return steps.isEmpty() ? List.of() : steps.get(steps.size() - 1).threads();
  }

  /** Tells whether a step is missing, so that "never" cannot be read from it. */
  boolean hasGap() {
    return has(OMITTED);
  }

  private TraceQuery where(Predicate<RecordedStep> test) {
    return new TraceQuery(steps.stream().filter(test).toList());
  }

  @SuppressWarnings("ReferenceEquality") // Two laps of a loop are equal, yet not the same step.
  private int position(RecordedStep step) {
    return IntStream.range(0, steps.size()).filter(i -> steps.get(i) == step).min().orElseThrow();
  }
}
