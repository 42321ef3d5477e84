package org.syncgrade.app.scoring.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.syncgrade.app.intake.roster.Roster;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.app.intake.table.CsvText;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.engine.trace.Message;

/** The instructor's own Canvas export or Moodle worksheet, to be filled in and uploaded. */
public final class Gradebook {
  /** What the filled-in copy is called in the output folder. */
  public static final String FILE_NAME = "gradebook-upload.csv";

  /** Begins the grader's part of a comment, so that a later run replaces only that. */
  private static final String SIGNATURE = "[syncgrade]";

  private static final String TOTAL = "";

  private final CsvText csv;
  private final Layout layout;
  private final Roster roster;
  private final Map<Integer, Row> byLine = new HashMap<>();

  /** For each column to fill, the assignment that goes there, or {@link #TOTAL}. */
  private final Map<Integer, String> targets = new TreeMap<>();

  /** Gives the lines of a student's comment. */
  public interface Comments {
    /** Leaves the comments as they are. */
    Comments NONE = grade -> List.of();

    List<String> on(Grade grade) throws IOException;
  }

  /**
   * A filled-in gradebook.
   *
   * @param file the copy, unless no grade could be entered
   * @param filled the number of rows that got a grade
   * @param rows each student's row, by their key
   * @param concerns what was left out, scaled or out of range
   */
  public record Upload(
      Optional<byte[]> file, int filled, Map<String, List<Student>> rows, List<Concern> concerns) {}

  private Gradebook(Table table, List<String> columns, List<String> ids) {
    csv = table.csv().orElseThrow(() -> new UsageException("gradebook.not-csv", table.name()));
    roster = Roster.ofGradebook(table);
    layout = Layout.of(table);
    table.rows().forEach(row -> byLine.put(row.line(), row));
    for (String column : columns) {
      String[] halves = column.split("=", 2);
      boolean single = halves.length == 2 && ids.contains(halves[0]);
      targets.put(layout.column(single ? halves[1] : column), single ? halves[0] : TOTAL);
    }
    if (targets.isEmpty()) {
      targets.put(layout.onlyColumn(), TOTAL);
    }
    if (layout
        .worksheet()
        .filter(sheet -> targets.keySet().stream().anyMatch(sheet::hasScale))
        .isPresent()) {
      throw new UsageException("gradebook.scale", table.name());
    }
  }

  /**
   * Reads an export.
   *
   * @param columns each a heading, for the total, or {@code ID=heading}; none if the file has only
   *     one
   * @param ids those of the assignments that a column may be for
   * @throws UsageException if it is not plain where the grades go, or they cannot be points
   */
  public static Gradebook read(Path file, List<String> columns, List<String> ids)
      throws IOException {
    return new Gradebook(Table.read(file, Roster::knownHeadings), columns, ids);
  }

  /** Returns its students. */
  public Roster roster() {
    return roster;
  }

  /** Whether these grades can be filled in: one column cannot take totals of different work. */
  public boolean fits(List<Grade> grades) {
    return !targets.containsValue(TOTAL) || !Grade.coverDifferentWork(grades);
  }

  /** Returns the students with the times of handing in that their rows give. */
  public List<Candidate> dated(List<Candidate> everybody) {
    if (!layout.moodle()) {
      return everybody;
    }
    Map<String, List<Student>> rows = GradebookRows.of(roster, everybody);
    return everybody.stream()
        .map(
            it ->
                rows.getOrDefault(it.key(), List.of()).stream()
                    .findFirst()
                    .map(it::datedBy)
                    .orElse(it))
        .toList();
  }

  /** Makes a copy in which only the grade cells, and any comments, differ. */
  public Upload fill(List<Grade> grades, Comments comments) throws IOException {
    Set<Concern> concerns = new LinkedHashSet<>();
    Map<String, List<Student>> rows =
        GradebookRows.of(roster, grades.stream().map(Grade::candidate).toList());
    List<CsvText.Edit> edits = new ArrayList<>();
    int filled = 0;
    for (Grade grade : grades) {
      if (!rows.containsKey(grade.key()) && !grade.candidate().match().isStray()) {
        concerns.add(Concern.about(grade.key(), Concern.Kind.UPLOAD, "gradebook.no-row"));
      }
      for (Student student : rows.getOrDefault(grade.key(), List.of())) {
        Row row = requireNonNull(byLine.get(student.line()));
        int before = edits.size();
        targets.forEach(
            (column, target) ->
                cell(row, column, target, grade, concerns)
                    .ifPresent(text -> edits.add(new CsvText.Edit(row, column, text))));
        if (edits.size() > before) {
          filled++;
          comment(row, layout.moodle() ? comments.on(grade) : List.of(), concerns)
              .ifPresent(edits::add);
        }
      }
    }
    Set<Student> taken = rows.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    String untouched =
        roster.students().stream()
            .filter(row -> !taken.contains(row))
            .map(Student::who)
            .collect(Collectors.joining("; "));
    if (!untouched.isEmpty()) {
      concerns.add(ofUpload("gradebook.no-grade", untouched));
    }
    if (layout.moodle() && !csv.charset().equals(UTF_8)) {
      concerns.add(ofUpload("gradebook.encoding", csv.charset().name()));
    }
    return new Upload(
        filled == 0 ? Optional.empty() : Optional.of(csv.with(edits)),
        filled,
        rows,
        List.copyOf(concerns));
  }

  private Optional<String> cell(
      Row row, int column, String target, Grade grade, Set<Concern> concerns) {
    Optional<Mark> mark = grade.mark(target);
    boolean settled =
        target.equals(TOTAL) ? grade.decided() : mark.filter(Mark::decided).isPresent();
    String before = row.cell(column);
    if (!settled) {
      concerns.add(
          Concern.about(
              grade.key(),
              Concern.Kind.UPLOAD,
              target.equals(TOTAL) || mark.isPresent()
                  ? "gradebook.not-final"
                  : "gradebook.not-graded",
              target));
      return Optional.empty();
    }
    if (before.equalsIgnoreCase("EX") || (grade.isForAbsence() && !before.isEmpty())) {
      concerns.add(Concern.about(grade.key(), Concern.Kind.UPLOAD, "gradebook.kept", before));
      return Optional.empty();
    }
    if (grade.isForAbsence() && !grade.candidate().match().reasons().isEmpty()) {
      concerns.add(
          Concern.about(
              grade.key(),
              Concern.Kind.UPLOAD,
              layout.moodle() ? "gradebook.no-zero" : "gradebook.no-zero-canvas"));
      return Optional.empty();
    }
    double points = mark.map(grade::share).orElse(grade.score());
    double outOf = mark.map(Mark::maxScore).orElse(grade.maxScore());
    if (layout.maximum(row, column).isEmpty()) {
      concerns.add(ofUpload("gradebook.no-maximum", layout.heading(column), Points.text(outOf)));
    }
    double maximum = layout.maximum(row, column).orElse(outOf);
    if (maximum != outOf && outOf > 0) {
      points = points * maximum / outOf;
      concerns.add(
          ofUpload(
              "gradebook.scaled",
              layout.heading(column),
              Points.text(outOf),
              Points.text(maximum)));
    }
    if (Points.round(points) > maximum) {
      concerns.add(
          Concern.about(
              grade.key(),
              Concern.Kind.UPLOAD,
              layout.moodle() ? "gradebook.capped" : "gradebook.above",
              Points.text(points),
              Points.text(maximum)));
      points = layout.moodle() ? maximum : points;
    }
    if (layout.worksheet().filter(sheet -> sheet.isLocked(row)).isPresent()) {
      concerns.add(Concern.about(grade.key(), Concern.Kind.UPLOAD, "gradebook.locked"));
    }
    return Optional.of(layout.format(points, row, column));
  }

  /** Moodle shows a comment as HTML. What a person wrote there stays, above the grader's part. */
  private Optional<CsvText.Edit> comment(Row row, List<String> lines, Set<Concern> concerns) {
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    int column = layout.worksheet().orElseThrow().comments();
    if (column < 0) {
      concerns.add(ofUpload("gradebook.no-comments"));
      return Optional.empty();
    }
    String theirs =
        row.cell(column)
            .replaceFirst("(?s)(?:<br ?/?>|\\s)*" + Pattern.quote(SIGNATURE) + ".*", "");
    String ours = lines.stream().map(this::html).collect(Collectors.joining("<br>"));
    return Optional.of(
        new CsvText.Edit(
            row, column, (theirs.isEmpty() ? "" : theirs + "<br>") + SIGNATURE + " " + ours));
  }

  private String html(String text) {
    CharsetEncoder encoder = csv.charset().newEncoder();
    return text.codePoints()
        .mapToObj(
            c ->
                c == '\n'
                    ? "<br>"
                    : c < ' '
                        ? " "
                        : "<>&\"\\".indexOf(c) >= 0 || !encoder.canEncode(Character.toString(c))
                            ? "&#" + c + ";"
                            : Character.toString(c))
        .collect(Collectors.joining());
  }

  private static Concern ofUpload(String key, Object... args) {
    return new Concern(Concern.Kind.UPLOAD, List.of(), Message.of(key, args));
  }
}
