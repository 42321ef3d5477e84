package org.syncgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.syncgrade.app.Syncgrade.SAMPLES;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.report.terminal.Columns;
import org.syncgrade.app.result.ResultFile;

class CheckIT {
  private static final Path RACY = SAMPLES.resolve("sample03-volatile-array");

  @TempDir Path folder;

  @Test
  void aFailureShowsItsPointsAndTheStudentsLinesInPlainEightyColumnText() throws Exception {
    Syncgrade.Run run =
        new Syncgrade(folder).with("LC_ALL", "zh_CN.UTF-8").run("check", RACY, "--json", "r.json");

    assertThat(run.exit()).as(run.err()).isEqualTo(Exit.FALLS_SHORT);
    assertThat(run.out())
        .containsPattern("race-free +未通过 +0/10")
        .contains("flag[i]", "85/100")
        .doesNotContain("\033");
    assertThat(run.out().lines()).allMatch(line -> Columns.width(line) <= 80);
    assertThat(ResultFile.read(folder.resolve("r.json")).rubricHash())
        .isEqualTo(Rubric.builtIn().hash());
  }

  @Test
  void theRubricOfTheCurrentFolderAssignsWorkAndMinScoreOverridesItsPassMark() throws Exception {
    Files.writeString(
        folder.resolve("rubric.yml"), "assigned: [peterson, dekker]\npass-mark: 90\n");
    Syncgrade.Run run = new Syncgrade(folder).run("check", RACY, "--min-score", 85);

    assertThat(run.exit()).as(run.err()).isEqualTo(Exit.OK);
    assertThat(run.out()).containsPattern("missing +0/100").containsPattern("Total +85/200");
  }

  @Test
  void aCompileErrorShowsTheCompilersMessage() throws Exception {
    Syncgrade.Run run =
        new Syncgrade(folder).run("check", SAMPLES.resolve("sample12-last-minute/MyBakery.java"));

    assertThat(run.exit()).isEqualTo(Exit.FALLS_SHORT);
    assertThat(run.out())
        .contains("MyBakery.java:7: illegal character", "new int[n]；", "full-width");
  }

  @Test
  void aJavaWithoutACompilerIsToldSo() throws Exception {
    Syncgrade.Run run =
        new Syncgrade(folder)
            .withJavaOption("--limit-modules=java.se,jdk.charsets")
            .run("check", RACY);

    assertThat(run.exit()).isEqualTo(Exit.UNDECIDED);
    assertThat(run.err()).contains("has no compiler").doesNotContain("Exception");
  }
}
