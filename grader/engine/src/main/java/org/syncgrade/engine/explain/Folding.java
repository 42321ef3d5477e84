package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.RecordedStep;

/** Leaves out of a trace what tells no story: undisturbed reads under a lock, and repetitions. */
final class Folding {
  private static final int LONGEST_BLOCK = 16;
  private static final int FEWEST_REPEATS = 4;
  private static final int MOST_LINES = 300;

  private Folding() {}

  static List<RecordedStep> fold(List<RecordedStep> all) {
    List<RecordedStep> steps = withoutLockedReads(all);
    List<RecordedStep> folded = new ArrayList<>();
    int start = 0;
    while (start < steps.size()) {
      int length = 1;
      while (length <= LONGEST_BLOCK && repeats(steps, start, length) < FEWEST_REPEATS) {
        length++;
      }
      if (length > LONGEST_BLOCK) {
        folded.add(steps.get(start++));
        continue;
      }
      int times = repeats(steps, start, length);
      RecordedStep first = steps.get(start);
      RecordedStep last = steps.get(start + times * length - 1);
      if (length == 1 && first.is(EventKind.START)) {
        // A start that "repeats" would read as if one thread were started again.
        Event many = EventKind.START_MANY.of(first.subject(), times - 1);
        folded.add(
            new RecordedStep(
                last.thread(), first.file(), last.line(), many, Map.of(), last.threads()));
      } else {
        folded.addAll(steps.subList(start, start + length));
        folded.add(gap(last, EventKind.REPEAT.of(length, times - 1)));
      }
      start += times * length;
    }
    int surplus = folded.size() - MOST_LINES;
    if (surplus > 0) {
      List<RecordedStep> middle = folded.subList(MOST_LINES / 3, MOST_LINES / 3 + surplus);
      RecordedStep last = middle.get(surplus - 1);
      middle.clear();
      middle.add(gap(last, EventKind.OMITTED.of(surplus)));
    }
    return folded;
  }

  /**
   * Drops the reads between taking a lock and giving it up, unless another thread moved meanwhile.
   */
  private static List<RecordedStep> withoutLockedReads(List<RecordedStep> steps) {
    List<RecordedStep> kept = new ArrayList<>();
    int section = -1;
    for (RecordedStep step : steps) {
      if (section < 0 || !kept.get(section).thread().equals(step.thread())) {
        section = step.is(EventKind.LOCKS) ? kept.size() : -1;
      } else if (step.is(EventKind.UNLOCK, EventKind.WAIT)) {
        int end = kept.size();
        // What a thread read just before it waits is why it waits.
        while (step.is(EventKind.WAIT) && isRead(kept.get(end - 1))) {
          end--;
        }
        kept.subList(section, end).removeIf(Folding::isRead);
        section = -1;
      }
      kept.add(step);
    }
    return kept;
  }

  private static boolean isRead(RecordedStep step) {
    return step.is(EventKind.READ, EventKind.CONTAINER_READ);
  }

  private static int repeats(List<RecordedStep> steps, int start, int length) {
    int end = start + length;
    while (end < steps.size() && isLike(steps.get(end), steps.get(end - length))) {
      end++;
    }
    return (end - start) / length;
  }

  private static boolean isLike(RecordedStep one, RecordedStep other) {
    return one.line() == other.line()
        && one.thread().equals(other.thread())
        && one.kind() == other.kind()
        && one.values().keySet().equals(other.values().keySet());
  }

  private static RecordedStep gap(RecordedStep last, Event what) {
    return new RecordedStep(last.thread(), "", 0, what, last.values(), last.threads());
  }
}
