package org.syncgrade.app.cli.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.result.AtomicFile;

/** Reference solutions, handed in as a student's answer to {@code peterson}. */
final class Homework {
  static final String FILE = "src/main/java/MyPeterson.java";

  private Homework() {}

  static void right(Path project) throws IOException {
    write(project, "right", "Peterson");
  }

  /** Loses {@code race-free} alone. */
  static void withoutVolatile(Path project) throws IOException {
    write(project, "wrong", "WithoutVolatile");
  }

  private static void write(Path project, String folder, String name) throws IOException {
    Path reference =
        Syncgrade.ROOT
            .resolve("reference/solutions/peterson")
            .resolve(folder)
            .resolve(name + ".java");
    AtomicFile.write(
        project.resolve(FILE),
        Files.readString(reference).replaceAll("\\b" + name + "\\b", "MyPeterson"));
  }
}
