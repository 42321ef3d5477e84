package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.RecordedStep;

/**
 * Says what a {@link Passage} did, in a notation like Java's that needs no translation: {@code x ==
 * 1} was seen, {@code x = 1} was left behind, and {@code notify() -> T1} woke T1.
 */
final class Shorthand {
  /** The steps other than reads and writes, as formats of their parts. */
  private static final Map<EventKind, String> ACTIONS =
      Map.ofEntries(
          Map.entry(EventKind.LOCK, "lock(%s)"),
          Map.entry(EventKind.UNLOCK, "unlock(%s)"),
          Map.entry(EventKind.ACQUIRE, "%s.acquire()"),
          Map.entry(EventKind.RELEASE, "%s.release()"),
          Map.entry(EventKind.RECEIVE, "%s.receive()"),
          Map.entry(EventKind.SEND, "%s.send()"),
          Map.entry(EventKind.INTERRUPTS_OFF, "disableInterrupts()"),
          Map.entry(EventKind.INTERRUPTS_ON, "enableInterrupts()"),
          Map.entry(EventKind.SIGNAL, "%s.%s() -> %s"),
          Map.entry(EventKind.SIGNAL_UNHEARD, "%s.%s() -> none"),
          Map.entry(EventKind.QUERY, "%s.%s(): %s"),
          Map.entry(EventKind.UNPARK, "unpark(%s)"),
          Map.entry(EventKind.PARK_UNPARKED, "park()"),
          Map.entry(EventKind.WAKE_UP, "%s.wakeUp()"));

  /** For each step that gives something back, the steps that take it. */
  private static final Map<EventKind, Set<EventKind>> TAKERS =
      Map.of(
          EventKind.UNLOCK, EventKind.LOCKS,
          EventKind.WAIT, EventKind.LOCKS,
          EventKind.RELEASE, Set.of(EventKind.ACQUIRE),
          EventKind.INTERRUPTS_ON, Set.of(EventKind.INTERRUPTS_OFF, EventKind.RESUME),
          EventKind.BLOCK, Set.of(EventKind.INTERRUPTS_OFF));

  private Shorthand() {}

  static boolean covers(RecordedStep step) {
    return EventKind.READS.contains(step.kind())
        || EventKind.WRITES.contains(step.kind())
        || ACTIONS.containsKey(step.kind());
  }

  static String of(List<RecordedStep> passage, List<RecordedStep> trace) {
    List<RecordedStep> steps = withoutPairs(passage);
    boolean returns =
        passage
            .get(passage.size() - 1)
            .is(EventKind.RETURN, EventKind.RETURN_VALUE, EventKind.RETURN_INSIDE);
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      RecordedStep step = steps.get(i);
      String action = ACTIONS.get(step.kind());
      if (action != null) {
        parts.add(action.formatted(step.event().message().args().toArray()));
      } else if (EventKind.WRITES.contains(step.kind())
          && !writes(steps.subList(i + 1, steps.size()), step)) {
        parts.add(variable(step, " = "));
      } else if (EventKind.READS.contains(step.kind())
          && !writes(steps, step)
          && !parts.contains(variable(step, " == "))
          && (!returns || othersWrite(trace, step))) {
        parts.add(variable(step, " == "));
      }
    }
    return parts.isEmpty()
        ? "{...}"
        : parts.stream()
            .map(part -> part.replaceFirst("^this\\.", ""))
            .collect(Collectors.joining("; ", "{", "}"));
  }

  /** What is taken and given back within the passage leaves no mark on other threads. */
  private static List<RecordedStep> withoutPairs(List<RecordedStep> passage) {
    List<RecordedStep> steps = new ArrayList<>();
    for (RecordedStep step : passage) {
      int taker = steps.size() - 1;
      while (taker >= 0 && !givesBack(step, steps.get(taker))) {
        taker--;
      }
      if (taker < 0) {
        steps.add(step);
      } else {
        steps.remove(taker);
      }
    }
    return steps;
  }

  private static boolean givesBack(RecordedStep step, RecordedStep earlier) {
    String given = step.subject();
    String taken = earlier.subject();
    return TAKERS.getOrDefault(step.kind(), Set.of()).contains(earlier.kind())
        && (given.isEmpty() || taken.isEmpty() || given.equals(taken));
  }

  private static boolean othersWrite(List<RecordedStep> trace, RecordedStep access) {
    return writes(trace.stream().filter(s -> !s.thread().equals(access.thread())).toList(), access);
  }

  private static boolean writes(List<RecordedStep> steps, RecordedStep access) {
    return steps.stream()
        .filter(step -> EventKind.WRITES.contains(step.kind()))
        .anyMatch(step -> !Collections.disjoint(step.values().keySet(), access.values().keySet()));
  }

  private static String variable(RecordedStep access, String sign) {
    return access.values().entrySet().stream()
        .map(entry -> entry.getKey() + sign + entry.getValue())
        .collect(Collectors.joining("; "));
  }
}
