package org.syncgrade.app.intake.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.text.StringEscapeUtils;

/** A table to write. A cell is a {@link BigDecimal}, or text that never becomes a formula. */
public final class Sheet {
  /** Also after a semicolon, where Excel in much of Europe begins a new cell. */
  private static final Pattern FORMULA_START = Pattern.compile("(^|;)(?=[\\h\"]*[-=+@＝＋－＠])");

  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String SPREADSHEET = SCHEMAS + "spreadsheetml/2006/main";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";

  private final List<List<?>> rows = new ArrayList<>();

  /** Adds a row. */
  public void add(List<?> cells) {
    rows.add(cells);
  }

  /** Returns UTF-8 with a byte-order mark, without which Excel assumes the system's code page. */
  public byte[] toCsv() throws IOException {
    StringBuilder text = new StringBuilder("\uFEFF");
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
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
    return text.toString().getBytes(UTF_8);
  }

  /** Returns a workbook, in which an id stays text. The same rows give the same bytes. */
  public byte[] toXlsx() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      String type = "application/vnd.openxmlformats-";
      put(
          zip,
          "[Content_Types].xml",
          "<Types xmlns='"
              + SCHEMAS
              + "package/2006/content-types'>"
              + ("<Default Extension='rels' ContentType='" + type + "package.relationships+xml'/>")
              + ("<Override PartName='/xl/workbook.xml' ContentType='"
                  + type
                  + "officedocument.spreadsheetml.sheet.main+xml'/>")
              + ("<Override PartName='/xl/worksheets/sheet1.xml' ContentType='"
                  + type
                  + "officedocument.spreadsheetml.worksheet+xml'/></Types>"));
      put(zip, "_rels/.rels", relation("officeDocument", "xl/workbook.xml"));
      put(zip, "xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/sheet1.xml"));
      put(
          zip,
          "xl/workbook.xml",
          ("<workbook xmlns='" + SPREADSHEET + "' xmlns:r='" + RELATIONS + "'>")
              + "<sheets><sheet name='grades' sheetId='1' r:id='rId1'/></sheets></workbook>");
      put(
          zip,
          "xl/worksheets/sheet1.xml",
          "<worksheet xmlns='"
              + SPREADSHEET
              + "'><sheetFormatPr defaultColWidth='16' defaultRowHeight='15'/><sheetData>"
              + xmlRows()
              + "</sheetData></worksheet>");
    }
    return bytes.toByteArray();
  }

  private String xmlRows() {
    return rows.stream()
        .map(
            row ->
                row.stream().map(Sheet::xmlCell).collect(Collectors.joining("", "<row>", "</row>")))
        .collect(Collectors.joining());
  }

  private static String xmlCell(Object cell) {
    if (cell instanceof BigDecimal number) {
      return "<c><v>" + number.toPlainString() + "</v></c>";
    }
    String text = StringEscapeUtils.escapeXml10(oneLine(cell));
    return text.isEmpty() ? "<c/>" : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String relation(String type, String target) {
    return ("<Relationships xmlns='" + SCHEMAS + "package/2006/relationships'>")
        + ("<Relationship Id='rId1' Type='"
            + RELATIONS
            + "/"
            + type
            + "' Target='"
            + target
            + "'/></Relationships>");
  }

  private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
    zip.putNextEntry(entry);
    zip.write(("<?xml version='1.0' encoding='UTF-8'?>" + xml).replace('\'', '"').getBytes(UTF_8));
  }

  private static String oneLine(Object cell) {
    return cell.toString().replaceAll("[\\p{Cc}\\v]", " ");
  }
}
