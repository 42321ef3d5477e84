package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.List;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

/** Shortens a trace: a block of steps that comes again and again is shown once. */
final class Folding {
  private static final int LONGEST_BLOCK = 16;
  private static final int FEWEST_REPEATS = 4;
  private static final int MOST_LINES = 300;

  private Folding() {}

  static List<TraceStep> fold(List<TraceStep> steps) {
    List<TraceStep> folded = new ArrayList<>();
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
        folded.addAll(steps.subList(start, start + length));
        start += times * length;
        folded.add(gap(steps.get(start - 1), Message.of("trace.repeat", length, times - 1)));
      }
    }
    int surplus = folded.size() - MOST_LINES;
    if (surplus > 0) {
      List<TraceStep> middle = folded.subList(MOST_LINES / 3, MOST_LINES / 3 + surplus);
      TraceStep last = middle.get(surplus - 1);
      middle.clear();
      middle.add(gap(last, Message.of("trace.omitted", surplus)));
    }
    return folded;
  }

  private static int repeats(List<TraceStep> steps, int start, int length) {
    int end = start + length;
    while (end < steps.size() && isLike(steps.get(end), steps.get(end - length))) {
      end++;
    }
    return (end - start) / length;
  }

  private static boolean isLike(TraceStep one, TraceStep other) {
    return one.line() == other.line()
        && one.thread().equals(other.thread())
        && one.what().key().equals(other.what().key())
        && one.values().keySet().equals(other.values().keySet());
  }

  private static TraceStep gap(TraceStep last, Message what) {
    return new TraceStep(last.thread(), "", 0, what, last.values(), last.threads());
  }
}
