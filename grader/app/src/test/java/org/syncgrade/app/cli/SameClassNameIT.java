package org.syncgrade.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.verdict.Verdict;

/** Lincheck caches classes by name, so a reused worker could give one student another's verdict. */
class SameClassNameIT {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.syncgrade.app.Syncgrade#jdks")
  void studentsWithOneClassNameGetTheirOwnVerdictsInEitherOrder(Path jdk) throws Exception {
    List<String> students = List.of("a-right", "b-wrong", "c-right");
    for (String student : students) {
      Path sample =
          Syncgrade.SAMPLES.resolve(
              student.endsWith("right")
                  ? "sample02-left-over-main/Peterson-1.java"
                  : "sample04-turn-first/Peterson.java");
      // The comment keeps the hand-ins distinct, so that each is really judged.
      Files.writeString(
          Files.createDirectories(folder.resolve("class").resolve(student))
              .resolve("Peterson.java"),
          Files.readString(sample) + "// " + student + "\n");
    }

    Syncgrade.Run run =
        new Syncgrade(folder).on(jdk).run("grade", "class", "--out", "out", "--jobs", 1);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("WARNING");
    for (String student : students) {
      AssignmentResult result =
          ResultFile.read(folder.resolve("out/students/" + student + "/result.json"))
              .assignments()
              .get(0);
      boolean right = student.endsWith("right");
      assertThat(result.criterion(Criterion.SAFETY).orElseThrow().verdict())
          .isEqualTo(right ? Verdict.PASS : Verdict.FAIL);
      assertThat(result.criterion(Criterion.LINEARIZABLE).orElseThrow().verdict())
          .isEqualTo(right ? Verdict.PASS : Verdict.SKIPPED);
    }
  }
}
