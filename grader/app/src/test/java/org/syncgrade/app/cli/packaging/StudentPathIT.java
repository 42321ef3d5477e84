package org.syncgrade.app.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.result.Version;

/** A student's way from the release archive to a grade, with no checkout at hand. */
@DisabledOnOs(OS.WINDOWS)
class StudentPathIT {
  /** Offline, so it also shows that the project asks for nothing that this build does not. */
  private static final String MVN_TEST = "mvn -B -o -Dmaven.repo.local=\"$1\" test";

  private static final String REPOSITORY = System.getProperty("localRepository");

  @TempDir Path folder;

  @Test
  void theTestsFailThenPassAndTheInstructorGetsTheSameScores() throws Exception {
    Shell home = new Shell(folder);
    String release = "syncgrade-" + Version.current();
    Archives.unpack(
        Path.of(System.getProperty("syncgrade.jar")).resolveSibling(release + ".zip"), folder);
    assertThat(folder.resolve(release).resolve("syncgrade.cmd")).exists();
    assertThat(
            home.expect(
                0,
                "source $1/syncgrade-completion.bash; COMP_WORDS=(syncgrade init pet) COMP_CWORD=2 COMP_LINE='syncgrade init pet'; set +e; _complete_syncgrade 2>/dev/null; echo \"${COMPREPLY[@]}\"",
                release))
        .isEqualToIgnoringWhitespace("peterson");
    home.expect(0, "$1/syncgrade init peterson --dir 'my lab'", release);
    Path project = folder.resolve("my lab");
    Shell student = new Shell(project);

    assertThat(student.expect(1, MVN_TEST, REPOSITORY))
        .contains("peterson: 0/100", "peterson / basics")
        .doesNotContain("[WARNING]");

    Homework.withoutVolatile(project);
    String partly = student.expect(1, MVN_TEST, REPOSITORY);
    assertThat(partly)
        .contains("Tests run: 9, Failures: 1, Errors: 0", "peterson / race-free")
        .containsPattern("at MyPeterson.race_free\\(MyPeterson.java:\\d+\\)");
    student.expect(1, "./syncgrade check --json ../partly.json");
    home.expect(0, "mkdir class; cp -r 'my lab' class/partly");

    Homework.right(project);
    assertThat(student.expect(0, MVN_TEST, REPOSITORY))
        .contains("peterson: 100/100", "Tests run: 9, Failures: 0, Errors: 0, Skipped: 0");
    assertThat(project.resolve("target/surefire-reports/TEST-SyncgradeTest.xml"))
        .content()
        .contains("bounded-waiting");
    home.expect(
        0,
        "\"$JAVA_HOME/bin/jar\" --create --no-manifest --no-compress --file class/right.zip 'my lab'");

    home.expect(0, "$1/syncgrade grade class --out results --rubric 'my lab/rubric.yml'", release);
    StudentResult checked = ResultFile.read(folder.resolve("partly.json"));
    StudentResult graded = ResultFile.read(folder.resolve("results/students/partly/result.json"));
    assertThat(graded.score()).isStrictlyBetween(0.0, 100.0).isEqualTo(checked.score());
    assertThat(graded.rubricHash()).isEqualTo(checked.rubricHash());
    assertThat(partly).contains("peterson: " + Points.text(graded.score()) + "/100");
    assertThat(ResultFile.read(folder.resolve("results/students/right/result.json")).score())
        .isEqualTo(100);
    assertThat(folder.resolve("results/index.html"))
        .content()
        .contains("students/partly/feedback.html");
    assertThat(folder.resolve("results/students/partly/feedback.html"))
        .content()
        .contains("data-moment");
  }
}
