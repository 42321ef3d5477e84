package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.RecordedStep;

/**
 * Says what a {@link Passage} did, in a notation like Java's that needs no translation: {@code x ==
 * 1} was seen, {@code x = 1} was left behind, and {@code notify() -> T1} woke T1.
 */
final class Shorthand {
  private Shorthand() {}

  /** Returns the form of a step other than a read or a write, as a format of its parts. */
  private static @Nullable String action(RecordedStep step) {
    return switch (step.kind()) {
      case LOCK -> "lock(%s)";
      case UNLOCK -> "unlock(%s)";
      case ACQUIRE -> "%s.acquire()";
      case RELEASE -> "%s.release()";
      case RECEIVE -> "%s.receive()";
      case SEND -> "%s.send()";
      case INTERRUPTS_OFF -> "disableInterrupts()";
      case INTERRUPTS_ON -> "enableInterrupts()";
      case SIGNAL -> "%s.%s() -> %s";
      case SIGNAL_UNHEARD -> "%s.%s() -> none";
      case QUERY -> "%s.%s(): %s";
      case UNPARK -> "unpark(%s)";
      case PARK_UNPARKED -> "park()";
      case WAKE_UP -> "%s.wakeUp()";
      default -> null;
    };
  }

  static boolean covers(RecordedStep step) {
    return step.is(EventKind.READS) || step.is(EventKind.WRITES) || action(step) != null;
  }

  static String of(List<RecordedStep> passage, List<RecordedStep> trace) {
    List<RecordedStep> steps = withoutPairs(passage);
    RecordedStep last = passage.get(passage.size() - 1);
    boolean returns = last.is(EventKind.RETURN, EventKind.RETURN_VALUE, EventKind.RETURN_INSIDE);
    List<RecordedStep> others =
        trace.stream().filter(s -> !s.thread().equals(last.thread())).toList();
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      RecordedStep step = steps.get(i);
      String action = action(step);
      if (action != null) {
        parts.add(action.formatted(step.event().message().args().toArray()));
      } else if (step.is(EventKind.WRITES) && !writes(steps.subList(i + 1, steps.size()), step)) {
        parts.add(variable(step, " = "));
      } else if (step.is(EventKind.READS)
          && !writes(steps, step)
          && !parts.contains(variable(step, " == "))
          && (!returns || writes(others, step))) {
        parts.add(variable(step, " == "));
      }
    }
    parts.replaceAll(part -> part.replaceFirst("^this\\.", ""));
    return parts.isEmpty() ? "{...}" : "{" + String.join("; ", parts) + "}";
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
    boolean same = earlier.subject().isEmpty() || step.subject().equals(earlier.subject());
    return (same || step.subject().isEmpty())
        && switch (step.kind()) {
          case UNLOCK, WAIT -> earlier.is(EventKind.LOCKS);
          case RELEASE -> earlier.is(EventKind.ACQUIRE);
          case INTERRUPTS_ON -> earlier.is(EventKind.INTERRUPTS_OFF, EventKind.RESUME);
          case BLOCK -> earlier.is(EventKind.INTERRUPTS_OFF);
          default -> false;
        };
  }

  private static boolean writes(List<RecordedStep> steps, RecordedStep access) {
    return steps.stream()
        .anyMatch(s -> s.is(EventKind.WRITES) && s.subject().equals(access.subject()));
  }

  private static String variable(RecordedStep access, String sign) {
    return access.subject() + sign + access.values().get(access.subject());
  }
}
