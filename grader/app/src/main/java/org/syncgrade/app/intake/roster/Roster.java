package org.syncgrade.app.intake.roster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.engine.trace.Message;

/**
 * The students of a class, in the order of their file.
 *
 * @param teams what its column of teams or groups stands for
 * @param notes the rows and sheets that were passed over, and what may have been misread
 */
public record Roster(List<Student> students, Teams teams, List<Message> notes) {
  /** How far a hand-in that names one student can be taken for their team's. */
  public enum Teams {
    /** Never: the platform names a group's work as such, or the work is individual. */
    BY_NAME_ONLY,
    /** The heading may as well mean tutorial groups. */
    PERHAPS,
    /** The heading says that they work together. */
    SURELY
  }

  /** Describes a roster with no teams. */
  public Roster(List<Student> students) {
    this(students, Teams.BY_NAME_ONLY, List.of());
  }

  /**
   * Reads a CSV file, or every visible sheet of a workbook that is a roster.
   *
   * @throws UsageException if it has no column of ids, or an id is spoilt or given to two students
   */
  public static Roster read(Path file) throws IOException {
    return RosterReader.read(Table.readAll(file, Roster::knownHeadings), false);
  }

  /** Returns the students of a platform's export, one for each row. */
  public static Roster ofGradebook(Table table) {
    return RosterReader.read(List.of(table), true);
  }

  /** Counts the headings in {@code row} that a roster may have. */
  public static int knownHeadings(Row row) {
    return Columns.of(row).count();
  }

  /** Returns the same roster for work that each student does alone. */
  public Roster withoutTeams() {
    return new Roster(
        students.stream()
            .map(it -> new Student(it.id(), it.name(), it.aliases(), it.line(), "", it.account()))
            .toList(),
        Teams.BY_NAME_ONLY,
        notes);
  }
}
