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
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.intake.encoding.TextDecoder;
import org.syncgrade.app.text.UsageException;

/**
 * A CSV file or a sheet of a workbook.
 *
 * @param name the file, as errors call it
 * @param header the row of headings, below any titles
 * @param rows the rows below it that are not blank
 * @param csv the text that it came from, unless that was a workbook
 */
public record Table(String name, Row header, List<Row> rows, Optional<CsvText> csv) {
  private static final int MAX_TITLE_ROWS = 30;
  private static final long MAX_BYTES = 64L << 20;
  private static final byte[] OLD_EXCEL = HexFormat.of().parseHex("D0CF11E0");
  private static final byte[] ZIP = HexFormat.of().parseHex("504B0304");

  /**
   * Reads a table. The separator, sheet and header row are those under which most headings are
   * recognised.
   *
   * @param recognised counts the known headings in a row
   * @throws UsageException if the file is no table
   */
  public static Table read(Path file, ToIntFunction<Row> recognised) throws IOException {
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
    List<Table> candidates = new ArrayList<>();
    if (Arrays.equals(magic, ZIP)) {
      for (List<Row> sheet : XlsxReader.sheets(name, bytes)) {
        candidates.addAll(headedAtEachRow(name, sheet, Optional.empty()));
      }
    } else {
      for (CsvText csv : CsvText.readings(TextDecoder.decode(bytes))) {
        candidates.addAll(headedAtEachRow(name, csv.rows(), Optional.of(csv)));
      }
    }
    Table best =
        candidates.stream()
            .min(
                Comparator.comparingInt((Table table) -> -recognised.applyAsInt(table.header))
                    .thenComparing(table -> table.header.cells().size() < 2)
                    .thenComparing(table -> table.header.line()))
            .orElseThrow(() -> new UsageException("table.empty", name));
    best.csv
        .flatMap(CsvText::unclosedQuote)
        .ifPresent(
            line -> {
              throw new UsageException("table.quote", name, line);
            });
    return best;
  }

  private static List<Table> headedAtEachRow(String name, List<Row> all, Optional<CsvText> csv) {
    List<Row> rows = all.stream().filter(row -> !row.isBlank()).toList();
    return IntStream.range(0, Math.min(rows.size(), MAX_TITLE_ROWS))
        .mapToObj(at -> new Table(name, rows.get(at), rows.subList(at + 1, rows.size()), csv))
        .toList();
  }
}
