package org.syncgrade.app.intake.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.syncgrade.app.intake.encoding.FileNames;

/**
 * A table that the grader lays out and a person fills in. It may be spread over several files, such
 * as {@code marking.csv}, {@code marking-ann.csv} and {@code marking.xlsx}. The grader only ever
 * adds rows at the end, so nothing that was typed is overwritten.
 */
public final class Form {
  /** The last heading of a new file. A later release that changes the columns counts it up. */
  private static final String FORMAT = "format 1";

  private final Path folder;
  private final String stem;
  private final List<Field> fields;

  /**
   * A column.
   *
   * @param name its heading in a new file
   */
  public record Field(String name, Headings headings) {
    /** Takes the names that it goes by, separated by {@code |}. */
    public static Field of(String names) {
      return new Field(names.split("\\|", 2)[0], Headings.of(names));
    }

    /** Returns its column in a table, or -1. */
    public int in(Table table) {
      return headings.in(table.header());
    }
  }

  /** Describes the files in {@code folder} whose names begin with {@code stem}. */
  public Form(Path folder, String stem, List<Field> fields) {
    this.folder = folder;
    this.stem = stem;
    this.fields = fields;
  }

  /** Returns the file that is written first. */
  public Path file() {
    return folder.resolve(stem + ".csv");
  }

  /**
   * Reads every visible sheet that has any of the headings, in every file.
   *
   * @throws UsageException if one lacks a required heading
   */
  public List<Table> read(List<Field> required) throws IOException {
    List<Table> tables = new ArrayList<>();
    for (Path file : files(folder, stem)) {
      List<Table> visible =
          Table.readAll(file, this::known).stream().filter(table -> !table.hidden()).toList();
      List<Table> ours = visible.stream().filter(table -> known(table.header()) > 1).toList();
      for (Table table : ours.isEmpty() && file.equals(file()) ? visible : ours) {
        for (String heading : table.header().cells()) {
          if (heading.matches("format \\d+") && !heading.equals(FORMAT)) {
            throw table.mistake(table.header(), "table.format", heading);
          }
        }
        for (Field field : required) {
          if (field.in(table) < 0) {
            throw table.mistake(table.header(), "table.no-heading", field.name());
          }
        }
        tables.add(table);
      }
    }
    return tables;
  }

  /**
   * Adds rows to the first file, in its own columns, separator and encoding. If it cannot take them
   * they go into a new file.
   *
   * @param rows each with a cell for every field
   * @param writer replaces a file as a whole or not at all
   */
  public void add(List<List<?>> rows, Writer writer) throws IOException {
    if (Files.exists(file()) && !rows.isEmpty()) {
      Table table = Table.read(file(), this::known);
      Optional<byte[]> more =
          table.csv().isEmpty()
              ? Optional.empty()
              : table.csv().get().continuation(arranged(rows, table));
      if (more.isPresent()) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.writeBytes(Files.readAllBytes(file()));
        whole.writeBytes(more.get());
        writer.write(file(), whole.toByteArray());
        return;
      }
    }
    if (!rows.isEmpty() || files(folder, stem).isEmpty()) {
      Sheet sheet = new Sheet();
      sheet.add(Stream.concat(fields.stream().map(Field::name), Stream.of(FORMAT)).toList());
      rows.forEach(sheet::add);
      Path fresh = file();
      for (int n = 2; Files.exists(fresh); n++) {
        fresh = folder.resolve(stem + "-" + n + ".csv");
      }
      writer.write(fresh, sheet.toCsv());
    }
  }

  /** Stores a file. */
  public interface Writer {
    void write(Path file, byte[] bytes) throws IOException;
  }

  private Sheet arranged(List<List<?>> rows, Table table) {
    Sheet sheet = new Sheet();
    for (List<?> row : rows) {
      List<Object> cells = new ArrayList<>(Collections.nCopies(table.header().cells().size(), ""));
      for (int i = 0; i < fields.size(); i++) {
        if (fields.get(i).in(table) >= 0) {
          cells.set(fields.get(i).in(table), row.get(i));
        }
      }
      sheet.add(cells);
    }
    return sheet;
  }

  private int known(Row row) {
    return (int) fields.stream().filter(field -> field.headings().in(row) >= 0).count();
  }

  /**
   * Returns the tables in a folder whose names begin with {@code stem}. The formats that cannot be
   * read are listed too, so that they are refused and not overlooked.
   */
  public static List<Path> files(Path folder, String stem) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(
              file ->
                  FileNames.of(file)
                      .matches("(?i)" + stem + ".*\\.(csv|tsv|xls[xm]?|ods|numbers|et)"))
          .sorted(Comparator.comparing(FileNames::of))
          .toList();
    }
  }
}
