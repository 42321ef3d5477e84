package org.syncgrade.app.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs bash in a folder, in an ASCII locale and outside any CI system. */
record Shell(Path folder, Map<String, String> environment) {
  Shell(Path folder) {
    this(folder, Map.of());
  }

  /** Runs a script that must end with this code, and returns all that it printed. */
  String expect(int exit, String script, Object... args) throws IOException, InterruptedException {
    Path log = Files.createTempFile("syncgrade-test", ".log");
    Process process = command(script, args).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(20, TimeUnit.MINUTES)).as(script).isTrue();
      String printed = Files.readString(log);
      assertThat(process.exitValue()).as(printed).isEqualTo(exit);
      return printed;
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  /** In the script, {@code $1} and so on are the arguments. */
  ProcessBuilder command(String script, Object... args) {
    List<String> command = new ArrayList<>(List.of("bash", "-ec", script, "test"));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("GITHUB_.*|CI_.*|MAVEN_PROJECTBASEDIR|MAVEN_CMD_LINE_ARGS"));
    builder
        .environment()
        .putAll(
            Map.of(
                "LC_ALL",
                "C",
                "JAVA_HOME",
                System.getProperty("java.home"),
                "MAVEN_OPTS",
                "-XX:TieredStopAtLevel=1"));
    builder.environment().putAll(environment);
    return builder;
  }
}
