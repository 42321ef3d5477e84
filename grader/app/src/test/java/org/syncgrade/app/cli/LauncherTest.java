package org.syncgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;

/**
 * Runs the script in a stand-in checkout, with a {@code mvn} and a {@code java} that only take
 * notes.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeACheckout() throws IOException {
    checkout = folder.toRealPath().resolve("my checkout");
    source = write(checkout.resolve("grader/app/src/main/java/A.java"), "");
    write(checkout.resolve("grader/app/pom.xml"), "");
    write(checkout.resolve("syncgrade"), Files.readString(Syncgrade.ROOT.resolve("syncgrade")));
    write(folder.resolve("bin/java"), "#!/bin/sh\necho \"$@\"\n[ \"$2\" = -version ]\n");
    write(
        folder.resolve("bin/mvn"),
        "#!/bin/sh\necho built >> builds\nmkdir -p grader/app/target\ntouch grader/app/target/syncgrade.jar\n");
    Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/syncgrade"));
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    return file;
  }

  private Process start() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(folder.resolve("bin/link").toString(), "check", "a b");
    builder.environment().put("JAVA_HOME", folder.toString());
    builder
        .environment()
        .merge("PATH", folder.resolve("bin").toString(), (rest, own) -> own + ":" + rest);
    return builder.directory(folder.toFile()).start();
  }

  private void assertRan(Process process) throws Exception {
    assertThat(process.inputReader().readLine())
        .endsWith(checkout + "/grader/app/target/syncgrade.jar check a b");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void severalRunsThroughALinkBuildOnceAndAgainOnlyAfterAChange() throws Exception {
    for (Process process : List.of(start(), start(), start())) {
      assertRan(process);
    }
    assertThat(checkout.resolve("builds")).content().hasLineCount(1);

    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
    assertRan(start());
    assertThat(checkout.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void theLockOfAKilledBuildIsTakenOver() throws Exception {
    Process gone = new ProcessBuilder("true").start();
    gone.waitFor();
    Files.createSymbolicLink(checkout.resolve(".build-lock"), Path.of(String.valueOf(gone.pid())));

    assertRan(start());
  }

  @Test
  void aJavaThatIsTooOldToBuildWithIsNamed() throws Exception {
    write(folder.resolve("bin/java"), "#!/bin/sh\necho \"Unrecognized option: $1\"\nexit 1\n");
    Process process = start();

    assertThat(process.errorReader().readLine()).contains("is too old", "17 or later");
    assertThat(process.waitFor()).isEqualTo(Exit.UNDECIDED);
    assertThat(checkout.resolve("builds")).doesNotExist();
  }

  @Test
  void aFailedBuildIsTheGradersFailure() throws Exception {
    write(folder.resolve("bin/mvn"), "#!/bin/sh\nexit 1\n");

    assertThat(start().waitFor()).isEqualTo(Exit.UNDECIDED);
  }
}
