package org.syncgrade.app.scoring.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.intake.Pack;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;

/** A folder in which a test grades a class with the built jar, under {@code LC_ALL=C}. */
final class Course {
  static final String RIGHT = text("batch/Tally.java");
  static final String RACY = text("batch/Racy.java");
  static final String RUBRIC = text("batch/quick.yml");

  private final Path folder;

  Course(Path folder) throws IOException {
    this.folder = folder;
    write("rubric.yml", RUBRIC);
  }

  static String text(String resource) {
    return new String(Pack.resource(resource), UTF_8);
  }

  /** Returns the text of each file in a zip. */
  static Map<String, String> unzip(Path zip) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
      }
    }
    return files;
  }

  void write(String file, String text) throws IOException {
    Pack.of().with(file, text).into(folder);
  }

  /** Runs a command line, whose words are separated by spaces. */
  Syncgrade.Run run(String line) throws IOException, InterruptedException {
    return new Syncgrade(folder).run((Object[]) line.split(" "));
  }

  /** Returns the key, score and status of each row of a {@code grades.csv}. */
  List<String> grades(String out) throws IOException {
    return Table.read(folder.resolve(out).resolve("grades.csv"), row -> 0).rows().stream()
        .map(row -> row.cell(0) + " " + row.cell(2) + " " + row.cell(4))
        .toList();
  }

  StudentResult result(String out, String key) throws IOException {
    return ResultFile.read(ClassOutcome.resultFile(folder.resolve(out), key));
  }

  /** Returns the bytes of every file below a folder, but for the cache. */
  Map<String, String> files(String name) throws IOException {
    Path root = folder.resolve(name);
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path file :
          paths
              .filter(Files::isRegularFile)
              .filter(it -> !it.startsWith(root.resolve("cache")))
              .toList()) {
        files.put(
            root.toUri().relativize(file.toUri()).toString(),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return files;
  }
}
