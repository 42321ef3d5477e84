package org.syncgrade.app.intake.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.syncgrade.app.text.UsageException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the cells of an xlsx workbook as text. A spreadsheet library would add 15 MB for this. */
final class XlsxReader {
  private static final int MAX_PART_BYTES = 64 << 20;
  private static final int MAX_COLUMNS = 16_384;
  private static final LocalDateTime DAY_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();

  private final ZipFile zip;
  private final List<String> sharedStrings = new ArrayList<>();
  private final List<String> formatOfStyle = new ArrayList<>();

  private XlsxReader(ZipFile zip) {
    this.zip = zip;
  }

  static List<List<Row>> sheets(String name, byte[] bytes) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      return new XlsxReader(zip).sheets();
    } catch (IOException | SAXException | ParserConfigurationException | RuntimeException e) {
      throw new UsageException("table.damaged", name);
    }
  }

  private List<List<Row>> sheets() throws IOException, SAXException, ParserConfigurationException {
    part("xl/sharedStrings.xml")
        .ifPresent(all -> below(all, "si").forEach(one -> sharedStrings.add(text(one))));
    part("xl/styles.xml").ifPresent(this::readStyles);
    List<String> names =
        Collections.list(zip.getEntries()).stream()
            .map(ZipArchiveEntry::getName)
            .filter(entry -> entry.matches("xl/worksheets/[^/]+\\.xml"))
            .sorted(
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    if (names.isEmpty()) {
      throw new IOException("no sheet");
    }
    List<List<Row>> sheets = new ArrayList<>();
    for (String sheet : names) {
      List<Row> rows = new ArrayList<>();
      for (Element row : below(part(sheet).orElseThrow(), "row")) {
        rows.add(
            new Row(
                row.hasAttribute("r") ? Integer.parseInt(row.getAttribute("r")) : rows.size() + 1,
                0,
                cells(row)));
      }
      sheets.add(rows);
    }
    return sheets;
  }

  private void readStyles(Element styles) {
    Map<String, String> formats =
        new HashMap<>(Map.of("14", "yyyy-mm-dd", "22", "yyyy-mm-dd h:mm", "31", "yyyy-mm-dd"));
    below(styles, "numFmt")
        .forEach(f -> formats.put(f.getAttribute("numFmtId"), f.getAttribute("formatCode")));
    for (Element cellStyles : below(styles, "cellXfs")) {
      below(cellStyles, "xf")
          .forEach(
              style -> formatOfStyle.add(formats.getOrDefault(style.getAttribute("numFmtId"), "")));
    }
  }

  private List<String> cells(Element row) {
    List<String> cells = new ArrayList<>();
    for (Element cell : below(row, "c")) {
      int column =
          cell.getAttribute("r")
              .chars()
              .filter(Character::isLetter)
              .reduce(0, (n, letter) -> n * 26 + letter - 'A' + 1);
      while (cells.size() < Math.min(column, MAX_COLUMNS) - 1) {
        cells.add("");
      }
      cells.add(value(cell));
    }
    return cells;
  }

  private String value(Element cell) {
    String value =
        below(cell, "v").stream().map(Element::getTextContent).collect(Collectors.joining());
    if (value.isBlank()) {
      return text(cell);
    }
    return switch (cell.getAttribute("t")) {
      case "s" -> sharedStrings.get(Integer.parseInt(value.strip()));
      case "", "n" -> shown(BigDecimal.valueOf(Double.parseDouble(value)), format(cell));
      default -> value;
    };
  }

  private String format(Element cell) {
    int style = cell.hasAttribute("s") ? Integer.parseInt(cell.getAttribute("s")) : 0;
    return style < formatOfStyle.size() ? formatOfStyle.get(style) : "";
  }

  /** Applies the two kinds of format that change a number's meaning: leading zeros, and dates. */
  private static String shown(BigDecimal number, String format) {
    if (format.contains("yy")) {
      LocalDateTime time =
          DAY_ZERO.plusSeconds(Math.round(number.doubleValue() * Duration.ofDays(1).toSeconds()));
      return format.contains("h") ? time.toString() : time.toLocalDate().toString();
    }
    String digits = number.stripTrailingZeros().toPlainString();
    return format.matches("0+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }

  /** Joins the runs of a string, less the phonetic guides. */
  private static String text(Element string) {
    return below(string, "t").stream()
        .filter(run -> !"rPh".equals(run.getParentNode().getLocalName()))
        .map(Element::getTextContent)
        .collect(Collectors.joining());
  }

  private Optional<Element> part(String name)
      throws IOException, SAXException, ParserConfigurationException {
    ZipArchiveEntry entry = zip.getEntry(name);
    if (entry == null) {
      return Optional.empty();
    }
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    DocumentBuilder builder = factory.newDocumentBuilder();
    builder.setErrorHandler(new DefaultHandler());
    try (InputStream in = zip.getInputStream(entry)) {
      return Optional.of(
          builder
              .parse(new ByteArrayInputStream(in.readNBytes(MAX_PART_BYTES)))
              .getDocumentElement());
    }
  }

  private static List<Element> below(Element parent, String name) {
    NodeList found = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
