package org.syncgrade.app.intake.match;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.engine.trace.Message;

/**
 * How a hand-in came to its student, or why it did not.
 *
 * @param team the team whose work it is, or empty
 * @param reasons the evidence, or the sentence that says what is wrong with it. For a student with
 *     no hand-in, why one may be theirs after all
 * @param candidates the likeliest students of a hand-in that is not matched to the roster
 * @param unknownGroup whether it may be the work of further students, whom no list names
 */
public record Match(
    Kind kind, String team, List<Message> reasons, List<Student> candidates, boolean unknownGroup) {
  /** The ways. */
  public enum Kind {
    /** The evidence points at this student. */
    OWN,
    /** The evidence points at their team, or at the only member who handed in. */
    TEAM,
    /** The instructor said whose it is. */
    SETTLED,
    /** There is no list of students, so the hand-in stands for itself. */
    NO_LIST,
    UNMATCHED,
    /** The instructor said that it is nobody's. */
    NOBODY,
    NO_HAND_IN;

    /** Returns its name in {@code hand-ins.csv}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Returns a match that needs no evidence. */
  public static Match of(Kind kind) {
    return new Match(kind, "", List.of(), List.of(), false);
  }

  /** Whether the hand-in has no student, so that its grade must go nowhere. */
  public boolean isStray() {
    return kind == Kind.UNMATCHED || kind == Kind.NOBODY;
  }

  /** Returns the candidates, for a message. */
  public String likeliest() {
    return candidates.stream().map(Student::who).collect(Collectors.joining(" / "));
  }
}
