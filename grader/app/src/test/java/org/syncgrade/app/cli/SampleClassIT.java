package org.syncgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.syncgrade.app.Syncgrade.SAMPLES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.Status;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.verdict.Verdict;

class SampleClassIT {
  private static final Path TASKSET = Path.of("/usr/bin/taskset");

  @TempDir static Path folder;
  private static Syncgrade.Run first;

  @BeforeAll
  static void gradeTheClass() throws Exception {
    first = new Syncgrade(folder).run("grade", SAMPLES, "--out", "first", "--jobs", 2);
  }

  private static Path resultFile(String run, String student) {
    return folder.resolve(run).resolve("students").resolve(student).resolve("result.json");
  }

  private static AssignmentResult result(String student, String id) throws IOException {
    return ResultFile.read(resultFile("first", student)).assignment(id).orElseThrow();
  }

  @Test
  void everyStudentGetsAResultAndNothingIsLeftBehind() throws IOException {
    assertThat(first.exit()).as(first.err()).isZero();
    assertThat(Files.readString(folder.resolve("first/grades.csv")))
        .contains(SAMPLES.toFile().list());
    assertThat(new Syncgrade(folder).temporary()).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "sample01-tidy, counter",
    "sample01-tidy, peterson",
    "sample02-left-over-main, peterson",
    "sample05-whole-project, bakery",
    "sample07-gbk, semaphore",
    "sample10-conditions, bounded-buffer-monitor",
    "sample10-conditions, dining-philosophers"
  })
  void aCorrectSolutionInAnyStyleGetsFullMarks(String student, String id) throws IOException {
    assertThat(result(student, id).criteria())
        .extracting(CriterionResult::verdict)
        .containsOnly(Verdict.PASS);
    assertThat(result(student, id).score()).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource({
    "sample03-volatile-array, peterson, race-free, 85",
    "sample04-turn-first, peterson, safety, 50",
    "sample06-two-races, bakery, safety, 50",
    "sample06-two-races, counter, safety, 42",
    "sample08-polling, semaphore, no-busy-wait, 88",
    "sample09-one-notify, bounded-buffer-monitor, progress, 75",
    "sample11-left-fork-first, dining-philosophers, progress, 77",
    "sample12-last-minute, peterson, allowed-api, 0"
  })
  void oneMistakeCostsOneCriterionAndShowsTheStudentsLines(
      String student, String id, String lost, double score) throws IOException {
    AssignmentResult result = result(student, id);
    List<CriterionResult> failed =
        result.criteria().stream().filter(it -> it.verdict() == Verdict.FAIL).toList();

    assertThat(failed).extracting(it -> it.id().id()).containsExactly(lost);
    assertThat(failed.get(0).trace()).anyMatch(step -> !result.answer().code(step).isBlank());
    assertThat(result.score()).isEqualTo(score);
  }

  @Test
  void emptyMethodsAndCodeThatDoesNotCompileEarnNothing() throws IOException {
    assertThat(
            result("sample12-last-minute", "counter")
                .criterion(Criterion.BASICS)
                .orElseThrow()
                .verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(result("sample12-last-minute", "bakery").status()).isEqualTo(Status.COMPILE_ERROR);
    assertThat(ResultFile.read(resultFile("first", "sample12-last-minute")).score()).isZero();
  }

  @Test
  void gradingAgainOnOneCoreWritesTheSameResultsByteForByte() throws Exception {
    Syncgrade again = new Syncgrade(folder);
    if (Files.isExecutable(TASKSET)) {
      Matcher core =
          Pattern.compile("Cpus_allowed_list:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc/self/status")));
      again.under(TASKSET.toString(), "-c", core.find() ? core.group(1) : "0");
    }
    again.run("grade", SAMPLES, "--out", "second", "--jobs", 1);

    for (String student : SAMPLES.toFile().list()) {
      assertThat(Files.readString(resultFile("second", student)))
          .isEqualTo(Files.readString(resultFile("first", student)));
    }
  }

  @Test
  void aResultFileAloneReplaysInEitherLanguage(@TempDir Path elsewhere) throws Exception {
    Files.copy(resultFile("first", "sample04-turn-first"), elsewhere.resolve("result.json"));
    Syncgrade.Run run = new Syncgrade(elsewhere).run("replay", "result.json", "--lang", "zh");

    assertThat(run.exit()).as(run.err()).isEqualTo(Exit.FALLS_SHORT);
    assertThat(run.out()).contains("safety", "错误再次出现", "turn = j;");
  }
}
