package org.syncgrade.app.worker.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.StudentResult;

/** A scaffolded assignment, far from any checkout, through the commands that a course uses. */
class OwnAssignmentIT {
  @TempDir Path folder;
  private Syncgrade syncgrade;

  @BeforeEach
  void scaffold() throws Exception {
    syncgrade = new Syncgrade(folder);
    expect(0, "new", "gate");
  }

  @Test
  void itIsGradedCachedAndReplayedUntilItsFolderChanges() throws Exception {
    handIn("class/ann", "wrong/NotifyOne.java");
    // A copy of the interface and checks in a hand-in is no more than a stray file.
    Files.copy(folder.resolve("gate/api/Gate.java"), folder.resolve("class/ann/Gate.java"));
    Files.copy(
        folder.resolve("gate/checks/GateChecks.java"), folder.resolve("class/ann/GateChecks.java"));
    Path file = folder.resolve("out/students/ann/result.json");

    expect(0, "grade", "class", "--out", "out", "--lang", "zh");
    StudentResult first = ResultFile.read(file);
    assertThat(first.score()).isEqualTo(75);
    assertThat(file.resolveSibling("feedback.html")).content(UTF_8).contains("只开一次的门");
    assertThat(expect(1, "replay", file).out()).contains("gate  progress", "fails again");

    edit(
        "gate/checks/GateChecks.java",
        "gate(Kind.FREE, 2, 1),\n        gate(Kind.FREE, 3, 2),",
        "");
    edit(
        "gate/checks/GateChecks.java",
        ".judgedOn(",
        ".without(Criterion.LINEARIZABLE, Criterion.STRESS).judgedOn(");
    expect(0, "grade", "class", "--out", "out");
    StudentResult second = ResultFile.read(file);
    assertThat(second.score()).isEqualTo(100);
    assertThat(second.rubricHash()).isNotEqualTo(first.rubricHash());
    assertThat(folderHash(second)).hasSize(64).isNotEqualTo(folderHash(first));

    Files.move(folder.resolve("gate"), folder.resolve("elsewhere"));
    expect(0, "merge", "out", "--out", "merged");
    assertThat(folder.resolve("merged/students/ann/feedback.html"))
        .content(UTF_8)
        .contains("A gate that opens once");
  }

  @Test
  void studentsGetChecksThatWorkWithoutTheFolderAndNoSolution() throws Exception {
    expect(0, "init", "--dir", "lab");
    Path lab = folder.resolve("lab");
    assertThat(lab.resolve("handouts/gate.md"))
        .content(UTF_8)
        .startsWith("# A gate that opens once (`gate`)")
        .contains("public interface Gate", "`no-busy-wait`")
        .doesNotContain("{{");
    try (ZipFile api = new ZipFile(lab.resolve("lib/syncgrade-api.jar").toFile());
        ZipFile grader = new ZipFile(lab.resolve("syncgrade.jar").toFile())) {
      assertThat(api.getEntry("org/syncgrade/api/Gate.class")).isNotNull();
      for (ZipEntry entry :
          grader.stream().filter(it -> it.getName().startsWith("org/syncgrade/")).toList()) {
        assertThat(new String(grader.getInputStream(entry).readAllBytes(), UTF_8))
            .as(entry.getName())
            .doesNotContain("class NotifyAll");
      }
    }
    Files.delete(lab.resolve("src/main/java/MyGate.java"));
    handIn("lab/src/main/java", "wrong/NotifyOne.java");
    // The student's own folder of that name has no say.
    Files.move(
        folder.resolve("gate/starter"),
        Files.createDirectory(lab.resolve("gate")).resolve("checks"));
    Files.delete(lab.resolve("gate/checks/MyGate.java"));

    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Process check =
        new ProcessBuilder(
                java.toString(), "-jar", "syncgrade.jar", "check", "--json", "result.json")
            .directory(lab.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(check.getInputStream().readAllBytes(), UTF_8);

    assertThat(check.waitFor()).as(said).isEqualTo(1);
    assertThat(ResultFile.read(lab.resolve("result.json")).score()).isEqualTo(75);
  }

  @Test
  void checksAreNeverTakenFromTheWorkThatIsGraded() throws Exception {
    assertThat(expect(2, "check", ".").err()).contains("inside the work to be graded");
    assertThat(expect(2, "grade", ".", "--out", "out").err())
        .contains("inside the work to be graded");
    assertThat(expect(2, "new", "gate").err()).contains("is not empty");
  }

  @Test
  void checksThatThrowWhileJudgingCostTheStudentNothing() throws Exception {
    handIn("class/ann", "right/NotifyAll.java");
    edit(
        "gate/checks/GateChecks.java",
        "gate(Kind.FREE, 1, 1),",
        "gate(Kind.FREE, 1, 1).rule(new Rule(Criterion.SAFETY, now -> List.<java.util.Optional<org.syncgrade.engine.trace.Message>>of().get(0))),");

    assertThat(expect(2, "grade", "class", "--out", "out").err())
        .containsPattern("gate/checks/GateChecks.java:30: the checks threw");
    assertThat(folder.resolve("out/students/ann/result.json")).doesNotExist();
  }

  private static @Nullable String folderHash(StudentResult result) {
    return requireNonNull(result.assignments().get(0).answer()).folderHash();
  }

  private void handIn(String place, String solution) throws IOException {
    Path source = folder.resolve("gate/solutions").resolve(solution);
    Files.copy(
        source, Files.createDirectories(folder.resolve(place)).resolve(source.getFileName()));
  }

  private void edit(String file, String old, String changed) throws IOException {
    String text = Files.readString(folder.resolve(file));
    assertThat(text).contains(old);
    Files.writeString(folder.resolve(file), text.replace(old, changed));
  }

  private Syncgrade.Run expect(int exit, Object... args) throws Exception {
    Syncgrade.Run run = syncgrade.run(args);
    assertThat(run.exit()).as(run.toString()).isEqualTo(exit);
    return run;
  }
}
