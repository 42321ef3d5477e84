package org.syncgrade.app.worker.compile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.syncgrade.app.course.custom.OwnAssignment;

/** The folder on a worker's class path that a course's own classes are added to. */
public final class ExtraClasses {
  private static final String PROPERTY = "syncgrade.classes";

  private ExtraClasses() {}

  /** Puts class files, given by their internal names, on the class path of this worker. */
  public static void add(Map<String, byte[]> classes) {
    Path root = Path.of(requireNonNull(System.getProperty(PROPERTY), "only a worker loads checks"));
    try {
      for (Map.Entry<String, byte[]> type : classes.entrySet()) {
        Path file = root.resolve(type.getKey() + ".class");
        Files.createDirectories(file.getParent());
        Files.write(file, type.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the added class files that students compile against. */
  static List<Path> api() throws IOException {
    String root = System.getProperty(PROPERTY);
    if (root == null || !Files.isDirectory(Path.of(root, OwnAssignment.API))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(Path.of(root, OwnAssignment.API))) {
      return files.sorted().toList();
    }
  }
}
