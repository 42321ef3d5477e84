package org.syncgrade.app.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.syncgrade.app.intake.SourceFile;

/**
 * Stands for the assertions of JUnit 3, 4 and 5, which a program with a {@code main} may use. The
 * real ones reach reflection and system properties, so the audit would refuse them.
 */
final class JunitAssertions {
  /** No path in a hand-in starts so. */
  private static final String FOLDER = "/org/syncgrade/app/worker/compile/junit/";

  private static final List<String> CLASSES =
      List.of(
          "junit.framework.Assert",
          "junit.framework.TestCase",
          "org.junit.Assert",
          "org.junit.jupiter.api.Assertions");

  private JunitAssertions() {}

  static void offer(MemoryFiles files) {
    for (String name : CLASSES) {
      files.offer(
          name,
          () -> {
            SourceFile source = source(name);
            return files.input(source, source.text());
          });
    }
  }

  static boolean isOne(SourceFile source) {
    return source.path().startsWith(FOLDER);
  }

  private static SourceFile source(String name) {
    String path = FOLDER + name + ".java.txt";
    try (InputStream in = requireNonNull(JunitAssertions.class.getResourceAsStream(path))) {
      return new SourceFile(path, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
