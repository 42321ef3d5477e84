package org.syncgrade.app.scoring.gradebook;

import java.util.List;
import java.util.Locale;
import org.syncgrade.engine.trace.Message;

/**
 * Something for the instructor to look at. No student is shown it.
 *
 * @param students the keys of those whom it concerns; none if it is about the whole run
 * @param message a sentence that does not repeat the keys
 */
public record Concern(Kind kind, List<String> students, Message message) {
  /** The kinds, most urgent first. */
  public enum Kind {
    NEEDS_REVIEW,
    UNMARKED,
    UNMATCHED,
    OUT_OF_RANGE,
    /** Something to check before the upload is used. */
    UPLOAD,
    REFUSED,
    COMPILE_ERROR,
    /** A hand-in with no answer in it, or with a part that could not be read. */
    INCOMPLETE,
    NO_HAND_IN,
    IDENTICAL,
    OTHER;

    /** Returns the heading for concerns of this kind. */
    public Message title() {
      return Message.of("grades.concern." + name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
  }

  /** Returns a concern about one student. */
  public static Concern about(String student, Kind kind, String key, Object... args) {
    return new Concern(kind, List.of(student), Message.of(key, args));
  }

  /** Returns a concern about the whole run. */
  public static Concern general(String key, Object... args) {
    return new Concern(Kind.OTHER, List.of(), Message.of(key, args));
  }
}
