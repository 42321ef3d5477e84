package org.syncgrade.app.scoring.gradebook;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.rubric.Moments;
import org.syncgrade.app.intake.table.Headings;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.app.text.Spelling;
import org.syncgrade.app.text.UsageException;

/** Reads the instructor's adjustments and extensions. The grader never changes that file. */
public final class Overrides {
  /** What the file is called in the output folder. */
  public static final String FILE_NAME = "overrides.csv";

  /** An overrides file with no rows yet. */
  public static final String TEMPLATE =
      "\uFEFFstudent,assignment,adjust,score,extension,reason\r\n";

  private static final Headings STUDENT = Headings.of("student|id|student id|学号");
  private static final Headings ASSIGNMENT = Headings.of("assignment|作业|题目");
  private static final Headings ADJUST = Headings.of("adjust|adjustment|加减分");
  private static final Headings SCORE = Headings.of("score|分数");
  private static final Headings EXTENSION = Headings.of("extension|延期");
  private static final Headings REASON = Headings.of("reason|原因|理由");
  private static final List<Headings> ALL =
      List.of(
          STUDENT, ASSIGNMENT, ADJUST, SCORE, EXTENSION, REASON, Headings.of("name|姓名|notes|备注"));

  private final Table table;
  private final List<String> keys;
  private final List<String> assignments;

  private Overrides(Table table, List<String> keys, List<String> assignments) {
    this.table = table;
    this.keys = keys;
    this.assignments = assignments;
  }

  /**
   * Reads a CSV file or workbook.
   *
   * @param keys those of the class
   * @param assignments the ids that a row may name
   * @throws UsageException with the line of the first mistake
   */
  public static List<Adjustment> read(Path file, List<String> keys, List<String> assignments)
      throws IOException {
    Table table =
        Table.read(file, row -> (int) ALL.stream().filter(column -> column.in(row) >= 0).count());
    Overrides overrides = new Overrides(table, keys, assignments);
    if (STUDENT.in(table.header()) < 0 || REASON.in(table.header()) < 0) {
      throw overrides.mistake(table.header(), "overrides.header");
    }
    overrides.requireKnownColumns();
    return table.rows().stream()
        .filter(row -> !row.cell(0).startsWith("# "))
        .map(overrides::adjustment)
        .toList();
  }

  /** A misspelt "assignment" would otherwise turn one assignment's score into the total. */
  private void requireKnownColumns() {
    Row header = table.header();
    Set<Integer> known =
        ALL.stream().flatMap(column -> column.allIn(header).stream()).collect(Collectors.toSet());
    for (int column = 0; column < header.cells().size(); column++) {
      if (!known.contains(column) && !header.cell(column).isEmpty()) {
        throw mistake(header, "overrides.column", header.cell(column));
      }
    }
  }

  private Adjustment adjustment(Row row) {
    String assignment = cell(row, ASSIGNMENT).toLowerCase(Locale.ROOT);
    Adjustment read =
        new Adjustment(
            student(row),
            assignment,
            points(row, ADJUST),
            points(row, SCORE),
            extension(row),
            cell(row, REASON));
    if (!assignment.isEmpty() && !assignments.contains(assignment)) {
      throw mistake(
          row, "overrides.assignment", assignment, Spelling.nearest(assignment, assignments));
    }
    if (read.add() == null && read.score() == null && read.extension().isEmpty()) {
      throw mistake(row, "overrides.nothing");
    }
    if (!assignment.isEmpty() && !read.extension().isEmpty()) {
      throw mistake(row, "overrides.partial-extension");
    }
    if (read.reason().isEmpty()) {
      throw mistake(row, "overrides.reason");
    }
    return read;
  }

  /** A spreadsheet drops leading zeros when it saves the file, so they are optional. */
  private String student(Row row) {
    String typed = row.id(STUDENT.in(table.header()));
    List<String> alike = keys.stream().filter(key -> loosely(key).equals(loosely(typed))).toList();
    if (alike.contains(typed)) {
      return typed;
    }
    if (alike.size() != 1) {
      throw mistake(row, "overrides.student", typed, Spelling.nearest(typed, keys));
    }
    return alike.get(0);
  }

  private static String loosely(String key) {
    return Normalizer.normalize(key, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^0+", "");
  }

  private @Nullable Double points(Row row, Headings column) {
    String text = cell(row, column);
    return text.isEmpty()
        ? null
        : row.number(column.in(table.header()))
            .orElseThrow(() -> mistake(row, "overrides.points", text));
  }

  private String extension(Row row) {
    String text = Normalizer.normalize(cell(row, EXTENSION), Normalizer.Form.NFKC);
    if (text.matches("(?i)waived?|免罚")) {
      return Adjustment.WAIVED;
    }
    if (!text.isEmpty() && Moments.due(text).isEmpty() && Moments.length(text).isEmpty()) {
      throw mistake(row, "overrides.extension", text);
    }
    return text;
  }

  private String cell(Row row, Headings column) {
    return row.cell(column.in(table.header()));
  }

  private UsageException mistake(Row row, String key, Object... args) {
    return new UsageException(
        key, Stream.concat(Stream.of(table.name(), row.line()), Stream.of(args)).toArray());
  }
}
