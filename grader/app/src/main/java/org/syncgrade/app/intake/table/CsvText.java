package org.syncgrade.app.intake.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.syncgrade.app.intake.encoding.TextDecoder;

/** The text of a CSV file, split at one separator. Its cells can be replaced in place. */
public final class CsvText {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', '，');

  private final TextDecoder.Decoded source;
  private final char separator;
  private final List<Row> rows = new ArrayList<>();
  private Optional<Integer> unclosedQuote = Optional.empty();

  /** New text for one cell. */
  public record Edit(Row row, int column, String text) {}

  private CsvText(TextDecoder.Decoded source, char separator) {
    this.source = source;
    this.separator = separator;
  }

  /** Returns the text as split at each separator that spreadsheets use. */
  static List<CsvText> readings(TextDecoder.Decoded source) throws IOException {
    List<CsvText> readings = new ArrayList<>();
    for (char separator : SEPARATORS) {
      CsvText reading = new CsvText(source, separator);
      reading.parse();
      readings.add(reading);
    }
    return readings;
  }

  private void parse() throws IOException {
    CSVFormat format =
        CSVFormat.EXCEL
            .builder()
            .setDelimiter(separator)
            .setLenientEof(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(source.text(), format)) {
      for (CSVRecord row : parser) {
        rows.add(new Row(line, (int) row.getCharacterPosition(), row.toList()));
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException endedInsideQuotes) {
      unclosedQuote = Optional.of(line);
    }
  }

  List<Row> rows() {
    return rows;
  }

  /** Returns the line of a quotation mark that would swallow the rest of the file. */
  Optional<Integer> unclosedQuote() {
    return unclosedQuote;
  }

  /** Returns the file with these edits, and every other byte as it was. */
  public byte[] with(List<Edit> edits) {
    StringBuilder text = new StringBuilder(source.text());
    Comparator<Edit> inFileOrder =
        Comparator.comparingInt((Edit edit) -> edit.row().offset()).thenComparingInt(Edit::column);
    // From the end, so that no edit moves the place of the next.
    edits.stream().sorted(inFileOrder.reversed()).forEach(edit -> apply(edit, text));
    return source.encode(text.toString());
  }

  /** Returns the encoding that the file was read in. */
  public Charset charset() {
    return source.charset();
  }

  /** Returns the bytes that add these rows to the file, unless its encoding cannot spell them. */
  Optional<byte[]> continuation(Sheet more) throws IOException {
    String text =
        (source.text().endsWith("\n") || source.text().endsWith("\r") ? "" : "\r\n")
            + more.text(separator);
    return charset().newEncoder().canEncode(text)
        ? Optional.of(text.getBytes(charset()))
        : Optional.empty();
  }

  private void apply(Edit edit, StringBuilder text) {
    int start = edit.row().offset();
    int end = endOfCell(text, start);
    for (int column = 0; column < edit.column(); column++) {
      if (end == text.length() || text.charAt(end) != separator) {
        text.insert(end, separator);
      }
      start = end + 1;
      end = endOfCell(text, start);
    }
    boolean quoted =
        (start < end && text.charAt(start) == '"')
            || edit.text().chars().anyMatch(c -> (separator + "\"\r\n").indexOf(c) >= 0);
    text.replace(start, end, quoted ? '"' + edit.text().replace("\"", "\"\"") + '"' : edit.text());
  }

  private int endOfCell(StringBuilder text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    while (at < text.length() && text.charAt(at) == '"') {
      at = text.indexOf("\"", at + 1) + 1;
    }
    while (at < text.length() && (separator + "\r\n").indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }
}
