package org.syncgrade.app.scoring.marking;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.syncgrade.app.course.rubric.ManualCriterion;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.match.Match;
import org.syncgrade.app.intake.table.Form;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.scoring.gradebook.Amount;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.scoring.gradebook.Keys;
import org.syncgrade.app.scoring.gradebook.Mark;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.engine.trace.Message;

/**
 * {@code marking.csv}: a row for each manual criterion of each hand-in, and one for a comment on
 * the whole. A mark belongs to the hand-in, so a team is marked once.
 */
public final class MarkingSheet {
  private static final Form.Field STUDENT = Form.Field.of("student|student id|id|学号");
  private static final Form.Field ASSIGNMENT = Form.Field.of("assignment|作业|题目");
  private static final Form.Field CRITERION = Form.Field.of("criterion|评分项");
  private static final Form.Field POINTS = Form.Field.of("points|score|mark|得分|分数");
  private static final Form.Field COMMENT = Form.Field.of("comment|comments|feedback|评语");
  private static final Form.Field HAND_IN = Form.Field.of("hand-in|提交");
  private static final List<Form.Field> FIELDS =
      List.of(
          STUDENT,
          Form.Field.of("name|姓名"),
          ASSIGNMENT,
          CRITERION,
          Form.Field.of("max|满分"),
          POINTS,
          COMMENT,
          Form.Field.of("about|说明"),
          Form.Field.of("files|文件"),
          HAND_IN);

  private final Form form;
  private final Keys keys;
  private final Rubric rubric;
  private final List<String> assignments;
  private final Map<Cell, Typed> typed = new LinkedHashMap<>();
  private final Set<Cell> present = new HashSet<>();
  private final List<Message> notes = new ArrayList<>();

  private record Cell(String key, String assignment, String criterion) {}

  private record Typed(MarkingEntry entry, String file, int line) {}

  private MarkingSheet(Path folder, Keys keys, Rubric rubric, List<String> assignments) {
    form = new Form(folder, "marking", FIELDS);
    this.keys = keys;
    this.rubric = rubric;
    this.assignments = assignments;
  }

  /**
   * Reads the sheets of an output folder.
   *
   * @param assignments the ids that a row may name
   * @throws UsageException with the line of the first mistake
   */
  public static MarkingSheet read(Path folder, Keys keys, Rubric rubric, List<String> assignments)
      throws IOException {
    MarkingSheet sheet = new MarkingSheet(folder, keys, rubric, assignments);
    for (Table table : sheet.form.read(List.of(STUDENT, CRITERION, POINTS, COMMENT))) {
      table.rows().stream()
          .filter(row -> !row.isRemarkBelow(table.header()))
          .forEach(row -> sheet.take(table, row));
    }
    return sheet;
  }

  /** Returns the file that new rows go to. */
  public Path file() {
    return form.file();
  }

  /** Returns what was entered for each student, by their key. */
  public Map<String, List<MarkingEntry>> entries() {
    return typed.entrySet().stream()
        .collect(
            Collectors.groupingBy(
                it -> it.getKey().key(),
                Collectors.mapping(it -> it.getValue().entry(), Collectors.toList())));
  }

  /** Returns a note on each row that holds something and has no effect. */
  public List<Message> notes() {
    return List.copyOf(notes);
  }

  /** Adds the rows that these grades need, and that no sheet has yet. */
  public void extend(List<Grade> grades, Messages messages, Form.Writer writer) throws IOException {
    List<List<?>> rows = new ArrayList<>();
    for (Grade grade : grades) {
      Candidate first = grade.candidate();
      if (first.sender() == null
          || first.match().kind() == Match.Kind.NOBODY
          || !keys.team(first).get(0).key().equals(first.key())) {
        continue;
      }
      String names =
          keys.team(first).stream()
              .map(Candidate::name)
              .filter(name -> !name.isEmpty())
              .collect(Collectors.joining(" + "));
      String files = String.join("/", ClassOutcome.STUDENTS, first.key(), ClassOutcome.FILES);
      for (Mark mark : grade.marks()) {
        for (ManualCriterion criterion : rubric.manual(mark.assignment())) {
          if (!present.contains(new Cell(first.key(), mark.assignment(), criterion.id()))) {
            Object max =
                criterion.points() == 0
                    ? "pass/fail"
                    : new BigDecimal(Points.text(criterion.points()));
            rows.add(
                List.of(
                    first.key(),
                    names,
                    mark.assignment(),
                    criterion.id(),
                    max,
                    "",
                    "",
                    messages.text(criterion.title()),
                    files,
                    first.handIn()));
          }
        }
      }
      if (!present.contains(new Cell(first.key(), "", ""))) {
        rows.add(
            List.of(
                first.key(),
                names,
                "",
                "",
                "",
                "",
                "",
                messages.text("marking.overall"),
                files,
                first.handIn()));
      }
    }
    form.add(rows, writer);
  }

  private void take(Table table, Row row) {
    String criterion = row.id(CRITERION.in(table)).toLowerCase(Locale.ROOT);
    String named = row.id(ASSIGNMENT.in(table)).toLowerCase(Locale.ROOT);
    String assignment =
        named.isEmpty() && !criterion.isEmpty() && assignments.size() == 1
            ? assignments.get(0)
            : named;
    String points = row.id(POINTS.in(table));
    String comment = row.cell(COMMENT.in(table));
    boolean blank = points.isEmpty() && comment.isEmpty();
    Optional<ManualCriterion> manual =
        rubric.manual(assignment).stream().filter(it -> it.id().equals(criterion)).findFirst();
    List<Candidate> students = students(table, row, blank);
    students.forEach(student -> present.add(new Cell(student.key(), assignment, criterion)));
    if (blank) {
      return;
    }
    if (students.isEmpty()) {
      notes.add(table.about(row, "marking.no-student", row.id(STUDENT.in(table))));
    } else if ((!criterion.isEmpty() && manual.isEmpty())
        || (!assignment.isEmpty() && !assignments.contains(assignment))) {
      notes.add(table.about(row, "marking.no-criterion", (assignment + " " + criterion).strip()));
    } else {
      Amount amount =
          points.isEmpty()
              ? null
              : amount(
                  table,
                  row,
                  points,
                  manual.orElseThrow(() -> table.mistake(row, "marking.points-alone")));
      students.forEach(
          student ->
              typed.merge(
                  new Cell(student.key(), assignment, criterion),
                  new Typed(
                      new MarkingEntry(assignment, criterion, amount, comment),
                      table.name(),
                      row.line()),
                  (earlier, later) -> together(earlier, later, manual)));
    }
  }

  /** The hand-in's name finds the row's students even after a spreadsheet has rounded their id. */
  private List<Candidate> students(Table table, Row row, boolean blank) {
    String key = row.id(STUDENT.in(table));
    List<Candidate> byKey =
        keys.find(key).stream().flatMap(student -> keys.team(student).stream()).distinct().toList();
    List<Candidate> byHandIn = keys.withHandIn(row.id(HAND_IN.in(table)));
    if (byKey.isEmpty() || byHandIn.isEmpty() || byKey.equals(byHandIn)) {
      return byKey.isEmpty() ? byHandIn : byKey;
    }
    if (!blank) {
      throw table.mistake(
          row, "marking.whose", key, byHandIn.get(0).handIn(), byHandIn.get(0).key());
    }
    return List.of();
  }

  private static Amount amount(Table table, Row row, String text, ManualCriterion criterion) {
    String max = Points.text(criterion.points());
    if (criterion.points() == 0) {
      return Amount.parseVerdict(text.equals("1") ? "pass" : text.equals("0") ? "fail" : text)
          .filter(it -> it.percent() && (it.value() == 0 || it.value() == 100))
          .orElseThrow(() -> table.mistake(row, "marking.pass-or-fail", text, criterion.id()));
    }
    return Amount.parseVerdict(text.replaceFirst(" ?/ ?" + Pattern.quote(max) + "$", ""))
        .filter(it -> it.value() >= 0 && it.of(criterion.points()) <= criterion.points())
        .orElseThrow(() -> table.mistake(row, "marking.points", text, criterion.id(), max));
  }

  /** Two rows for one thing may each add a comment, and must agree on the points. */
  private static Typed together(Typed earlier, Typed later, Optional<ManualCriterion> criterion) {
    MarkingEntry one = earlier.entry();
    MarkingEntry other = later.entry();
    double max = criterion.map(ManualCriterion::points).filter(points -> points > 0).orElse(100.0);
    if (one.points() != null
        && other.points() != null
        && one.points().of(max) != other.points().of(max)) {
      throw new UsageException(
          "marking.twice", later.file(), later.line(), earlier.file(), earlier.line());
    }
    String comment =
        one.comment().contains(other.comment())
            ? one.comment()
            : other.comment().contains(one.comment())
                ? other.comment()
                : one.comment() + "\n" + other.comment();
    Typed scored = one.points() == null ? later : earlier;
    return new Typed(
        new MarkingEntry(one.assignment(), one.criterion(), scored.entry().points(), comment),
        scored.file(),
        scored.line());
  }
}
