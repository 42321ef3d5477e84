package org.syncgrade.judge.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.runtime.ContinuationBackend;
import org.syncgrade.judge.Explorer;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Exploration;

/** Programs that yield under a JDK frame need a stack for each thread, of one kind or the other. */
class BackendsTest {
  private static final Pattern RECENT = Pattern.compile("(?s).*JAVA_VERSION=\"(2[1-9]|[3-9]\\d).*");
  private static final List<String> PINNED =
      List.of("faulty/LostUpdateInStreams", "right/AllInAConstructor");

  @Test
  void continuationsGiveTheSameResultsAsPlatformThreads(@TempDir Path folder) throws Exception {
    Optional<Path> recent = recentJdk();
    assumeTrue(recent.isPresent(), "no JDK 21 or later is installed");

    compileInto(folder);
    List<String> threads = run(folder, Path.of(System.getProperty("java.home")), "-Dnothing");
    List<String> continuations =
        run(folder, recent.get(), "--add-exports=java.base/jdk.internal.vm=ALL-UNNAMED");

    assertThat(threads.get(0)).isEqualTo("continuations: false");
    assertThat(continuations.get(0)).isEqualTo("continuations: true");
    assertThat(threads.get(1)).contains("PINS_STACKS", "AssertionError");
    assertThat(continuations.subList(1, 3)).isEqualTo(threads.subList(1, 3));
  }

  /** Prints which back end this JVM has, and what it finds with it. */
  public static void main(String[] args) throws IOException {
    System.out.println("continuations: " + ContinuationBackend.isAvailable());
    for (String name : PINNED) {
      Path classes = Path.of(args[0], name);
      Map<String, byte[]> files = new HashMap<>();
      try (DirectoryStream<Path> listed = Files.newDirectoryStream(classes)) {
        for (Path file : listed) {
          files.put(file.getFileName().toString(), Files.readAllBytes(file));
        }
      }
      Solution program = new Solution(ClassSet.of(files), classes.getFileName().toString());
      System.out.println(
          Programs.<Exploration>onDeepStack(
              () -> Explorer.explore(program, ExploreOptions.defaults())));
    }
  }

  /** Both JVMs get the same classes, for their compilers differ in a switch on an enum. */
  private static void compileInto(Path folder) throws IOException {
    for (String name : PINNED) {
      Path classes = Files.createDirectories(folder.resolve(name));
      for (Map.Entry<String, byte[]> type : Programs.compile(name).classes().files().entrySet()) {
        Files.write(classes.resolve(type.getKey()), type.getValue());
      }
    }
  }

  private static List<String> run(Path folder, Path jdk, String flag) throws Exception {
    Path output = Files.createTempFile(folder, "output", ".txt");
    Process process =
        new ProcessBuilder(
                jdk.resolve("bin/java").toString(),
                flag,
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                BackendsTest.class.getName(),
                folder.toString())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(process.waitFor()).isZero();
    return Files.readAllLines(output, StandardCharsets.ISO_8859_1);
  }

  /** Looks at this JDK and at those installed beside it. */
  private static Optional<Path> recentJdk() throws IOException {
    Path home = Path.of(System.getProperty("java.home"));
    try (Stream<Path> beside = Files.list(home.getParent())) {
      for (Path jdk : Stream.concat(Stream.of(home), beside.sorted()).toList()) {
        Path release = jdk.resolve("release");
        if (Files.isRegularFile(release)
            && Files.exists(jdk.resolve("lib/ct.sym"))
            && RECENT.matcher(Files.readString(release)).matches()) {
          return Optional.of(jdk);
        }
      }
    }
    return Optional.empty();
  }
}
