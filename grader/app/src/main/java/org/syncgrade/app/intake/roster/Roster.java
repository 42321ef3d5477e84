package org.syncgrade.app.intake.roster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.app.text.UsageException;

/** The students of a class, in the order of their file. */
public record Roster(List<Student> students) {
  /** What Excel leaves of a long number that it saves as CSV. */
  private static final Pattern ROUNDED =
      Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+|\\d[.,]\\d+[eE]\\d+");

  private static final Pattern TOTAL =
      Pattern.compile("(?i)(?:(?:grand )?total|合计|总计|共计|共 ?\\d+ ?人)[ :：\\d人]*");

  /** Canvas's settings, comments and footers. */
  private static final Pattern NOT_A_STUDENT =
      Pattern.compile("(?i)points possible|manual posting|muted|[^\\p{L}\\p{N}]+|#.* .*|.*[:：].*");

  /**
   * Reads a CSV file or a workbook.
   *
   * @throws UsageException if it has no column of ids, or an id is spoilt or given to two students
   */
  public static Roster read(Path file) throws IOException {
    Table table = Table.read(file, Roster::knownHeadings);
    Columns columns = Columns.of(table.header());
    List<Row> rows = table.rows();
    if (columns.count() == 0) {
      columns = Columns.guess(table.header());
      rows = Stream.concat(Stream.of(table.header()), rows.stream()).toList();
    }
    return of(table, columns, rows);
  }

  /** Returns the students of a platform's export. Moodle's may be in any language. */
  public static Roster ofGradebook(Table table) {

    Columns columns = Columns.of(table.header());
    if (isMoodleWorksheet(table) && !columns.ids().contains(0)) {
      columns =
          new Columns(Stream.concat(Stream.of(0), columns.ids().stream()).toList(), List.of(1));
    }
    return of(table, columns, table.rows());
  }

  /** Whether each row begins with a participant's number, as in Moodle's grading worksheet. */
  public static boolean isMoodleWorksheet(Table table) {
    return table.rows().stream().allMatch(row -> Columns.PARTICIPANT.matcher(row.id(0)).matches());
  }

  /** Counts the headings in {@code row} that a roster may have. */
  public static int knownHeadings(Row row) {
    return Columns.of(row).count();
  }

  private static Roster of(Table table, Columns columns, List<Row> rows) {
    if (columns.ids().isEmpty()) {
      throw new UsageException(
          "roster.no-id",
          table.name(),
          table.header().line(),
          String.join(", ", table.header().cells()));
    }
    Map<String, Student> students = new LinkedHashMap<>();
    for (Row row : rows) {
      if (knownHeadings(row) < columns.count()) {
        student(row, columns).ifPresent(student -> add(student, students, table.name()));
      }
    }
    if (students.isEmpty()) {
      throw new UsageException("roster.empty", table.name());
    }
    return new Roster(List.copyOf(students.values()));
  }

  private static Optional<Student> student(Row row, Columns columns) {
    String name = columns.name(row);
    List<String> ids =
        columns.ids().stream()
            .map(row::id)
            // Brightspace puts # before each id.
            .map(id -> id.replaceFirst("^#(?=\\S+$)", ""))
            .filter(id -> !id.isEmpty())
            .map(
                id -> {
                  Matcher participant = Columns.PARTICIPANT.matcher(id);
                  return participant.matches() ? participant.group(1) : id;
                })
            .toList();
    String id = ids.isEmpty() ? name : ids.get(0);
    return id.isEmpty()
            || NOT_A_STUDENT.matcher(id).matches()
            || TOTAL.matcher(row.cell(0)).matches()
        ? Optional.empty()
        : Optional.of(new Student(id, name, ids.stream().skip(1).toList(), row.line()));
  }

  private static void add(Student student, Map<String, Student> students, String file) {
    if (ROUNDED.matcher(student.id()).matches()) {
      throw new UsageException("roster.rounded", file, student.line(), student.id());
    }
    Student earlier = students.putIfAbsent(student.id().toLowerCase(Locale.ROOT), student);
    if (earlier != null && !earlier.name().equals(student.name())) {
      throw new UsageException(
          "roster.duplicate", file, student.line(), student.id(), earlier.line());
    }
  }
}
