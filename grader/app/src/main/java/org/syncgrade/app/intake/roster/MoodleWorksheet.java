package org.syncgrade.app.intake.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.syncgrade.app.intake.table.Headings;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;

/**
 * Moodle's grading worksheet. Its headings are in the instructor's language, so a column that is
 * not known by its heading is found by its place, which is the same in every language.
 *
 * @param grade -1 if it cannot be told
 */
public record MoodleWorksheet(Table table, int identifier, int grade) {
  /** A translated word, with or without a space, then the participant's number. */
  private static final Pattern PARTICIPANT = Pattern.compile("(\\D*[\\p{L}\\p{M})]\\h?)(\\d+)");

  private static final Pattern KNOWN_WORD =
      Pattern.compile("(?i)(?:particip|partecip|teilnehm|deelnem|参与者|參與者|参加者|участник).*");
  private static final Headings IDENTIFIER =
      Headings.of("Identifier|Identifiant|Identificador|标识符|识别码|ID");
  private static final Headings GRADE =
      Headings.of("Grade|成绩|评分|分数|成績|Bewertung|Note|Calificación|Nota|Valutazione|Cijfer");
  private static final Headings MAXIMUM =
      Headings.of("Maximum Grade|最高成绩|最高分|Bestwertung|Note maximale|Calificación máxima");
  private static final Headings STATUS = Headings.of("Status|Statut|Estado|Stato|状态|狀態");
  private static final Headings SCALE = Headings.of("Scale|Skala|Barème|Escala|等级|量表");
  private static final Headings EDITABLE = Headings.of("Grade can be changed|成绩可以修改|成绩可以更改");
  private static final Pattern COMMENTS =
      Pattern.compile(
          "(?iu).*(?:omment|omentar|omentár|omentarz|pmerking|评语|評語|反馈|意见|回饋|コメント|омментар).*");
  private static final Pattern GROUP =
      Pattern.compile(
          "(?iu)(?:gru|grou|gro[ew]|ryhm|skupin|csoport|груп|ομάδ|nhóm|kumpulan|קבוצ|ال?مجموع|กลุ่ม)\\S*");
  private static final Pattern MODIFIED = Pattern.compile(".+[(（].+[)）]");

  /**
   * Recognises a worksheet.
   *
   * @param gradebook whether the file was given as one. A roster's own ids may share a prefix too,
   *     so there it must look like a worksheet in other ways
   */
  public static Optional<MoodleWorksheet> of(Table table, boolean gradebook) {
    int identifier = Math.max(0, IDENTIFIER.in(table.header()));
    List<Row> rows =
        table.rows().stream()
            .filter(row -> PARTICIPANT.matcher(row.id(identifier)).matches())
            .toList();
    List<String> prefixes =
        rows.stream()
            .map(row -> row.id(identifier).replaceFirst("\\h?\\d+$", ""))
            .distinct()
            .toList();
    if (prefixes.size() != 1 || 2 * rows.size() <= table.rows().size()) {
      return Optional.empty();
    }
    MoodleWorksheet sheet =
        new MoodleWorksheet(table, identifier, gradeColumn(table.header(), rows));
    boolean alike = sheet.grade >= 0 && (gradebook || sheet.modified().size() == 2);
    return alike
            || KNOWN_WORD.matcher(prefixes.get(0)).matches()
            || (gradebook && IDENTIFIER.in(table.header()) == 0 && prefixes.get(0).length() > 3)
        ? Optional.of(sheet)
        : Optional.empty();
  }

  /** Returns the column that has the maximum of a column of grades. Moodle puts it next. */
  public int maximum(int column) {
    return MAXIMUM.in(table.header()) < 0 ? column + 1 : MAXIMUM.in(table.header());
  }

  /** Whether the assignment is graded on a scale of words, which stands in place of the maximum. */
  public boolean hasScale(int column) {
    return SCALE.in(table.header()) >= 0
        || table.rows().stream().anyMatch(row -> isScale(row.cell(maximum(column))));
  }

  /** Whether Moodle says that this row's grade is locked or overridden in the gradebook. */
  public boolean isLocked(Row row) {
    return row.cell(
            EDITABLE.in(table.header()) < 0 ? maximum(grade) + 1 : EDITABLE.in(table.header()))
        .matches("(?i)no|nein|non|não|nee|否|不");
  }

  /** Returns the column of feedback comments, or -1 if the assignment has them switched off. */
  public int comments() {
    Row header = table.header();
    int lastModified = modified().stream().max(Integer::compare).orElse(header.cells().size());
    return header.columns().stream()
        .filter(
            i ->
                COMMENTS.matcher(header.cell(i)).matches()
                    && !header.cell(i).matches("(?i).*submission.*"))
        .findFirst()
        .orElse(
            lastModified == header.cells().size() - 2 && !header.cell(lastModified + 1).isEmpty()
                ? lastModified + 1
                : -1);
  }

  /** Returns the columns of the roster that it is, with those that only their place gives away. */
  Columns columns() {
    Columns known = Columns.of(table.header());
    List<Integer> ids = new ArrayList<>(known.ids());
    if (!ids.contains(identifier)) {
      ids.add(0, identifier);
    }
    int mail =
        table.header().columns().stream()
            .filter(i -> table.rows().stream().allMatch(row -> row.cell(i).matches("\\S+@\\S+")))
            .findFirst()
            .orElse(-1);
    if (mail >= 0 && !ids.contains(mail)) {
      ids.add(mail);
    }
    int team =
        table.header().columns().stream()
            .filter(i -> GROUP.matcher(table.header().cell(i)).matches())
            .findFirst()
            .orElse(known.team());
    int next = identifier + 1;
    // Under blind marking the status follows the identifier, and the grade or the group follows it.
    boolean named =
        !ids.contains(next)
            && STATUS.in(table.header()) != next
            && (mail > next || grade > next + (team < 0 ? 1 : 2));
    return new Columns(
        ids,
        known.names().isEmpty() && named ? List.of(next) : known.names(),
        team,
        Roster.Teams.BY_NAME_ONLY);
  }

  /** Returns a row's participant's number, if it has one. */
  Optional<String> number(Row row) {
    Matcher participant = PARTICIPANT.matcher(row.id(identifier));
    return participant.matches() ? Optional.of(participant.group(2)) : Optional.empty();
  }

  /** Returns "Last modified (submission)", which stands before "Last modified (grade)". */
  String handedIn(Row row) {
    List<Integer> modified = modified();
    int column =
        modified.stream()
            .filter(i -> table.header().cell(i).matches("(?i).*[(（](submission|提交|作业).*"))
            .findFirst()
            .orElse(modified.size() == 2 ? modified.get(0) : -1);
    return row.cell(column).replaceFirst("^-$", "");
  }

  private List<Integer> modified() {
    return table.header().columns().stream()
        .filter(i -> MODIFIED.matcher(table.header().cell(i)).matches())
        .toList();
  }

  /** The grade stands before its maximum or scale, which is the same in every row. */
  private static int gradeColumn(Row header, List<Row> rows) {
    if (GRADE.in(header) >= 0) {
      return GRADE.in(header);
    }
    return header.columns().stream()
        .filter(
            i ->
                i > 1
                    && !MODIFIED.matcher(header.cell(i - 1)).matches()
                    && rows.stream().map(row -> row.cell(i)).distinct().count() == 1)
        .filter(i -> rows.get(0).number(i).isPresent() || isScale(rows.get(0).cell(i)))
        .max(Integer::compare)
        .map(maximum -> maximum - 1)
        .orElse(-1);
  }

  private static boolean isScale(String cell) {
    return cell.contains("\n");
  }
}
