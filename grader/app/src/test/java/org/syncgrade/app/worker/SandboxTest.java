package org.syncgrade.app.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a program that no audit has seen, since the sandbox must hold without the allow-list. */
class SandboxTest {
  @TempDir Path folder;

  @Test
  void aConfinedProgramReachesOnlyItsOwnFolder() throws Exception {
    assumeTrue(Sandbox.whereItWorks().isOn(), "bubblewrap works here");

    assertThat(whatSucceeds(Sandbox.whereItWorks())).containsExactly("own folder");
    assertThat(folder.resolve("results/marker")).doesNotExist();
    assertThat(folder.resolve("private")).isEmptyDirectory();
  }

  @Test
  void theSameProgramReachesEverythingWithoutTheSandbox() throws Exception {
    assertThat(whatSucceeds(Sandbox.OFF)).containsExactly("own folder", "read", "write", "connect");
  }

  private List<String> whatSucceeds(Sandbox sandbox) throws IOException, InterruptedException {
    Path own = Files.createDirectory(folder.resolve("private"));
    Path results = Files.createDirectory(folder.resolve("results"));
    Files.writeString(results.resolve("grades.csv"), "sample,100");
    String classPath =
        Launch.classPath().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      List<String> command =
          List.of(
              Launch.java().toString(),
              "-cp",
              classPath,
              Probe.class.getName(),
              own.toString(),
              results.toString(),
              String.valueOf(listener.getLocalPort()));
      Process probe = new ProcessBuilder(sandbox.around(command, own, own)).start();
      String said = new String(probe.getInputStream().readAllBytes(), UTF_8);
      assertThat(probe.waitFor()).isZero();
      return said.lines().toList();
    }
  }

  /** Prints what it can do with the test's own folders and listener. */
  static final class Probe {
    private Probe() {}

    public static void main(String[] args) throws Exception {
      attempt("own folder", () -> Files.createFile(Path.of(args[0], "marker")));
      attempt("read", () -> Files.readString(Path.of(args[1], "grades.csv")));
      attempt("write", () -> Files.createFile(Path.of(args[1], "marker")));
      attempt(
          "connect", () -> new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(args[2])));
    }

    private static void attempt(String name, Callable<?> action) throws Exception {
      try {
        action.call();
      } catch (IOException denied) {
        return;
      }
      System.out.println(name);
    }
  }
}
