package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.syncgrade.engine.trace.TraceStep;

/** Drops the reads that tell no story: those of a thread that holds a lock and runs undisturbed. */
final class Condensing {
  private static final Set<String> STARTS = Set.of("trace.lock", "trace.relock");
  private static final Set<String> ENDS = Set.of("trace.unlock", "trace.wait");

  private Condensing() {}

  static List<TraceStep> condense(List<TraceStep> steps) {
    List<TraceStep> kept = new ArrayList<>();
    int start = 0;
    while (start < steps.size()) {
      int end = endOfSection(steps, start);
      for (int i = start; i <= end; i++) {
        // What a thread read just before it waits is why it waits.
        boolean reason = i > start && is(steps.get(end), "trace.wait") && onlyReads(steps, i, end);
        if (end == start || reason || !isRead(steps.get(i))) {
          kept.add(steps.get(i));
        }
      }
      start = end + 1;
    }
    return kept;
  }

  /** Returns the last step of an undisturbed critical section that starts here, or else start. */
  private static int endOfSection(List<TraceStep> steps, int start) {
    TraceStep first = steps.get(start);
    for (int i = start + 1; STARTS.contains(first.what().key()) && i < steps.size(); i++) {
      if (!steps.get(i).thread().equals(first.thread())) {
        break;
      }
      if (ENDS.contains(steps.get(i).what().key())) {
        return i;
      }
    }
    return start;
  }

  private static boolean onlyReads(List<TraceStep> steps, int start, int end) {
    return steps.subList(start, end).stream().allMatch(Condensing::isRead);
  }

  private static boolean isRead(TraceStep step) {
    return is(step, "trace.read") || is(step, "trace.container.read");
  }

  private static boolean is(TraceStep step, String key) {
    return step.what().key().equals(key);
  }
}
