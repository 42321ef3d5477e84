package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.syncgrade.engine.trace.TraceStep;

/**
 * Says what a {@link Passage} did, in a notation like Java's that needs no translation: {@code x ==
 * 1} was seen, {@code x = 1} was left behind, and {@code notify() -> T1} woke T1.
 */
final class Shorthand {
  private static final Set<String> READS =
      Set.of("trace.read", "trace.container.read", "trace.update.same");
  private static final Set<String> WRITES =
      Set.of("trace.write", "trace.container", "trace.update");

  /** The other steps, as formats of their arguments. */
  private static final Map<String, String> ACTIONS =
      Map.ofEntries(
          Map.entry("trace.lock", "lock(%s)"),
          Map.entry("trace.unlock", "unlock(%s)"),
          Map.entry("trace.acquire", "%s.acquire()"),
          Map.entry("trace.release", "%s.release()"),
          Map.entry("trace.receive", "%s.receive()"),
          Map.entry("trace.send", "%s.send()"),
          Map.entry("trace.cli", "disableInterrupts()"),
          Map.entry("trace.sti", "enableInterrupts()"),
          Map.entry("trace.signal", "%s.%s() -> %s"),
          Map.entry("trace.signal.unheard", "%s.%s() -> none"),
          Map.entry("trace.query", "%s.%s(): %s"),
          Map.entry("trace.unpark", "unpark(%s)"),
          Map.entry("trace.park.unparked", "park()"),
          Map.entry("trace.wakeUp", "%s.wakeUp()"));

  /** For each step that gives something back, the steps that take it. */
  private static final Map<String, Set<String>> TAKERS =
      Map.of(
          "trace.unlock", Set.of("trace.lock", "trace.relock"),
          "trace.wait", Set.of("trace.lock", "trace.relock"),
          "trace.release", Set.of("trace.acquire"),
          "trace.sti", Set.of("trace.cli", "trace.resume"),
          "trace.block", Set.of("trace.cli"));

  private Shorthand() {}

  static boolean covers(TraceStep step) {
    return READS.contains(key(step))
        || WRITES.contains(key(step))
        || ACTIONS.containsKey(key(step));
  }

  static String of(List<TraceStep> passage, List<TraceStep> trace) {
    List<TraceStep> steps = withoutPairs(passage);
    boolean returns = key(passage.get(passage.size() - 1)).startsWith("trace.return");
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      TraceStep step = steps.get(i);
      String action = ACTIONS.get(key(step));
      if (action != null) {
        parts.add(action.formatted(step.what().args().toArray()));
      } else if (WRITES.contains(key(step)) && !writes(steps.subList(i + 1, steps.size()), step)) {
        parts.add(variable(step, " = "));
      } else if (READS.contains(key(step))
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
  private static List<TraceStep> withoutPairs(List<TraceStep> passage) {
    List<TraceStep> steps = new ArrayList<>();
    for (TraceStep step : passage) {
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

  private static boolean givesBack(TraceStep step, TraceStep earlier) {
    List<String> given = step.what().args();
    List<String> taken = earlier.what().args();
    return TAKERS.getOrDefault(key(step), Set.of()).contains(key(earlier))
        && (given.isEmpty() || taken.isEmpty() || given.get(0).equals(taken.get(0)));
  }

  private static boolean othersWrite(List<TraceStep> trace, TraceStep access) {
    return writes(trace.stream().filter(s -> !s.thread().equals(access.thread())).toList(), access);
  }

  private static boolean writes(List<TraceStep> steps, TraceStep access) {
    return steps.stream()
        .filter(step -> WRITES.contains(key(step)))
        .anyMatch(step -> !Collections.disjoint(step.values().keySet(), access.values().keySet()));
  }

  private static String variable(TraceStep access, String sign) {
    return access.values().entrySet().stream()
        .map(entry -> entry.getKey() + sign + entry.getValue())
        .collect(Collectors.joining("; "));
  }

  private static String key(TraceStep step) {
    return step.what().key();
  }
}
