package org.syncgrade.engine.trace;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one step did, in the student's names. Hints read events; a message is made of one last. */
public record Event(EventKind kind, List<Object> values) {
  /** What a value means. */
  public enum Part {
    /** The variable, object, thread or call that the event concerns. */
    SUBJECT,
    METHOD,
    /** What was there before an update. */
    BEFORE,
    /** What was read, written, returned, thrown or left. */
    VALUE,
    /** A list: the threads that were woken, or the locks that are held. */
    NAMES,
    /** How many steps repeat. */
    LENGTH,
    COUNT
  }

  /** Returns a part, or null if this kind of event has none such. */
  public @Nullable Object get(Part part) {
    int position = kind.parts.indexOf(part);
    return position < 0 ? null : values.get(position);
  }

  /** Returns a part as text, which is empty if this kind of event has none such. */
  public String text(Part part) {
    Object value = get(part);
    return value instanceof List<?> names
        ? names.stream().map(String::valueOf).collect(Collectors.joining(", "))
        : Objects.toString(value, "");
  }

  /** Returns a part that is a number. */
  public int number(Part part) {
    return (Integer) requireNonNull(get(part));
  }

  /** Returns the sentence that shows it. */
  public Message message() {
    return new Message(kind.key, kind.parts.stream().map(this::text).toList());
  }
}
