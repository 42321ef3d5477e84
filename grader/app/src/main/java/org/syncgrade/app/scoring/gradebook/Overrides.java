package org.syncgrade.app.scoring.gradebook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.rubric.Moments;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.encoding.WrittenDates;
import org.syncgrade.app.intake.table.Headings;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.app.text.Spelling;

/**
 * Reads the instructor's adjustments, extensions and comments. The grader never changes that file.
 */
public final class Overrides {
  /** What the file is called in the output folder. */
  public static final String FILE_NAME = "overrides.csv";

  /** An overrides file with no rows yet. */
  public static final String TEMPLATE =
      "\uFEFFstudent,assignment,adjust,score,extension,reason,criterion\r\n";

  private static final Headings STUDENT = Headings.of("student|id|student id|学号");
  private static final Headings ASSIGNMENT = Headings.of("assignment|作业|题目");
  private static final Headings CRITERION = Headings.of("criterion|评分项");
  private static final Headings ADJUST = Headings.of("adjust|adjustment|加减分");
  private static final Headings SCORE = Headings.of("score|分数");
  private static final Headings EXTENSION = Headings.of("extension|延期");
  private static final Headings REASON = Headings.of("reason|原因|理由|comment|评语");
  private static final List<Headings> ALL =
      List.of(
          STUDENT,
          ASSIGNMENT,
          CRITERION,
          ADJUST,
          SCORE,
          EXTENSION,
          REASON,
          Headings.of("name|姓名|notes|note|remarks|备注"));

  private final Table table;
  private final Keys keys;
  private final Rubric rubric;
  private final List<String> assignments;

  private Overrides(Table table, Keys keys, Rubric rubric, List<String> assignments) {
    this.table = table;
    this.keys = keys;
    this.rubric = rubric;
    this.assignments = assignments;
  }

  /**
   * Reads a CSV file or workbook.
   *
   * @param assignments the ids that a row may name
   * @throws UsageException with the line of the first mistake
   */
  public static List<Adjustment> read(Path file, Keys keys, Rubric rubric, List<String> assignments)
      throws IOException {
    ToIntFunction<Row> known =
        row -> (int) ALL.stream().filter(column -> column.in(row) >= 0).count();
    List<Table> sheets =
        Table.readAll(file, known).stream().filter(sheet -> !sheet.hidden()).toList();
    List<Table> ours =
        sheets.stream()
            .filter(sheet -> STUDENT.in(sheet.header()) >= 0 && REASON.in(sheet.header()) >= 0)
            .toList();
    if (ours.isEmpty()) {
      throw sheets.get(0).mistake(sheets.get(0).header(), "overrides.header");
    }
    List<Adjustment> adjustments = new ArrayList<>();
    for (Table table : ours) {
      Overrides overrides = new Overrides(table, keys, rubric, assignments);
      overrides.requireKnownColumns();
      table.rows().stream()
          .filter(row -> !row.isRemarkBelow(table.header()))
          .forEach(row -> adjustments.addAll(overrides.adjustments(row)));
    }
    return adjustments;
  }

  /** A misspelt "assignment" would otherwise turn one assignment's score into the total. */
  private void requireKnownColumns() {
    Row header = table.header();
    Set<Integer> known =
        ALL.stream().flatMap(column -> column.allIn(header).stream()).collect(Collectors.toSet());
    for (int column : header.columns()) {
      if (!known.contains(column) && !header.cell(column).isEmpty()) {
        throw table.mistake(header, "overrides.column", header.cell(column));
      }
    }
    for (Headings column : List.of(ASSIGNMENT, CRITERION, ADJUST, SCORE, EXTENSION)) {
      if (column.allIn(header).size() > 1) {
        throw table.mistake(header, "table.heading-twice", header.cell(column.in(header)));
      }
    }
  }

  private List<Adjustment> adjustments(Row row) {
    String typed = row.id(STUDENT.in(table.header()));
    List<Candidate> students = keys.find(typed);
    if (students.isEmpty()) {
      throw table.mistake(row, "overrides.student", typed, keys.nearest(typed));
    }
    String criterion = cell(row, CRITERION).toLowerCase(Locale.ROOT);
    String named = cell(row, ASSIGNMENT).toLowerCase(Locale.ROOT);
    String assignment =
        named.isEmpty() && !criterion.isEmpty() && assignments.size() == 1
            ? assignments.get(0)
            : named;
    if (!assignment.isEmpty() && !assignments.contains(assignment)) {
      throw table.mistake(
          row, "overrides.assignment", assignment, Spelling.nearest(assignment, assignments));
    }
    String reason =
        REASON.allIn(table.header()).stream()
            .map(row::cell)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" "));
    Adjustment read =
        new Adjustment(
            "",
            assignment,
            criterion,
            points(row, ADJUST, false),
            points(row, SCORE, !criterion.isEmpty()),
            extension(row),
            reason);
    if (!criterion.isEmpty()) {
      requireCriterion(row, read);
    }
    if (!assignment.isEmpty() && !read.extension().isEmpty()) {
      throw table.mistake(row, "overrides.partial-extension");
    }
    if (reason.isEmpty()) {
      boolean blank = read.add() == null && read.score() == null && read.extension().isEmpty();
      throw table.mistake(row, blank ? "overrides.nothing" : "overrides.reason");
    }
    return students.stream().map(student -> read.forStudent(student.key())).toList();
  }

  private void requireCriterion(Row row, Adjustment read) {
    String id = read.assignment();
    if (id.isEmpty()) {
      throw table.mistake(row, "overrides.which-assignment", read.criterion());
    }
    Map<String, Double> maxima = new LinkedHashMap<>();
    if (!rubric.syllabus().isWritten(id)) {
      rubric
          .termsFor(rubric.syllabus().byId(id))
          .stakes()
          .forEach((criterion, stake) -> maxima.put(criterion.id(), stake.points()));
    }
    rubric.manual(id).forEach(manual -> maxima.put(manual.id(), manual.points()));
    Double maximum = maxima.get(read.criterion());
    if (maximum == null) {
      throw table.mistake(
          row, "overrides.criterion", id, read.criterion(), String.join(", ", maxima.keySet()));
    }
    Amount score = read.score();
    if (maximum == 0 && (read.add() != null || (score != null && !score.percent()))) {
      throw table.mistake(row, "overrides.pass-or-fail", read.criterion());
    }
  }

  private @Nullable Amount points(Row row, Headings column, boolean verdict) {
    String text = row.id(column.in(table.header()));
    return text.isEmpty()
        ? null
        : (verdict ? Amount.parseVerdict(text) : Amount.parse(text))
            .orElseThrow(() -> table.mistake(row, "overrides.points", text));
  }

  private String extension(Row row) {
    String text = row.id(EXTENSION.in(table.header()));
    if (text.matches("(?i)waived?|免罚")) {
      return Adjustment.WAIVED;
    }
    if (text.isEmpty() || Moments.due(text).isPresent() || Moments.length(text).isPresent()) {
      return text;
    }
    List<String> readings = Moments.readings(text);
    if (readings.size() > 1) {
      throw table.mistake(row, "overrides.which-date", text, readings.get(0), readings.get(1));
    }
    return readings.stream()
        .findFirst()
        .or(
            () ->
                WrittenDates.read(text)
                    .filter(time -> text.contains(":"))
                    .map(time -> time.toString().replace('T', ' ')))
        .orElseThrow(() -> table.mistake(row, "overrides.extension", text));
  }

  private String cell(Row row, Headings column) {
    return row.id(column.in(table.header()));
  }
}
