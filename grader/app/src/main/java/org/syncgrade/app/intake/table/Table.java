package org.syncgrade.app.intake.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.app.intake.encoding.CodePages;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.engine.trace.Message;

/**
 * A CSV file or a sheet of a workbook.
 *
 * @param name the file, with the sheet if there are several, as errors call it
 * @param titles the rows above the headings that are not blank
 * @param header the row of headings
 * @param rows the rows below it that are not blank
 * @param csv the text that it came from, unless that was a workbook
 * @param hidden whether it is a sheet that the workbook does not show
 */
public record Table(
    String name,
    List<Row> titles,
    Row header,
    List<Row> rows,
    Optional<CsvText> csv,
    boolean hidden) {
  private static final int MAX_TITLE_ROWS = 30;
  private static final long MAX_BYTES = 64L << 20;
  private static final byte[] OLD_EXCEL = HexFormat.of().parseHex("D0CF11E0");
  private static final byte[] ZIP = HexFormat.of().parseHex("504B0304");

  /**
   * Reads one table: of a workbook, the visible sheet with most known headings.
   *
   * @param recognised counts the known headings in a row
   * @throws UsageException if the file is no table
   */
  public static Table read(Path file, ToIntFunction<Row> recognised) throws IOException {
    return readAll(file, recognised).stream()
        .min(Comparator.comparing(Table::hidden).thenComparing(bestFirst(recognised)))
        .orElseThrow();
  }

  /**
   * Reads each sheet that is not empty. The separator and the row of headings are those under which
   * most headings are recognised.
   *
   * @throws UsageException if the file is no table
   */
  public static List<Table> readAll(Path file, ToIntFunction<Row> recognised) throws IOException {
    String name = FileNames.of(file);
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new UsageException("table.absent", file);
    }
    if (Files.size(file) > MAX_BYTES) {
      throw new UsageException("table.too-large", name, MAX_BYTES >> 20);
    }
    byte[] bytes = Files.readAllBytes(file);
    byte[] magic = Arrays.copyOf(bytes, ZIP.length);
    if (Arrays.equals(magic, OLD_EXCEL)) {
      throw new UsageException("table.old-excel", name);
    }
    List<Table> tables = new ArrayList<>();
    if (Arrays.equals(magic, ZIP)) {
      List<XlsxReader.Page> sheets = XlsxReader.sheets(name, bytes);
      for (XlsxReader.Page sheet : sheets) {
        String title = sheets.size() == 1 ? name : name + " [" + sheet.name() + "]";
        headedAtEachRow(title, sheet.rows(), Optional.empty(), !sheet.visible())
            .min(bestFirst(recognised))
            .ifPresent(tables::add);
      }
    } else {
      CsvText.readings(CodePages.decode(bytes)).stream()
          .flatMap(csv -> headedAtEachRow(name, csv.rows(), Optional.of(csv), false))
          .min(bestFirst(recognised))
          .ifPresent(tables::add);
    }
    if (tables.stream().allMatch(Table::hidden)) {
      throw new UsageException("table.empty", name);
    }
    Optional<Integer> unclosed = tables.get(0).csv.flatMap(CsvText::unclosedQuote);
    if (unclosed.isPresent()) {
      throw new UsageException("table.quote", name, unclosed.get());
    }
    return tables;
  }

  /** Returns the error for a message whose first two arguments are the file and the line. */
  public UsageException mistake(Row row, String key, Object... args) {
    return new UsageException(about(row, key, args));
  }

  /** Returns a message whose first two arguments are the file and the line. */
  public Message about(Row row, String key, Object... args) {
    return Message.of(key, Stream.concat(Stream.of(name, row.line()), Stream.of(args)).toArray());
  }

  private static Comparator<Table> bestFirst(ToIntFunction<Row> recognised) {
    return Comparator.comparingInt((Table table) -> -recognised.applyAsInt(table.header))
        .thenComparing(table -> table.header.cells().size() < 2)
        .thenComparing(table -> table.header.line());
  }

  private static Stream<Table> headedAtEachRow(
      String name, List<Row> all, Optional<CsvText> csv, boolean hidden) {
    List<Row> rows = all.stream().filter(row -> !row.isBlank()).toList();
    return IntStream.range(0, Math.min(rows.size(), MAX_TITLE_ROWS))
        .mapToObj(
            at ->
                new Table(
                    name,
                    rows.subList(0, at),
                    rows.get(at),
                    rows.subList(at + 1, rows.size()),
                    csv,
                    hidden));
  }
}
