package org.syncgrade.app.intake.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.syncgrade.app.intake.encoding.ZipBytes;

/** A table to write. A cell is a {@link BigDecimal}, or text that never becomes a formula. */
public final class Sheet {
  /** Also after a semicolon, where Excel in much of Europe begins a new cell. */
  private static final Pattern FORMULA_START = Pattern.compile("(^|;)(?=[\\h\"]*[-=+@＝＋－＠])");

  private static final int COLUMN_WIDTH = 16;

  private final List<List<?>> rows = new ArrayList<>();

  /** Adds a row. */
  public void add(List<?> cells) {
    rows.add(cells);
  }

  /** Returns UTF-8 with a byte-order mark, without which Excel assumes the system's code page. */
  public byte[] toCsv() throws IOException {
    return ("\uFEFF" + text(',')).getBytes(UTF_8);
  }

  String text(char separator) throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer =
        new CSVPrinter(text, CSVFormat.RFC4180.builder().setDelimiter(separator).get())) {
      for (List<?> row : rows) {
        printer.printRecord(
            row.stream()
                .map(
                    cell ->
                        cell instanceof BigDecimal number
                            ? number.toPlainString()
                            : FORMULA_START.matcher(oneLine(cell)).replaceAll("$1'"))
                .toList());
      }
    }
    return text.toString();
  }

  /** Returns a workbook, in which an id stays text. The same rows give the same bytes. */
  public byte[] toXlsx() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "syncgrade", null)) {
      Worksheet sheet = book.newWorksheet("grades");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          Object cell = rows.get(row).get(column);
          sheet.width(column, COLUMN_WIDTH);
          if (cell instanceof BigDecimal number) {
            sheet.value(row, column, number);
          } else if (!oneLine(cell).isEmpty()) {
            sheet.value(row, column, oneLine(cell));
          }
        }
      }
      sheet.freezePane(0, 1);
    }
    return undated(bytes.toByteArray());
  }

  /** The library stamps the workbook and its parts with the time. */
  private static byte[] undated(byte[] workbook) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          String xml = new String(in.readAllBytes(), UTF_8);
          parts.put(
              entry.getName(),
              xml.replaceFirst("<dcterms:created.*?</dcterms:created>", "").getBytes(UTF_8));
        }
      }
    }
    return ZipBytes.of(parts);
  }

  private static String oneLine(Object cell) {
    return cell.toString().replaceAll("[\\p{Cc}\\v]", " ");
  }
}
