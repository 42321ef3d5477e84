package org.syncgrade.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.syncgrade.benchmark.Homework.Source;

/** A temporary folder, and the commands that run in it on this JDK. */
final class Workshop implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("syncgrade.root", "."));

  private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final int BASELINE_SECONDS = 40;

  private final Path folder = Files.createTempDirectory("syncgrade-benchmark-");

  /** How a baseline ended. */
  enum Baseline {
    PASSED,
    FAILED,
    STOPPED
  }

  Workshop() throws IOException {}

  Path newFolder() throws IOException {
    return Files.createTempDirectory(folder, "");
  }

  /** Returns the command as a user types it, by the launcher. */
  ProcessBuilder syncgrade(Object... args) {
    ProcessBuilder command =
        command(Stream.concat(Stream.of(ROOT.resolve("syncgrade")), Stream.of(args)));
    command.command().addAll(List.of("--lang", "en"));
    command.environment().put("JAVA_HOME", JAVA_HOME.toString());
    return command;
  }

  ProcessBuilder java(List<String> options, Path classes, Class<?> main, Object... args) {
    List<Object> words = new ArrayList<>(List.of(JAVA_HOME.resolve("bin/java")));
    words.addAll(options);
    words.addAll(List.of("-Djava.io.tmpdir=" + folder, "-Dsyncgrade.root=" + ROOT));
    words.addAll(List.of("-cp", CLASS_PATH + File.pathSeparator + classes, main.getName()));
    words.addAll(List.of(args));
    return command(words.stream());
  }

  /** Runs {@code javac}, and returns the folder of the classes. */
  Path compile(Source source) throws IOException, InterruptedException {
    Path classes = newFolder();
    Path javac = JAVA_HOME.resolve("bin/javac");
    Path test = classes.resolve(LincheckSide.TEST + ".java");
    Files.writeString(test, LincheckSide.testOf(source));
    output(
        command(
            Stream.of(javac, "-proc:none", "-cp", CLASS_PATH, "-d", classes, source.file(), test)));
    return classes;
  }

  /** Does what an instructor would script: {@code javac}, then Lincheck in a new JVM. */
  Baseline baseline(Source source) throws IOException, InterruptedException {
    Path log = newFolder().resolve("log");
    Process test =
        java(
                List.of(),
                compile(source),
                LincheckSide.class,
                LincheckSide.Mode.BASELINE,
                source.homework(),
                source.className())
            .redirectOutput(log.toFile())
            .start();
    if (!test.waitFor(BASELINE_SECONDS, TimeUnit.SECONDS)) {
      test.destroyForcibly().waitFor();
      return Baseline.STOPPED;
    }
    return switch (test.exitValue()) {
      case 0 -> Baseline.PASSED;
      case LincheckSide.FOUND_A_FAULT -> Baseline.FAILED;
      default -> throw new IOException("the baseline broke: " + Files.readString(log));
    };
  }

  /** Runs a command that must succeed, and returns its lines. */
  static List<String> output(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.start();
    List<String> lines = process.inputReader().lines().toList();
    if (process.waitFor() != 0) {
      throw new IOException(command.command() + " failed:\n" + String.join("\n", lines));
    }
    return lines;
  }

  @Override
  public void close() throws IOException {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    PathUtils.deleteDirectory(folder);
  }

  private ProcessBuilder command(Stream<?> words) {
    return new ProcessBuilder(words.map(String::valueOf).toArray(String[]::new))
        .directory(folder.toFile())
        .redirectErrorStream(true);
  }
}
