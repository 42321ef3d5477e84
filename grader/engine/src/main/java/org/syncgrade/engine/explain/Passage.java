package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

/** Steps that one thread takes in one call, with no other thread in between. */
record Passage(List<TraceStep> steps) {
  private static final Map<String, String> OPENINGS =
      Map.of(
          "trace.call",
          "call",
          "trace.relock",
          "wake",
          "trace.resume",
          "wake",
          "trace.work.end",
          "work");
  private static final Map<String, String> ENDINGS =
      Map.of(
          "trace.return", "return",
          "trace.return.value", "value",
          "trace.return.inside", "inside",
          "trace.work.start", "work",
          "trace.wait", "wait",
          "trace.queue", "wait",
          "trace.block", "block");

  private static final Set<String> LEAVINGS = Set.of("trace.unlock", "trace.release", "trace.sti");

  /** Cuts a trace up. A step that is kept, or has no short form, is a passage of its own. */
  static List<Passage> split(List<TraceStep> trace, Set<TraceStep> kept) {
    List<Passage> passages = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= trace.size(); end++) {
      if (end == trace.size() || !continues(trace.get(end - 1), trace.get(end), kept)) {
        passages.add(new Passage(trace.subList(start, end)));
        start = end;
      }
    }
    return passages;
  }

  boolean runsUntilItReturnsOrWaits() {
    return OPENINGS.containsKey(key(steps.get(0))) && ENDINGS.containsKey(key(last()));
  }

  /** Returns it as one line. Where the thread is cut off, its last step shows the place. */
  List<TraceStep> folded(List<TraceStep> trace) {
    if (ENDINGS.containsKey(key(last())) || LEAVINGS.contains(key(last()))) {
      return steps.size() < 2 ? steps : List.of(line(trace));
    }
    return steps.size() < 3
        ? steps
        : List.of(new Passage(steps.subList(0, steps.size() - 1)).line(trace), last());
  }

  private TraceStep line(List<TraceStep> trace) {
    TraceStep first = steps.get(0);
    TraceStep last = last();
    String opening = OPENINGS.getOrDefault(key(first), "on");
    String ending = ENDINGS.getOrDefault(key(last), "on");
    Message what =
        Message.of(
            "passage." + opening + "." + ending,
            argument(first, 0),
            Shorthand.of(steps, trace),
            argument(last, 0),
            ending.equals("value") ? argument(last, 1) : last.line());
    Map<String, String> values = new LinkedHashMap<>();
    steps.forEach(step -> values.putAll(step.values()));
    return new TraceStep(last.thread(), "", 0, what, values, last.threads());
  }

  private TraceStep last() {
    return steps.get(steps.size() - 1);
  }

  private static boolean continues(TraceStep step, TraceStep next, Set<TraceStep> kept) {
    return step.thread().equals(next.thread())
        && !kept.contains(step)
        && !kept.contains(next)
        && (OPENINGS.containsKey(key(step)) || Shorthand.covers(step))
        && (ENDINGS.containsKey(key(next)) || Shorthand.covers(next));
  }

  private static String argument(TraceStep step, int index) {
    return index < step.what().args().size() ? step.what().args().get(index) : "";
  }

  private static String key(TraceStep step) {
    return step.what().key();
  }
}
