package org.syncgrade.engine.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A {@link TraceStep} whose event has not been put into words yet. */
public record RecordedStep(
    String thread,
    String file,
    int line,
    Event event,
    Map<String, String> values,
    List<ThreadState> threads) {

  /** Returns the kind of its event. */
  public EventKind kind() {
    return event.kind();
  }

  /** Tells whether its event is of one of these kinds. */
  public boolean is(EventKind... kinds) {
    return Arrays.asList(kinds).contains(kind());
  }

  /** Tells whether its event is of one of these kinds. */
  public boolean is(Set<EventKind> kinds) {
    return kinds.contains(kind());
  }

  /** Returns the name of what it concerns, or an empty text. */
  public String subject() {
    return event.text(Event.Part.SUBJECT);
  }

  /** Returns the name of the Java method that it called, or an empty text. */
  public String method() {
    return event.text(Event.Part.METHOD);
  }

  /** Puts it into words. */
  public TraceStep shown() {
    return new TraceStep(thread, file, line, event.message(), values, threads);
  }
}
