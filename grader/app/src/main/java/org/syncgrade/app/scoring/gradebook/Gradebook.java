package org.syncgrade.app.scoring.gradebook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.roster.Lookup;
import org.syncgrade.app.intake.roster.Roster;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.app.intake.table.CsvText;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.engine.trace.Message;

/** The instructor's own Canvas export or Moodle worksheet, to be filled in and uploaded. */
public final class Gradebook {
  /** What the filled-in copy is called in the output folder. */
  public static final String FILE_NAME = "gradebook-upload.csv";

  private static final String TOTAL = "";

  private final CsvText csv;
  private final Layout layout;
  private final Roster roster;

  /** For each column to fill, the assignment that goes there, or {@link #TOTAL}. */
  private final Map<Integer, String> targets = new TreeMap<>();

  private Gradebook(Table table, List<String> columns, List<String> ids) {
    csv = table.csv().orElseThrow(() -> new UsageException("gradebook.not-csv", table.name()));
    roster = Roster.ofGradebook(table);
    layout = Layout.of(table);
    for (String column : columns) {
      String[] halves = column.split("=", 2);
      boolean single = halves.length == 2 && ids.contains(halves[0]);
      targets.put(layout.column(single ? halves[1] : column), single ? halves[0] : TOTAL);
    }
    if (targets.isEmpty()) {
      targets.put(layout.onlyColumn(), TOTAL);
    }
  }

  /**
   * Reads an export.
   *
   * @param columns each a heading, for the total, or {@code ID=heading}; none if the file has only
   *     one
   * @throws UsageException if it is not plain where the grades go
   */
  public static Gradebook read(Path file, List<String> columns) throws IOException {
    return read(file, columns, Assignments.ids());
  }

  /** Reads an export whose columns may be for the assignments with these ids. */
  public static Gradebook read(Path file, List<String> columns, List<String> ids)
      throws IOException {
    return new Gradebook(Table.read(file, Roster::knownHeadings), columns, ids);
  }

  /** Whether these grades can be filled in: one column cannot take totals of different work. */
  public boolean fits(List<Grade> grades) {
    return !targets.containsValue(TOTAL) || !Grade.coverDifferentWork(grades);
  }

  /**
   * Writes a copy into {@code folder}, in which only the grade cells differ.
   *
   * @return what was left out or scaled
   */
  public List<Concern> fill(List<Grade> grades, Path folder) throws IOException {

    Set<Concern> concerns = new LinkedHashSet<>();
    Map<Integer, Grade> byLine = match(grades, concerns);
    List<CsvText.Edit> edits = new ArrayList<>();
    for (Row row : layout.table().rows()) {
      Grade grade = byLine.get(row.line());
      if (grade != null) {
        targets.forEach(
            (column, target) ->
                cell(row, column, target, grade, concerns)
                    .ifPresent(text -> edits.add(new CsvText.Edit(row, column, text))));
      }
    }
    for (Student student : roster.students()) {
      if (!byLine.containsKey(student.line())) {
        concerns.add(Concern.general("gradebook.no-grade", student.id(), student.name()));
      }
    }
    AtomicFile.write(folder.resolve(FILE_NAME), csv.with(edits));
    return List.copyOf(concerns);
  }

  private Map<Integer, Grade> match(List<Grade> grades, Set<Concern> concerns) {
    Lookup lookup = new Lookup(roster);
    Map<Integer, List<Grade>> claims = new HashMap<>();
    for (Grade grade : grades) {
      identities(grade.candidate())
          .flatMap(sender -> lookup.find(sender).stream())
          .findFirst()
          .ifPresent(
              student ->
                  claims.computeIfAbsent(student.line(), unused -> new ArrayList<>()).add(grade));
    }
    Map<Integer, Grade> byLine = new HashMap<>();
    claims.forEach(
        (line, claimed) -> {
          // A hand-in that the roster could not place outranks that roster's "no hand-in".
          List<Grade> rivals =
              claimed.size() == 1
                  ? claimed
                  : claimed.stream().filter(grade -> grade.candidate().sender() != null).toList();
          if (rivals.size() == 1) {
            byLine.put(line, rivals.get(0));
          }
        });
    for (Student row : roster.students()) {
      Grade grade = byLine.get(row.line());
      if (grade != null && bearsAnotherName(grade.candidate(), row, lookup)) {
        concerns.add(about(grade, Concern.Kind.UNMATCHED, "gradebook.other-name", row.name()));
      }
    }
    Set<String> placed = byLine.values().stream().map(Grade::key).collect(Collectors.toSet());
    grades.stream()
        .filter(grade -> !placed.contains(grade.key()))
        .forEach(grade -> concerns.add(about(grade, Concern.Kind.UNMATCHED, "gradebook.no-row")));
    return byLine;
  }

  /** A platform names a student alike in all its files, so this may be another course's file. */
  private static boolean bearsAnotherName(Candidate candidate, Student row, Lookup lookup) {
    Sender sender = candidate.sender();
    return sender != null
        && sender.platformNumber()
        && sender.name().isPresent()
        && !row.name().isEmpty()
        && !lookup.hasNameOf(sender, row);
  }

  /** The platform's own number is surest, then the roster's id, then whatever the entry says. */
  private static Stream<Sender> identities(Candidate candidate) {
    Optional<Sender> sender = Optional.ofNullable(candidate.sender());
    Stream<Sender> enrolled =
        Stream.ofNullable(candidate.student())
            .flatMap(
                student ->
                    Stream.concat(Stream.of(student.id()), student.aliases().stream())
                        .map(id -> Sender.of(id, id, student.name())));
    return Stream.of(sender.filter(Sender::platformNumber).stream(), enrolled, sender.stream())
        .flatMap(Function.identity());
  }

  private Optional<String> cell(
      Row row, int column, String target, Grade grade, Set<Concern> concerns) {
    Optional<Mark> mark = grade.mark(target);
    if (target.equals(TOTAL) ? !grade.decided() : mark.filter(Mark::decided).isEmpty()) {
      return Optional.empty();
    }
    String before = row.cell(column);
    boolean absent = grade.candidate().sender() == null && grade.notes().isEmpty();
    if (before.equalsIgnoreCase("EX") || (absent && !before.isEmpty())) {
      concerns.add(about(grade, Concern.Kind.OTHER, "gradebook.kept", before));
      return Optional.empty();
    }
    double points = mark.map(grade::share).orElse(grade.score());
    double outOf = mark.map(Mark::maxScore).orElse(grade.maxScore());
    double maximum = layout.maximum(row, column).orElse(outOf);
    if (maximum != outOf && outOf > 0) {
      points = points * maximum / outOf;
      concerns.add(
          Concern.general(
              "gradebook.scaled",
              layout.heading(column),
              Points.text(outOf),
              Points.text(maximum)));
    }
    if (layout.moodle() && Points.round(points) > maximum) {
      points = maximum;
      concerns.add(about(grade, Concern.Kind.OTHER, "gradebook.capped"));
    }
    return Optional.of(layout.format(points, row, column));
  }

  private static Concern about(Grade grade, Concern.Kind kind, String key, Object... args) {
    return new Concern(kind, List.of(grade.key()), Message.of(key, args));
  }
}
