package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.RecordedStep;
import org.syncgrade.engine.trace.TraceStep;

/**
 * Brings a long trace towards {@link #LINES} lines, by putting what a thread does undisturbed on
 * one line. Every switch between threads stays visible, and the end keeps its detail longest.
 */
public final class Abridging {
  /** A trace of this length is left as it is. */
  public static final int LINES = 20;

  /** Whole calls lose little by folding, so they make room for the lines that wrap. */
  private static final int COMFORTABLE = 16;

  private static final int OPENING_LINES = 5;

  private Abridging() {}

  /**
   * Returns the trace in words, abridged if it is long.
   *
   * @param cited steps of the trace that keep their own line, since a sentence refers to them
   */
  public static List<TraceStep> abridge(List<RecordedStep> trace, Collection<RecordedStep> cited) {
    if (trace.size() <= LINES) {
      return new Passage(trace).shown();
    }
    List<Passage> passages = Passage.split(trace, kept(trace, cited));
    List<List<TraceStep>> lines = new ArrayList<>(passages.stream().map(Passage::shown).toList());
    int finale = passages.size() - 1;
    while (finale > 0 && passages.get(finale).steps().size() == 1) {
      finale--;
    }
    for (int i = 0; i < finale && length(lines) > COMFORTABLE; i++) {
      if (passages.get(i).runsUntilItReturnsOrWaits()) {
        lines.set(i, passages.get(i).folded(trace));
      }
    }
    for (int i = 0; i <= finale && length(lines) > LINES; i++) {
      lines.set(i, passages.get(i).folded(trace));
    }
    List<EventKind> kinds = new ArrayList<>();
    for (int i = 0; i < passages.size(); i++) {
      // Gaps and landmarks are passages of their own.
      kinds.addAll(Collections.nCopies(lines.get(i).size(), passages.get(i).steps().get(0).kind()));
    }
    return widenGap(new ArrayList<>(lines.stream().flatMap(List::stream).toList()), kinds);
  }

  /** Of a run that is too long to show whole, the start and the end are enough. */
  private static List<TraceStep> widenGap(List<TraceStep> lines, List<EventKind> kinds) {
    int resume = lines.size() - (LINES - OPENING_LINES - 1);
    List<EventKind> hidden =
        resume > OPENING_LINES ? kinds.subList(OPENING_LINES, resume) : List.of();
    boolean landmark = hidden.contains(EventKind.CYCLE) || hidden.contains(EventKind.PAUSED);
    if (hidden.contains(EventKind.OMITTED) && !landmark) {
      List<TraceStep> middle = lines.subList(OPENING_LINES, resume);
      middle.set(0, Passage.summary(middle, Message.of("passage.gap")));
      middle.subList(1, middle.size()).clear();
    }
    return lines;
  }

  private static int length(List<List<TraceStep>> lines) {
    return lines.stream().mapToInt(List::size).sum();
  }

  /** A line that says "the last three steps repeat" cites those three. */
  private static Set<RecordedStep> kept(List<RecordedStep> trace, Collection<RecordedStep> cited) {
    Set<RecordedStep> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    kept.addAll(cited);
    for (int i = 0; i < trace.size(); i++) {
      if (trace.get(i).is(EventKind.REPEAT)) {
        int length = trace.get(i).event().number(Event.Part.LENGTH);
        kept.addAll(trace.subList(Math.max(0, i - length), i));
      }
    }
    return kept;
  }
}
