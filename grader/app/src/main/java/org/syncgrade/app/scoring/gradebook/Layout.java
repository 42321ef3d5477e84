package org.syncgrade.app.scoring.gradebook;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.app.intake.roster.CanvasExport;
import org.syncgrade.app.intake.roster.MoodleWorksheet;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.text.UsageException;

/**
 * Where a platform's export wants grades, and out of how much.
 *
 * @param columns those that can take a grade
 * @param pointsRow Canvas's row of maxima; Moodle gives the maximum in each row instead
 */
record Layout(
    Table table,
    List<Integer> columns,
    Optional<MoodleWorksheet> worksheet,
    Optional<Row> pointsRow) {
  private static final Pattern CANVAS_ASSIGNMENT = Pattern.compile("(.*?) *\\((\\d+)\\)");

  static Layout of(Table table) {
    Row header = table.header();
    Optional<MoodleWorksheet> worksheet =
        CanvasExport.of(table).isPresent() ? Optional.empty() : MoodleWorksheet.of(table, true);
    if (worksheet.isPresent()) {
      return new Layout(
          table,
          Stream.of(worksheet.get().grade()).filter(column -> column >= 0).toList(),
          worksheet,
          Optional.empty());
    }
    List<Integer> assignments =
        IntStream.range(0, header.cells().size())
            .filter(i -> CANVAS_ASSIGNMENT.matcher(header.cell(i)).matches())
            .boxed()
            .toList();
    return new Layout(table, assignments, Optional.empty(), CanvasExport.pointsPossible(table));
  }

  boolean moodle() {
    return worksheet.isPresent();
  }

  /** Returns the column to fill where none was named. */
  int onlyColumn() {
    if (columns.size() != 1) {
      throw new UsageException("gradebook.which-column", table.name(), choices());
    }
    return columns.get(0);
  }

  /** Finds a column by its heading, with or without Canvas's number. */
  int column(String name) {
    List<Integer> found =
        IntStream.range(0, table.header().cells().size())
            .filter(i -> names(heading(i)).anyMatch(name.strip()::equalsIgnoreCase))
            .boxed()
            .toList();
    if (found.size() != 1) {
      throw new UsageException("gradebook.no-column", table.name(), name, choices());
    }
    return found.get(0);
  }

  String heading(int column) {
    return table.header().cell(column);
  }

  /** Returns the maximum of a cell, unless the file gives none. */
  Optional<Double> maximum(Row row, int column) {
    return maximumRow(row)
        .flatMap(it -> it.number(maximumColumn(column)))
        .filter(points -> points > 0);
  }

  /** Writes points with the decimal mark that the file has. */
  String format(double points, Row row, int column) {
    boolean comma =
        maximumRow(row)
            .filter(it -> it.cell(maximumColumn(column)).matches(".*,\\d\\d?"))
            .isPresent();
    return Points.text(points).replace('.', comma ? ',' : '.');
  }

  private Optional<Row> maximumRow(Row row) {
    return moodle() ? Optional.of(row) : pointsRow;
  }

  private int maximumColumn(int column) {
    return worksheet.map(sheet -> sheet.maximum(column)).orElse(column);
  }

  private String choices() {
    List<String> headings =
        columns.isEmpty() ? table.header().cells() : columns.stream().map(this::heading).toList();
    return headings.stream().map(heading -> '"' + heading + '"').collect(Collectors.joining(", "));
  }

  private static Stream<String> names(String heading) {
    Matcher canvas = CANVAS_ASSIGNMENT.matcher(heading);
    return canvas.matches()
        ? Stream.of(heading, canvas.group(1), canvas.group(2))
        : Stream.of(heading);
  }
}
