package org.syncgrade.app.scoring.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.Syncgrade;

class NeverLoseWorkIT {
  private static final String GRADE = "grade class --jobs 1 --out ";

  @TempDir static Path folder;
  private static Course course;
  private static Map<String, String> input;
  private static Map<String, String> undisturbed;

  @BeforeAll
  static void gradeTheClassOnce() throws Exception {
    course = new Course(folder);
    course.write("class/230017-张三/Tally.java", Course.RIGHT);
    course.write("class/230018-李四/Racy.java", Course.RACY);
    course.write("class/230019-王五/Tally.java", Course.RIGHT.replace("  ", "\t"));
    course.write("class/赵六/report.pdf", "");
    input = course.files("class");
    assertThat(course.run(GRADE + "single").exit()).isZero();
    undisturbed = course.files("single");
  }

  @Test
  void aBatchThatIsKilledMidwayResumes() throws Exception {
    Process batch = new Syncgrade(folder).start((Object[]) (GRADE + "killed").split(" "));
    while (batch.isAlive() && !Files.exists(folder.resolve("killed/students/230017/result.json"))) {
      batch.waitFor(2, TimeUnit.MILLISECONDS);
    }
    batch.destroyForcibly().waitFor();
    assertThat(folder.resolve("killed/grades.csv")).doesNotExist();
    course.write("killed/students/230018/.123e4567-e89b-12d3-a456-426614174000.tmp", "{\"half");

    Syncgrade.Run resumed = course.run(GRADE + "killed");

    assertThat(resumed.out()).containsPattern("Already known: [1-3]");
    assertThat(course.files("killed")).isEqualTo(undisturbed);
    assertThat(course.files("class")).isEqualTo(input);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aBatchThatCannotWriteSaysSoAndResumes() throws Exception {
    withVerdicts("full");
    Syncgrade cramped = new Syncgrade(folder).under("sh", "-c", "ulimit -f 2; exec \"$@\"", "sh");

    Syncgrade.Run failed =
        cramped.withJavaOption("-XX:-UsePerfData").run((Object[]) (GRADE + "full").split(" "));

    assertThat(failed.exit()).isEqualTo(3);
    assertThat(failed.err()).contains("writing failed").doesNotContain("\tat ");
    assertThat(course.run(GRADE + "full").out()).contains("Answers judged: 0.");
    assertThat(course.files("full")).isEqualTo(undisturbed);
  }

  @Test
  void aSecondRunWaitsForTheFolder() throws Exception {
    Syncgrade second = new Syncgrade(folder);
    Process waiting;
    try (OutputFolder held = OutputFolder.open(withVerdicts("shared"), () -> {})) {
      waiting = second.start((Object[]) (GRADE + "shared").split(" "));
      while (waiting.isAlive()
          && !Files.readString(folder.resolve("stderr.txt")).contains("Waiting")) {
        waiting.waitFor(10, TimeUnit.MILLISECONDS);
      }
      assertThat(held.path().resolve("students")).doesNotExist();
    }

    assertThat(second.finish(waiting).exit()).isZero();
    assertThat(course.files("shared")).isEqualTo(undisturbed);
  }

  @Test
  void newPointsAndOverridesNeedNoJudgingAndOverridesSurvive() throws Exception {
    withVerdicts("rescored");
    course.write("half.yml", Course.RUBRIC + "  points: 50\n");
    course.write("appeals.csv", "student,score,reason\n230018,7,appeal\n");
    course.run(GRADE + "rescored --overrides appeals.csv");

    Syncgrade.Run run = course.run(GRADE + "rescored --rubric half.yml");

    assertThat(run.out()).contains("Answers judged: 0.");
    assertThat(course.grades("rescored"))
        .containsExactly("230017 50 graded", "230018 7 graded", "230019 50 graded", "赵六 0 missing");
    assertThat(course.result("rescored", "230018").score()).isEqualTo(7);
  }

  @Test
  void aRegradeJudgesOnlyTheAnswersThatChanged() throws Exception {
    withVerdicts("regraded");
    course.write("regraded/students/dropped/result.json", "{}");
    course.write("revised/230017-张三/Tally.java", Course.RIGHT);
    course.write("revised/230017-张三/Broken.java", Course.text("batch/forms/Broken.java"));
    course.write("revised/230018-李四/Racy.java", Course.RIGHT.replace("Tally", "Racy"));

    Syncgrade.Run run = course.run("grade revised --jobs 1 --out regraded");

    assertThat(run.out()).contains("Answers judged: 1. Already known: 1.");
    assertThat(course.grades("regraded")).containsExactly("230017 100 graded", "230018 100 graded");
    assertThat(folder.resolve("regraded/removed/dropped/result.json")).exists();
  }

  @Test
  void mergedShardsEqualASingleRunAndAMissingOneIsAnError() throws Exception {
    withVerdicts("shards/1");
    withVerdicts("shards/2");
    course.run(GRADE + "shards/1 --shard 1/2");

    Syncgrade.Run early = course.run("merge shards --out merged");
    assertThat(early.exit()).isEqualTo(2);
    assertThat(early.err()).contains("missing or unfinished: 2/2");
    assertThat(folder.resolve("merged")).doesNotExist();

    course.run(GRADE + "shards/2 --shard 2/2");
    assertThat(course.run("merge shards/2 shards/1 --out merged").exit()).isZero();
    assertThat(course.files("merged")).isEqualTo(undisturbed);
    assertThatThrownBy(
            () -> Merge.of(List.of(folder.resolve("shards/1"), folder.resolve("single"))))
        .hasMessageContaining("not shards of one run");
  }

  @ParameterizedTest
  @CsvSource({
    "class, class",
    "class/230017/out, class",
    "single, single/students",
    "single, single/grades.csv"
  })
  void anOutputFolderThatWouldChangeAnInputIsRefused(String out, String given) {
    assertThatThrownBy(
            () -> OutputFolder.requireApart(folder.resolve(out), List.of(folder.resolve(given))))
        .hasMessageContaining("would change the input");
  }

  /**
   * Returns an output folder that knows the class's verdicts, which spares the test the judging.
   */
  private static Path withVerdicts(String name) throws IOException {
    Path cache = Files.createDirectories(folder.resolve(name).resolve("cache"));
    try (Stream<Path> verdicts = Files.list(folder.resolve("single/cache"))) {
      for (Path verdict : verdicts.toList()) {
        Files.copy(verdict, cache.resolve(verdict.getFileName()));
      }
    }
    Files.createFile(cache.resolveSibling(".lock"));
    return folder.resolve(name);
  }
}
