package org.syncgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Runs the built jar as a user would. */
public final class Syncgrade {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("syncgrade.root", "../.."));

  /** The bundled sample class. */
  public static final Path SAMPLES = ROOT.resolve("reference/sample-class");

  private static final String JDK_25 = "syncgrade.jdk25";

  private final Path folder;
  private final List<String> prefix = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();
  private final List<String> javaOptions = new ArrayList<>();
  private Path javaHome = Path.of(System.getProperty("java.home"));

  /** How a run ended. */
  public record Run(int exit, String out, String err) {}

  /** Runs in this folder, which also holds the temporary files. */
  public Syncgrade(Path folder) {
    this.folder = folder;
  }

  /** Returns the running JDK, and the newest other one that is at hand. */
  public static List<Path> jdks() throws IOException {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    Map<Integer, Path> others = new TreeMap<>(Comparator.reverseOrder());
    try (Stream<Path> homes = Files.list(own.getParent())) {
      Stream<Path> named = Stream.ofNullable(System.getProperty(JDK_25)).map(Path::of);
      for (Path home : Stream.concat(homes, named).toList()) {
        int feature = featureOf(home);
        if (feature >= 17 && feature <= 25 && feature != Runtime.version().feature()) {
          others.put(feature, home);
        }
      }
    }
    return Stream.concat(Stream.of(own), others.values().stream().limit(1)).toList();
  }

  /** Returns a JDK 25. With none at hand the test is skipped, or fails if one was promised. */
  public static Path jdk25() throws IOException {
    for (Path jdk : jdks()) {
      if (featureOf(jdk) == 25) {
        return jdk;
      }
    }
    assertThat(System.getProperty(JDK_25)).as("the JDK 25 of -D" + JDK_25 + " is none").isNull();
    return Assumptions.abort("needs a JDK 25: beside this one, or in -D" + JDK_25);
  }

  /** Returns the release of a JDK, or 0 for any other folder. */
  public static int featureOf(Path home) throws IOException {
    if (!Files.exists(home.resolve("bin/javac")) || !Files.exists(home.resolve("release"))) {
      return 0;
    }
    Matcher version =
        Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(home.resolve("release")));
    return version.find() ? Integer.parseInt(version.group(1)) : 0;
  }

  /** Uses another JDK. */
  public Syncgrade on(Path jdk) {
    javaHome = jdk;
    return this;
  }

  /** Runs under a command such as {@code taskset}. */
  public Syncgrade under(String... command) {
    prefix.addAll(List.of(command));
    return this;
  }

  /** Sets an environment variable. */
  public Syncgrade with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  /** Adds an option for the JVM. */
  public Syncgrade withJavaOption(String option) {
    javaOptions.add(option);
    return this;
  }

  /** Returns the folder of temporary files. */
  public Path temporary() {
    return folder.resolve("tmp");
  }

  /** Starts a command, with its output going to files. */
  public Process start(Object... args) throws IOException {
    List<String> command = new ArrayList<>(prefix);
    command.add(javaHome.resolve("bin/java").toString());
    command.addAll(javaOptions);
    command.add("-XX:TieredStopAtLevel=1");
    command.add("-Djava.io.tmpdir=" + Files.createDirectories(temporary()));
    command.addAll(List.of("-jar", System.getProperty("syncgrade.jar")));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("stdout.txt").toFile())
            .redirectError(folder.resolve("stderr.txt").toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().putAll(environment);
    return builder.start();
  }

  /** Runs a command to its end. */
  public Run run(Object... args) throws IOException, InterruptedException {
    return finish(start(args));
  }

  /** Waits for a command that was started. */
  public Run finish(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(20, TimeUnit.MINUTES)).as("the command ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(
        process.exitValue(),
        Files.readString(folder.resolve("stdout.txt")),
        Files.readString(folder.resolve("stderr.txt")));
  }
}
