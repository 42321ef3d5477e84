package org.syncgrade.app.intake.roster;

import java.util.Optional;
import java.util.regex.Pattern;
import org.syncgrade.app.intake.table.Headings;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;

/**
 * Canvas's export of its gradebook.
 *
 * @param number the column of Canvas's own numbers
 */
public record CanvasExport(Table table, int number) {
  private static final Headings NUMBER = Headings.of("ID");
  private static final Headings STUDENT = Headings.of("Student|学生|LastName");
  private static final Headings SIS = Headings.of("SIS User ID|SIS Login ID");
  private static final Headings SECTION = Headings.of("Section|班级|小班");
  private static final Pattern SETTING =
      Pattern.compile("(?i)points possible|manual posting|muted|满分|可得分数");
  private static final Pattern TEST_STUDENT =
      Pattern.compile("(?i)student,? test|test student|测试学生|学生,? ?测试");

  /** Recognises an export, in whatever order its columns are. */
  public static Optional<CanvasExport> of(Table table) {
    Row header = table.header();
    boolean numbered =
        header.cells().stream().anyMatch(heading -> heading.matches(".*\\(\\d+\\) *"));
    boolean canvas =
        SIS.in(header) >= 0 || (STUDENT.in(header) >= 0 && SECTION.in(header) >= 0 && numbered);
    return canvas && NUMBER.in(header) >= 0
        ? Optional.of(new CanvasExport(table, NUMBER.in(header)))
        : Optional.empty();
  }

  /** Returns the row that gives each column's maximum. */
  public static Optional<Row> pointsPossible(Table table) {
    return table.rows().stream()
        .filter(CanvasExport::isSetting)
        .filter(row -> row.columns().stream().anyMatch(i -> row.number(i).isPresent()))
        .findFirst();
  }

  /** Whether the row holds a setting of each column, and no student. */
  static boolean isSetting(Row row) {
    return row.columns().stream().anyMatch(i -> SETTING.matcher(row.cell(i)).matches());
  }

  /** Whether it is the account that Canvas makes for "Student View". */
  boolean isTestStudent(Row row, String name) {
    return TEST_STUDENT.matcher(name).matches()
        && row.cell(Headings.of("SIS User ID").in(table.header())).isEmpty();
  }
}
