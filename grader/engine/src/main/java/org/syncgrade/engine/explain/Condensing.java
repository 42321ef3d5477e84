package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.List;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.RecordedStep;

/** Drops the reads that tell no story: those of a thread that holds a lock and runs undisturbed. */
final class Condensing {
  private Condensing() {}

  static List<RecordedStep> condense(List<RecordedStep> steps) {
    List<RecordedStep> kept = new ArrayList<>();
    int start = 0;
    while (start < steps.size()) {
      int end = endOfSection(steps, start);
      for (int i = start; i <= end; i++) {
        // What a thread read just before it waits is why it waits.
        boolean reason = i > start && steps.get(end).is(EventKind.WAIT) && onlyReads(steps, i, end);
        if (end == start || reason || !isRead(steps.get(i))) {
          kept.add(steps.get(i));
        }
      }
      start = end + 1;
    }
    return kept;
  }

  /** Returns the last step of an undisturbed critical section that starts here, or else start. */
  private static int endOfSection(List<RecordedStep> steps, int start) {
    RecordedStep first = steps.get(start);
    for (int i = start + 1; EventKind.LOCKS.contains(first.kind()) && i < steps.size(); i++) {
      if (!steps.get(i).thread().equals(first.thread())) {
        break;
      }
      if (steps.get(i).is(EventKind.UNLOCK, EventKind.WAIT)) {
        return i;
      }
    }
    return start;
  }

  private static boolean onlyReads(List<RecordedStep> steps, int start, int end) {
    return steps.subList(start, end).stream().allMatch(Condensing::isRead);
  }

  private static boolean isRead(RecordedStep step) {
    return step.is(EventKind.READ, EventKind.CONTAINER_READ);
  }
}
