package org.syncgrade.app.intake.match;

import java.util.Optional;
import org.syncgrade.app.intake.Download;
import org.syncgrade.app.intake.roster.Student;

/**
 * One line of the grades: a student, their work, or both.
 *
 * @param key the student's id, else the entry's name; a valid folder name, unique in the class
 * @param student empty if there is no list of students, or the work is not matched
 * @param work empty if the student handed in nothing
 */
public record RosterMatch(
    String key, Optional<Student> student, Optional<Download.Entry> work, Match match) {
  /** Returns the name from the roster, else that from the download, else nothing. */
  public String name() {
    return student
        .map(Student::name)
        .filter(name -> !name.isEmpty())
        .or(
            () ->
                work.filter(entry -> match.team().isEmpty() && match.kind() != Match.Kind.SETTLED)
                    .flatMap(entry -> entry.sender().name()))
        .orElse("");
  }
}
