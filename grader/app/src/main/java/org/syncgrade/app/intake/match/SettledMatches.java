package org.syncgrade.app.intake.match;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.syncgrade.app.intake.Download;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.app.intake.table.Form;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.app.text.Spelling;
import org.syncgrade.engine.trace.Message;

/** The instructor's word on whose a hand-in is: {@code matches.csv} in the output folder. */
public final class SettledMatches {
  /** No match is settled. */
  public static final SettledMatches NONE = new SettledMatches(List.of());

  private static final Form.Field HAND_IN = Form.Field.of("hand-in|entry|submission|提交|作业");
  private static final Form.Field STUDENT = Form.Field.of("student|students|student id|id|学号|学生");
  private static final List<Form.Field> FIELDS =
      List.of(HAND_IN, STUDENT, Form.Field.of("candidates|候选"));
  private static final Pattern NOBODY = Pattern.compile("(?i)nobody|none|ignore|无人|无|忽略");
  private static final Pattern SEPARATOR = Pattern.compile("\\h*[;,+&/、]\\h*");

  private final List<Line> lines;

  private record Line(Table table, Row row, String handIn, String students) {
    boolean names(Download.Entry entry) {
      Sender sender = entry.sender();
      return Stream.concat(Stream.of(sender.label(), sender.entry()), entry.names().stream())
          .anyMatch(name -> same(name, handIn));
    }
  }

  private SettledMatches(List<Line> lines) {
    this.lines = lines;
  }

  /** Reads the files of an output folder. */
  public static SettledMatches read(Path folder) throws IOException {
    List<Line> lines = new ArrayList<>();
    for (Table table : form(folder).read(List.of(HAND_IN, STUDENT))) {
      table.rows().stream()
          .filter(row -> !row.isRemarkBelow(table.header()))
          .forEach(
              row ->
                  lines.add(
                      new Line(table, row, row.id(HAND_IN.in(table)), row.id(STUDENT.in(table)))));
    }
    return new SettledMatches(lines);
  }

  /** Adds a row to fill in for each of these unmatched hand-ins that has none yet. */
  public static void invite(Path folder, Map<String, Match> byLabel, Form.Writer writer)
      throws IOException {
    List<Line> present = read(folder).lines;
    List<List<?>> rows = new ArrayList<>();
    byLabel.forEach(
        (label, match) -> {
          if (present.stream().noneMatch(line -> same(label, line.handIn()))) {
            rows.add(List.of(label, "", match.likeliest()));
          }
        });
    form(folder).add(rows, writer);
  }

  /** Returns the students whom rows give the entry to, none for "nobody", if any row is filled. */
  Optional<List<Student>> owners(Download.Entry entry, Directory directory) {
    List<Line> filled =
        lines.stream().filter(line -> !line.students().isEmpty() && line.names(entry)).toList();
    List<Line> dismissing =
        filled.stream()
            .filter(
                line ->
                    NOBODY.matcher(line.students()).matches()
                        && directory.withId(line.students()).isEmpty())
            .toList();
    if (!dismissing.isEmpty() && dismissing.size() < filled.size()) {
      throw dismissing
          .get(0)
          .table()
          .mistake(dismissing.get(0).row(), "match.both", entry.sender().label());
    }
    return filled.isEmpty()
        ? Optional.empty()
        : Optional.of(
            dismissing.isEmpty()
                ? filled.stream()
                    .flatMap(line -> students(line, directory).stream())
                    .distinct()
                    .toList()
                : List.of());
  }

  /** Returns a note for each filled row whose hand-in is not in the download. */
  List<Message> unused(List<Download.Entry> entries) {
    List<String> labels = entries.stream().map(entry -> entry.sender().label()).toList();
    return lines.stream()
        .filter(line -> !line.students().isEmpty() && entries.stream().noneMatch(line::names))
        .map(
            line ->
                line.table()
                    .about(
                        line.row(),
                        "match.unused",
                        line.handIn(),
                        Spelling.nearest(line.handIn(), labels)))
        .toList();
  }

  /** The cell is one student or team, or else several. With no list, any key will do. */
  private static List<Student> students(Line line, Directory directory) {
    List<Student> whole = find(line.students(), directory);
    if (!whole.isEmpty()) {
      return whole;
    }
    List<Student> all = new ArrayList<>();
    for (String part : SEPARATOR.split(line.students(), 0)) {
      List<Student> found =
          directory.students().isEmpty()
              ? List.of(new Student(part, "", List.of(), 0))
              : find(part, directory);
      if (found.isEmpty()) {
        List<String> everybody = directory.students().stream().map(Student::who).toList();
        throw line.table()
            .mistake(line.row(), "match.no-student", part, Spelling.nearest(part, everybody));
      }
      all.addAll(found);
    }
    return all;
  }

  private static List<Student> find(String text, Directory directory) {
    List<Student> exact =
        directory.students().stream()
            .filter(it -> it.id().equalsIgnoreCase(text) || it.who().equals(text))
            .toList();
    for (Collection<Student> found :
        List.of(
            exact,
            directory.withId(text),
            directory.withAnyAccount(text),
            directory.withName(text))) {
      if (!found.isEmpty()) {
        return found.size() == 1 ? List.copyOf(found) : List.of();
      }
    }
    Set<Student> team = directory.inTeam(text);
    return team.stream().map(Directory::teamOf).distinct().count() == 1
        ? List.copyOf(team)
        : List.of();
  }

  /** A spreadsheet drops the leading zeros of a name that is a number. */
  private static boolean same(String name, String typed) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
    return plain.equals(typed) || plain.replaceFirst("^0+(?=\\d+$)", "").equals(typed);
  }

  private static Form form(Path folder) {
    return new Form(folder, "matches", FIELDS);
  }
}
