package org.syncgrade.app.intake.roster;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.intake.Platform;
import org.syncgrade.app.intake.encoding.CodePages;
import org.syncgrade.app.intake.table.CsvText;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.engine.trace.Message;

/** Takes the students out of a roster's sheets, and notes every row that gives none. */
final class RosterReader {
  /** What Excel leaves of a long number that it saves as CSV. */
  private static final Pattern ROUNDED =
      Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+|\\d[.,]\\d+[eE]\\d+");

  private static final Pattern TOTAL =
      Pattern.compile("(?i)(?:(?:grand )?total|合计|总计|共计|共 ?\\d+ ?人)[ :：\\d人]*");

  /** Rules, comments and footers. */
  private static final Pattern NOT_A_STUDENT = Pattern.compile("[^\\p{L}\\p{N}]+|#.* .*|.*[:：].*");

  private static final Pattern NO_TEAM =
      Pattern.compile(
          "(?i)[^\\p{L}\\p{N}]*|n/?a|#n/a|none|null|tb[ad]|0|no (team|group)|unassigned|solo|alone|individual|无|未分组|个人");

  private final boolean gradebook;
  private final Map<String, Student> students = new LinkedHashMap<>();
  private final List<Message> notes = new ArrayList<>();
  private Roster.Teams teams = Roster.Teams.BY_NAME_ONLY;

  private RosterReader(boolean gradebook) {
    this.gradebook = gradebook;
  }

  static Roster read(List<Table> sheets, boolean gradebook) {
    RosterReader reader = new RosterReader(gradebook);
    List<Table> visible = sheets.stream().filter(sheet -> !sheet.hidden()).toList();
    boolean headed =
        visible.stream().anyMatch(sheet -> !Columns.of(sheet.header()).ids().isEmpty());
    boolean any = false;
    for (Table sheet : sheets) {
      if (sheet.hidden()) {
        reader.notes.add(Message.of("roster.hidden-sheet", sheet.name()));
      } else if ((!headed || Roster.knownHeadings(sheet.header()) > 0)
          && reader.new Page(sheet).read()) {
        any = true;
      } else {
        reader.notes.add(Message.of("roster.other-sheet", sheet.name()));
      }
    }
    Table first = visible.get(0);
    if (!any) {
      throw first.mistake(
          first.header(), "roster.no-id", String.join(", ", first.header().cells()));
    }
    if (reader.students.isEmpty()) {
      throw new UsageException("roster.empty", first.name());
    }
    reader.doubtEncoding(first);
    return new Roster(
        List.copyOf(reader.students.values()), reader.teams, List.copyOf(reader.notes));
  }

  /** Headings in Chinese that were recognised prove the encoding. */
  private void doubtEncoding(Table table) {
    List<String> names = students.values().stream().map(Student::name).toList();
    Optional<Charset> guessed =
        table
            .csv()
            .map(CsvText::charset)
            .filter(charset -> !CodePages.isCertain(charset))
            .filter(
                charset ->
                    Roster.knownHeadings(table.header()) == 0
                        || !table.header().text().matches("(?s).*(学号|姓名|全名).*"));
    guessed.ifPresent(
        charset ->
            names.stream()
                .filter(name -> !name.matches("\\p{ASCII}*"))
                .findFirst()
                .ifPresent(
                    name ->
                        notes.add(
                            Message.of("roster.encoding", table.name(), charset.name(), name))));
    names.stream()
        .filter(CodePages::isGarbled)
        .findFirst()
        .ifPresent(name -> notes.add(Message.of("roster.garbled", table.name(), name)));
  }

  /** One sheet. */
  private final class Page {
    private final Table table;
    private final Optional<MoodleWorksheet> moodle;
    private final Optional<CanvasExport> canvas;
    private List<Columns> blocks;

    Page(Table table) {
      this.table = table;
      canvas = CanvasExport.of(table);
      moodle = canvas.isPresent() ? Optional.empty() : MoodleWorksheet.of(table, gradebook);
      blocks =
          moodle
              .map(sheet -> List.of(sheet.columns()))
              .orElseGet(
                  () ->
                      gradebook || canvas.isPresent()
                          ? List.of(Columns.of(table.header()))
                          : Columns.blocks(table.header()));
    }

    /** Returns false if it is no roster. */
    boolean read() {
      List<Row> rows = new ArrayList<>(table.rows());
      if (blocks.get(0).count() == 0 && !gradebook) {
        blocks = Columns.guess(table.header());
        rows.add(0, table.header());
      }
      if (blocks.get(0).ids().isEmpty()) {
        return false;
      }
      for (Row row : rows) {
        Columns headings = Columns.of(row);
        if (!headings.ids().isEmpty() && headings.count() >= Math.min(2, blocks.get(0).count())) {
          // Another section begins, perhaps with its columns in another order.
          blocks = moodle.isPresent() || gradebook ? blocks : Columns.blocks(row);
        } else if (!CanvasExport.isSetting(row)
            || row.cell(blocks.get(0).ids().get(0)).matches(".*\\d.*")) {
          take(row);
        }
      }
      if (canvas.isEmpty() && moodle.isEmpty()) {
        noteStrayIds(Stream.concat(table.titles().stream(), rows.stream()).toList());
      }
      return true;
    }

    private void take(Row row) {

      List<Student> found = blocks.stream().flatMap(block -> student(row, block).stream()).toList();
      found.forEach(student -> add(student, row));
      if (found.isEmpty()) {
        notes.add(table.about(row, "roster.not-a-student", row.text()));
      }
    }

    private Optional<Student> student(Row row, Columns block) {
      String name = block.name(row);
      Optional<Student.Account> account =
          moodle
              .flatMap(
                  sheet ->
                      sheet
                          .number(row)
                          .map(
                              number ->
                                  new Student.Account(
                                      Platform.MOODLE, number, name, sheet.handedIn(row))))
              .or(
                  () ->
                      canvas
                          .map(export -> row.id(export.number()))
                          .filter(number -> !number.isEmpty())
                          .map(number -> new Student.Account(Platform.CANVAS, number, name, "")));
      List<String> ids =
          block.ids().stream()
              .map(
                  column ->
                      moodle
                          .filter(sheet -> sheet.identifier() == column)
                          .flatMap(sheet -> sheet.number(row))
                          .orElse(row.id(column)))
              // Brightspace puts # before each id.
              .map(id -> id.replaceFirst("^#(?=\\S+$)", ""))
              .filter(id -> !id.isEmpty())
              .toList();
      String id = ids.isEmpty() ? name : ids.get(0);
      if (id.isEmpty()
          || NOT_A_STUDENT.matcher(id).matches()
          || TOTAL.matcher(row.cell(0)).matches()
          || TOTAL.matcher(id).matches()
          || row.cell(0).startsWith("# ")
          || canvas.filter(export -> export.isTestStudent(row, name)).isPresent()) {
        return Optional.empty();
      }
      String team = NO_TEAM.matcher(row.id(block.team())).matches() ? "" : row.id(block.team());
      teams = team.isEmpty() ? teams : block.teams();
      List<String> aliases =
          ids.stream().skip(1).filter(alias -> !NOT_A_STUDENT.matcher(alias).matches()).toList();
      return Optional.of(new Student(id, name, aliases, row.line(), team, account));
    }

    private void add(Student student, Row row) {
      if (ROUNDED.matcher(student.id()).matches()) {
        throw table.mistake(row, "roster.rounded", student.id());
      }
      // Two accounts are two people, even where their other ids coincide.
      String key =
          gradebook
              ? student.account().map(it -> "\0" + it.number()).orElse(student.id())
              : student.id();
      Student earlier = students.putIfAbsent(key.toLowerCase(Locale.ROOT), student);
      if (earlier == null) {
        return;
      }
      boolean sameName =
          earlier.name().isEmpty()
              || student.name().isEmpty()
              || earlier.name().equals(student.name());
      if (!sameName
          || (earlier.account().isPresent()
              && student.account().isPresent()
              && !earlier.account().equals(student.account()))) {
        throw table.mistake(row, "roster.duplicate", student.id(), earlier.line());
      }
      students.put(key.toLowerCase(Locale.ROOT), earlier.with(student));
      notes.add(table.about(row, "roster.twice", student.who()));
    }

    /** A student may stand where no heading says so: above the headings, or in a further block. */
    private void noteStrayIds(List<Row> rows) {
      Set<String> known =
          students.values().stream()
              .flatMap(student -> student.ids().stream())
              .collect(Collectors.toSet());
      Set<String> shapes =
          students.values().stream()
              .map(Student::id)
              .filter(Columns.NUMBER.asMatchPredicate())
              .map(this::shape)
              .collect(Collectors.toSet());
      Map<String, Long> uses =
          rows.stream()
              .flatMap(row -> row.columns().stream().map(row::id))
              .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
      for (Row row : rows) {
        row.columns().stream()
            .map(row::id)
            .filter(
                cell ->
                    Columns.NUMBER.matcher(cell).matches()
                        && shapes.contains(shape(cell))
                        && !known.contains(cell)
                        && uses.getOrDefault(cell, 0L) == 1)
            .forEach(cell -> notes.add(table.about(row, "roster.stray-id", cell)));
      }
    }

    private String shape(String id) {
      return id.substring(0, 2) + id.length();
    }
  }
}
