package org.syncgrade.app.intake.roster;

import java.util.Optional;
import org.syncgrade.app.intake.Download;

/**
 * One line of the grades: a student, their work, or both.
 *
 * @param key the student's id, else the entry's name; a valid folder name, unique in the class
 * @param student empty if there is no roster, or the work matches nobody on it
 * @param work empty if the student handed in nothing
 */
public record Seat(String key, Optional<Student> student, Optional<Download.Entry> work) {
  /** Returns the name from the roster, else that from the download, else nothing. */
  public String name() {
    return student
        .map(Student::name)
        .filter(name -> !name.isEmpty())
        .or(() -> work.flatMap(entry -> entry.sender().name()))
        .orElse("");
  }
}
