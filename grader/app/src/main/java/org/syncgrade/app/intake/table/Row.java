package org.syncgrade.app.intake.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

  /** Returns a cell as a number, if it is one. */
  public Optional<Double> number(int column) {
    return number(id(column));
  }

  /** Reads a number with either decimal mark. Where both occur, the first marks thousands. */
  public static Optional<Double> number(String text) {
    String plain =
        text.strip().replace('−', '-').replaceAll("(?<=\\d)[\\h'’](?=\\d{3}(?!\\d))", "");
    if (plain.matches("[-+]?\\d{1,3}(,\\d{3})+\\.\\d*|[-+]?\\d{1,3}(,\\d{3}){2,}")) {
      plain = plain.replace(",", "");
    } else if (plain.matches("[-+]?\\d{1,3}(\\.\\d{3})+,\\d*")) {
      plain = plain.replace(".", "");
    } else if (plain.matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
      // One and a bit, or a thousand and more: nothing tells.
      return Optional.empty();
    }
    return Optional.of(plain.replace(',', '.'))
        .filter(digits -> digits.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?0?\\d)?"))
        .map(Double::valueOf);
  }

  /** Returns the cells that hold anything, for a message. */
  public String text() {
    return IntStream.range(0, cells.size())
        .mapToObj(this::cell)
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Returns the numbers of its columns. */
  public List<Integer> columns() {
    return IntStream.range(0, cells.size()).boxed().toList();
  }

  /** Whether it is a comment, or the same headings again, in a file that a person keeps. */
  public boolean isRemarkBelow(Row header) {
    return cell(0).startsWith("# ") || text().equals(header.text());
  }

  boolean isBlank() {
    return IntStream.range(0, cells.size()).allMatch(column -> cell(column).isEmpty());
  }
}
