package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.ASLEEP;
import static org.syncgrade.engine.trace.EventKind.BLOCKED;
import static org.syncgrade.engine.trace.EventKind.BLOCKED_HOLDING;
import static org.syncgrade.engine.trace.EventKind.CALL;
import static org.syncgrade.engine.trace.EventKind.OMITTED;
import static org.syncgrade.engine.trace.EventKind.RETURN;
import static org.syncgrade.engine.trace.EventKind.RETURN_INSIDE;
import static org.syncgrade.engine.trace.EventKind.RETURN_VALUE;
import static org.syncgrade.engine.trace.EventKind.SPINNING;
import static org.syncgrade.engine.trace.EventKind.WORK_END;
import static org.syncgrade.engine.trace.EventKind.WORK_START;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.checks.Call;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.RecordedStep;
import org.syncgrade.engine.trace.ThreadState;

/** A trace, with the questions that hints ask of it. Steps are told apart by their position. */
record TraceQuery(List<RecordedStep> steps) {
  static final Set<EventKind> RETURNS = Set.of(RETURN, RETURN_VALUE, RETURN_INSIDE, WORK_START);

  /** The closing lines for the threads that cannot move. */
  static final Set<EventKind> LEFT_BLOCKED = Set.of(ASLEEP, BLOCKED, BLOCKED_HOLDING);

  Stream<RecordedStep> all(EventKind... kinds) {
    return all(Set.of(kinds));
  }

  Stream<RecordedStep> all(Set<EventKind> kinds) {
    return steps.stream().filter(step -> kinds.contains(step.kind()));
  }

  Optional<RecordedStep> last(EventKind... kinds) {
    return last(Set.of(kinds));
  }

  Optional<RecordedStep> last(Set<EventKind> kinds) {
    return all(kinds).reduce((earlier, later) -> later);
  }

  TraceQuery by(String thread) {
    return where(step -> step.thread().equals(thread));
  }

  TraceQuery notBy(String thread) {
    return where(step -> !step.thread().equals(thread));
  }

  TraceQuery about(String subject) {
    return where(step -> !subject.isEmpty() && step.subject().equals(subject));
  }

  TraceQuery after(RecordedStep step) {
    return new TraceQuery(steps.subList(position(step) + 1, steps.size()));
  }

  TraceQuery before(RecordedStep step) {
    return new TraceQuery(steps.subList(0, position(step)));
  }

  TraceQuery reversed() {
    List<RecordedStep> reversed = new ArrayList<>(steps);
    Collections.reverse(reversed);
    return new TraceQuery(reversed);
  }

  /** Returns the steps of a thread in its latest call, or all of them if it makes no calls. */
  TraceQuery lastCallOf(String thread) {
    TraceQuery own = by(thread);
    return own.last(CALL).map(own::after).orElse(own);
  }

  /** Tells whether a thread's latest call has taken it inside. */
  boolean isInside(String thread) {
    return lastCallOf(thread)
        .last(RETURN_INSIDE, WORK_START, WORK_END)
        .filter(step -> !step.is(WORK_END))
        .isPresent();
  }

  /** Returns the steps of all threads since one of them began its latest call. */
  TraceQuery sinceLastCallOf(String thread) {
    return by(thread).last(CALL).map(this::after).orElse(this);
  }

  /** Tells whether a thread was inside already when it began its latest call. */
  boolean calledFromInside(String thread) {
    return by(thread).last(CALL).filter(call -> before(call).isInside(thread)).isPresent();
  }

  /** Returns the name of the method that a thread called last. */
  String lastMethodOf(String thread) {
    return by(thread)
        .last(CALL)
        .map(
            step -> step.event().get(Event.Part.SUBJECT) instanceof Call<?> call ? call.name() : "")
        .orElse("");
  }

  /** Tells whether the threads call a solution. Most patterns mean something only within a call. */
  boolean hasCalls() {
    return all(CALL).findAny().isPresent();
  }

  boolean hasReturn() {
    return last(RETURNS).isPresent();
  }

  /** Tells whether some thread ends up blocked or spinning. */
  boolean isLeftWaiting() {
    return last(LEFT_BLOCKED).or(() -> last(SPINNING)).isPresent();
  }

  /** Returns what the threads hold and await at the end. */
  List<ThreadState> ending() {
    return steps.isEmpty() ? List.of() : steps.get(steps.size() - 1).threads();
  }

  /** Tells whether a step is missing, so that "never" cannot be read from it. */
  boolean hasGap() {
    return last(OMITTED).isPresent();
  }

  private TraceQuery where(Predicate<RecordedStep> test) {
    return new TraceQuery(steps.stream().filter(test).toList());
  }

  @SuppressWarnings("ReferenceEquality") // Two laps of a loop are equal, yet not the same step.
  private int position(RecordedStep step) {
    return IntStream.range(0, steps.size())
        .filter(i -> steps.get(i) == step)
        .findFirst()
        .orElseThrow();
  }
}
