package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.RecordedStep;
import org.syncgrade.engine.trace.TraceStep;

/** Steps that one thread takes in one call, with no other thread in between. */
record Passage(List<RecordedStep> steps) {
  private static final Map<EventKind, String> OPENINGS =
      Map.of(
          EventKind.CALL, "call",
          EventKind.RELOCK, "wake",
          EventKind.RESUME, "wake",
          EventKind.WORK_END, "work");
  private static final Map<EventKind, String> ENDINGS =
      Map.of(
          EventKind.RETURN, "return",
          EventKind.RETURN_VALUE, "value",
          EventKind.RETURN_INSIDE, "inside",
          EventKind.WORK_START, "work",
          EventKind.WAIT, "wait",
          EventKind.QUEUE, "wait",
          EventKind.BLOCK, "block");

  private static final Set<EventKind> LEAVINGS =
      Set.of(EventKind.UNLOCK, EventKind.RELEASE, EventKind.INTERRUPTS_ON);

  /** Cuts a trace up. A step that is kept, or has no short form, is a passage of its own. */
  static List<Passage> split(List<RecordedStep> trace, Set<RecordedStep> kept) {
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
    return OPENINGS.containsKey(steps.get(0).kind()) && ENDINGS.containsKey(last().kind());
  }

  List<TraceStep> shown() {
    return steps.stream().map(RecordedStep::shown).toList();
  }

  /** Returns it as one line. Where the thread is cut off, its last step shows the place. */
  List<TraceStep> folded(List<RecordedStep> trace) {
    if (ENDINGS.containsKey(last().kind()) || last().is(LEAVINGS)) {
      return steps.size() < 2 ? shown() : List.of(line(trace));
    }
    return steps.size() < 3
        ? shown()
        : List.of(new Passage(steps.subList(0, steps.size() - 1)).line(trace), last().shown());
  }

  private TraceStep line(List<RecordedStep> trace) {
    RecordedStep first = steps.get(0);
    RecordedStep last = last();
    String opening = OPENINGS.getOrDefault(first.kind(), "on");
    String key = "passage." + opening + "." + ENDINGS.getOrDefault(last.kind(), "on");
    Object end =
        last.is(EventKind.RETURN_VALUE) ? last.event().text(Event.Part.VALUE) : last.line();
    String body = Shorthand.of(steps, trace);
    return summary(shown(), Message.of(key, first.subject(), body, last.subject(), end));
  }

  /** Returns a line that stands for several, with the values and states that they leave. */
  static TraceStep summary(List<TraceStep> lines, Message what) {
    Map<String, String> values = new LinkedHashMap<>();
    lines.forEach(line -> values.putAll(line.values()));
    TraceStep last = lines.get(lines.size() - 1);
    return new TraceStep(last.thread(), "", 0, what, values, last.threads());
  }

  private RecordedStep last() {
    return steps.get(steps.size() - 1);
  }

  private static boolean continues(RecordedStep step, RecordedStep next, Set<RecordedStep> kept) {
    return step.thread().equals(next.thread())
        && !kept.contains(step)
        && !kept.contains(next)
        && (OPENINGS.containsKey(step.kind()) || Shorthand.covers(step))
        && (ENDINGS.containsKey(next.kind()) || Shorthand.covers(next));
  }
}
