package org.syncgrade.app.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.text.DataFile;
import org.syncgrade.app.text.Spelling;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.Criterion;

/** A broken example, and the criterion of the assignment whose checks expose it. */
public record Demo(String name, String assignment, Criterion criterion) {
  private static final String INDEX = "demos.yml";

  /** The index as it is written. */
  record Index(Map<String, Entry> demos) {}

  /** One line of the index. */
  record Entry(String assignment, String criterion) {}

  /** Returns the demonstrations in the order of the course. */
  static List<Demo> all() throws IOException {
    return DataFile.parse(INDEX, resource(INDEX), Index.class).demos().entrySet().stream()
        .map(
            line ->
                new Demo(
                    line.getKey(),
                    line.getValue().assignment(),
                    Criterion.byId(line.getValue().criterion()).orElseThrow()))
        .toList();
  }

  /**
   * Finds a demonstration.
   *
   * @throws UsageException naming the nearest one, if there is none of this name
   */
  public static Demo named(String name) throws IOException {
    List<Demo> demos = all();
    List<String> names = demos.stream().map(Demo::name).toList();
    if (!names.contains(name)) {
      throw new UsageException("demo.unknown", name, Spelling.nearest(name, names));
    }
    return demos.get(names.indexOf(name));
  }

  SourceFile source() throws IOException {
    String file =
        Arrays.stream(name.split("-"))
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining("", "", ".java"));
    return new SourceFile(file, resource(name + "/" + file));
  }

  private static String resource(String path) throws IOException {
    try (InputStream in = Demo.class.getResourceAsStream("/org/syncgrade/demos/" + path)) {
      if (in == null) {
        throw new UsageException("project.no-demos");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
