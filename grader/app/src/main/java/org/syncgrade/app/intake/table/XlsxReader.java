package org.syncgrade.app.intake.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.text.UsageException;

/** Reads the cells of an xlsx workbook as the text that a spreadsheet shows. */
final class XlsxReader {
  /** The built-in formats that show a date, those of East Asian editions included. */
  private static final Set<Integer> DAYS =
      Set.of(14, 15, 16, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58);

  private static final int DAY_AND_TIME = 22;
  private static final Set<Integer> PERCENTAGES = Set.of(9, 10);

  /** A spreadsheet keeps 15 digits; the rest is the residue of binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  record Page(String name, boolean visible, List<Row> rows) {}

  private XlsxReader() {}

  /** Returns the sheets in the order of their tabs. */
  static List<Page> sheets(String file, byte[] bytes) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
      List<Page> pages = new ArrayList<>();
      for (var sheet : book.getSheets().toList()) {
        List<Row> rows =
            sheet.read().stream()
                .map(
                    row ->
                        new Row(
                            row.getRowNum(),
                            0,
                            row.stream().map(cell -> shown(cell, book.isDate1904())).toList()))
                .toList();
        pages.add(
            new Page(sheet.getName(), sheet.getVisibility() == SheetVisibility.VISIBLE, rows));
      }
      return pages;
    } catch (IOException | RuntimeException e) {
      throw new UsageException("table.damaged", file);
    }
  }

  /** Applies the formats that change a number's meaning: dates, percentages and leading zeros. */
  private static String shown(@Nullable Cell cell, boolean from1904) {
    if (cell == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal exact)) {
      return Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
    }
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format =
        Objects.toString(cell.getDataFormatString(), "")
            .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
            .toLowerCase(Locale.ROOT);
    if (DAYS.contains(id) || id == DAY_AND_TIME || format.contains("yy") || format.contains("d")) {
      LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      LocalDateTime time =
          zero.atStartOfDay()
              .plusSeconds(Math.round(exact.doubleValue() * Duration.ofDays(1).toSeconds()));
      boolean timed =
          id == DAY_AND_TIME
              || format.contains("h")
              || !time.toLocalTime().equals(LocalTime.MIDNIGHT);
      return timed ? time.toString() : time.toLocalDate().toString();
    }
    BigDecimal number = exact.stripTrailingZeros().scale() > 0 ? exact.round(SHOWN) : exact;
    if (PERCENTAGES.contains(id) || format.contains("%")) {
      return number.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
    String digits = number.stripTrailingZeros().toPlainString();
    return format.matches("0+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }
}
