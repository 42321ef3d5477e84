package org.syncgrade.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicNode;

/**
 * Grades the project in the current folder, and returns a test for each criterion.
 *
 * <p>It runs the project's {@code syncgrade.jar check} and reads the JUnit XML of that. So the
 * tests cannot differ from the command line, and the grader stays off the student's class path.
 */
public final class Syncgrade {
  private static final Path JAR = Path.of("syncgrade.jar");
  private static final Path OUT = Path.of("target", "syncgrade");

  private Syncgrade() {}

  /**
   * Returns the tests, grouped by assignment.
   *
   * @param options further options of {@code syncgrade check}, such as {@code "--lang", "zh"}
   * @throws IOException with the grader's own words, if it could not grade at all
   */
  public static List<DynamicNode> criteria(String... options)
      throws IOException, InterruptedException {
    if (!Files.isRegularFile(JAR)) {
      throw new IOException(
          JAR.toAbsolutePath()
              + " is missing. Run the tests in the project's folder, or let `syncgrade init` restore the file.");
    }
    Files.createDirectories(OUT);
    Path xml = OUT.resolve("junit.xml");
    Path html = OUT.resolve("report.html");
    Path log = OUT.resolve("check.log");
    Files.deleteIfExists(xml);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-jar",
            JAR.toString(),
            "check",
            "--junit-xml",
            xml.toString(),
            "--html",
            html.toString()));
    command.addAll(List.of(options));
    Process check =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      check.waitFor();
    } finally {
      check.destroy();
    }
    if (!Files.exists(xml)) {
      throw new IOException(new String(Files.readAllBytes(log), UTF_8).strip());
    }
    List<Suite> suites = Suite.readAll(xml);
    suites.forEach(suite -> System.out.println(suite.heading()));
    System.out.println(html.toUri());
    return suites.stream().map(Suite::tests).toList();
  }
}
