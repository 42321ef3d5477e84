package org.syncgrade.app.intake.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One row of a table.
 *
 * @param line where it begins in its file, from 1
 * @param offset the index of its first character in a CSV's text; 0 in a workbook
 */
public record Row(int line, int offset, List<String> cells) {
  private static final Pattern PADDING = Pattern.compile("^[\\h\\v\\p{Cf}]+|[\\h\\v\\p{Cf}]+$");

  /** Returns a cell without the white space round it; empty if the row has no such column. */
  public String cell(int column) {
    return column < 0 || column >= cells.size()
        ? ""
        : PADDING.matcher(cells.get(column)).replaceAll("");
  }

  /** Returns a cell that holds an id, without what spreadsheets add to one. */
  public String id(int column) {
    return Normalizer.normalize(cell(column), Normalizer.Form.NFKC)
        .replaceFirst("^=\"(.*)\"$", "$1")
        .replaceFirst("^'", "")
        .replaceFirst("^(\\d+)[.,]00?$", "$1")
        .strip();
  }

  /** Returns a cell as a number with either decimal mark, if it is one. */
  public Optional<Double> number(int column) {
    return Optional.of(id(column).replace('−', '-').replace(',', '.'))
        .filter(text -> text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?0?\\d)?"))
        .map(Double::valueOf);
  }

  boolean isBlank() {
    return IntStream.range(0, cells.size()).allMatch(column -> cell(column).isEmpty());
  }
}
