package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.RecordedStep;

/** Shortens a trace: a block of steps that comes again and again is shown once. */
final class Folding {
  private static final int LONGEST_BLOCK = 16;
  private static final int FEWEST_REPEATS = 4;
  private static final int MOST_LINES = 300;

  private Folding() {}

  static List<RecordedStep> fold(List<RecordedStep> steps) {
    List<RecordedStep> folded = new ArrayList<>();
    int start = 0;
    while (start < steps.size()) {
      int length = 1;
      while (length <= LONGEST_BLOCK && repeats(steps, start, length) < FEWEST_REPEATS) {
        length++;
      }
      if (length > LONGEST_BLOCK) {
        folded.add(steps.get(start++));
      } else {
        int times = repeats(steps, start, length);
        RecordedStep first = steps.get(start);
        RecordedStep last = steps.get(start + times * length - 1);
        if (length == 1 && first.is(EventKind.START)) {
          // A start that "repeats" would read as if one thread were started again.
          Event all = EventKind.START_MANY.of(first.subject(), times - 1);
          folded.add(
              new RecordedStep(
                  first.thread(), first.file(), first.line(), all, Map.of(), last.threads()));
        } else {
          folded.addAll(steps.subList(start, start + length));
          folded.add(gap(last, EventKind.REPEAT.of(length, times - 1)));
        }
        start += times * length;
      }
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
