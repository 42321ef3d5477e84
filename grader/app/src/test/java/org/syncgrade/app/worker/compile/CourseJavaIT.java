package org.syncgrade.app.worker.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.syncgrade.app.worker.compile.StudentJavaIT.CASES;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;

/** What a course can set: its language level, and its jars. */
class CourseJavaIT {
  @TempDir Path folder;
  private Syncgrade syncgrade;

  @BeforeEach
  void writeRubric() throws IOException {
    Files.copy(CASES.resolve("counters.yml"), folder.resolve("rubric.yml"));
    syncgrade = new Syncgrade(folder);
  }

  private void addJar() throws IOException {
    Path sources = CASES.resolve("library/edu/sample/steps");
    Files.createDirectory(folder.resolve("lib"));
    run(
        "javac",
        "-d",
        folder.resolve("classes"),
        sources.resolve("Steps.java"),
        sources.resolve("Settings.java"));
    run("jar", "cf", folder.resolve("lib/steps & more.jar"), "-C", folder.resolve("classes"), ".");
  }

  private static void run(String tool, Object... args) {
    String[] words = List.of(args).stream().map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }

  private void handIn(String student, String from, String to) throws IOException {
    String text = Files.readString(CASES.resolve("counters/missing-library/MyCounter.java"));
    Path own = Files.createDirectories(folder.resolve("class").resolve(student));
    Files.writeString(own.resolve("MyCounter.java"), text.replace(from, to));
  }

  private void fix(String level) throws IOException {
    Files.writeString(
        folder.resolve("rubric.yml"),
        Files.readString(CASES.resolve("counters.yml")) + "java: " + level);
  }

  @Test
  void aJarThatIsAddedToLibMendsTheGradesAndIsNeededToReplay() throws Exception {
    handIn("right", "", "");
    handIn("racy", "synchronized void increment", "void increment");
    handIn("outside", "Steps", "Settings");
    assertThat(syncgrade.run("grade", "class", "--out", "out").out())
        .contains("3 of 3 students", "edu.sample.steps");

    addJar();
    assertThat(syncgrade.run("grade", "class", "--out", "out").out())
        .containsPattern("right +100/100")
        .containsPattern("racy +\\d\\d/100")
        .containsPattern("outside +\\?/100")
        .contains("calls a library of the course")
        .doesNotContain("Does not compile");
    assertThat(syncgrade.run("replay", "out/students/racy/result.json").exit()).isEqualTo(1);

    Files.delete(folder.resolve("lib/steps & more.jar"));
    Syncgrade.Run without = syncgrade.run("replay", "out/students/racy/result.json");
    assertThat(without.exit()).isEqualTo(3);
    assertThat(without.err()).contains("needs the package edu.sample.steps");
  }

  @Test
  void aDamagedJarStopsTheCommandAndIsNamed() throws Exception {
    Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("half.jar"), "PK");
    Syncgrade.Run run = syncgrade.run("check", CASES.resolve("counters/slf4j"));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("half.jar is damaged");
  }

  @Test
  void aProjectAndAPackageGetTheLevelAndTheJars() throws Exception {
    addJar();
    fix("25");
    assertThat(syncgrade.run("init", "--dir", "lab", "--ci", "github,gitlab").exit()).isZero();
    assertThat(syncgrade.run("package", "gradescope", "--out", "upload.zip").exit()).isZero();

    assertThat(folder.resolve("lab/pom.xml"))
        .content()
        .contains("release>25<", "/steps &amp; more.jar<");
    assertThat(folder.resolve("lab/lib/steps & more.jar"))
        .hasSameBinaryContentAs(folder.resolve("lib/steps & more.jar"));
    assertThat(folder.resolve("lab/README.md")).content().contains("JDK, 25 or later");
    assertThat(folder.resolve("lab/.github/workflows/syncgrade.yml"))
        .content()
        .contains("java-version: 25");
    assertThat(folder.resolve("lab/.gitlab-ci.yml")).content().contains("temurin:25-jdk");
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("upload.zip"))) {
      assertThat(Files.exists(zip.getPath("lib/steps & more.jar"))).isTrue();
      assertThat(Files.readString(zip.getPath("setup.sh"))).contains("for jdk in 25; do");
    }
  }

  @Test
  void aFixedLevelHoldsOnANewerJdk() throws Exception {
    fix("21");
    syncgrade.on(Syncgrade.jdk25());
    assertThat(syncgrade.run("check", CASES.resolve("counters/record-pattern")).exit()).isZero();

    Syncgrade.Run later = syncgrade.run("check", CASES.resolve("counters/io-println"));
    assertThat(later.exit()).isEqualTo(1);
    assertThat(later.out()).contains("This course uses Java 21");
  }

  @Test
  void aLevelThatDoesNotExistIsAMistakeInTheRubric() throws Exception {
    fix("7");
    Syncgrade.Run run = syncgrade.run("list");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("rubric.yml:6", "java", "8");
  }
}
