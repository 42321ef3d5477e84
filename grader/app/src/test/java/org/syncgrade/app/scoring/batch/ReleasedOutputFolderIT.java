package org.syncgrade.app.scoring.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.intake.Pack;

/** A class that release 1.0.0 graded, whole and in two shards, with overrides of every kind. */
class ReleasedOutputFolderIT {
  private static final String GRADE = "grade class --roster roster.csv --jobs 1 --out whole";
  private static final List<String> GRADES =
      List.of("0017 95 graded", "0018 80 graded", "0019 40 missing", "4790 33.5 graded");

  @TempDir Path folder;
  private Course course;

  @BeforeEach
  void unpack() throws IOException {
    course = new Course(folder);
    try (ZipInputStream in =
        new ZipInputStream(
            new ByteArrayInputStream(Pack.resource("released-1.0.0/graded-class.zip")))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        Pack.of().with(entry.getName(), in.readAllBytes()).into(folder);
      }
    }
    assertThat(course.grades("whole")).isEqualTo(GRADES);
  }

  @Test
  void aRegradeKeepsEveryStudentAndEveryOverride() throws Exception {
    byte[] overrides = Files.readAllBytes(folder.resolve("whole/overrides.csv"));
    Syncgrade.Run run = course.run(GRADE);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(course.grades("whole")).isEqualTo(GRADES);
    assertThat(folder.resolve("whole/overrides.csv")).hasBinaryContent(overrides);
    assertThat(folder.resolve("whole/removed")).doesNotExist();
    assertThat(folder.resolve("whole/students/0018/feedback.html"))
        .content(UTF_8)
        .contains("Appeal upheld")
        .doesNotContain(">0 / ");
  }

  @Test
  void anAppealJudgesNobodyElse() throws Exception {
    assertThat(course.run(GRADE + " --student 0018 --thorough").out())
        .contains("Answers judged: 1. Already known: 0.");
    assertThat(course.grades("whole")).isEqualTo(GRADES);
    assertThat(folder.resolve("whole/students/0017/files/Tally.java"))
        .content(UTF_8)
        .isEqualTo(Course.RIGHT);
  }

  @Test
  void itsShardsMergeAndFillAGradebook() throws Exception {
    course.write(
        "export.csv",
        "Student,ID,SIS User ID,Section,Lab (1)\nPoints Possible,,,,100\nAnn Example,4711,0017,,\nBob Sample,4712,0018,,\n");
    Syncgrade.Run run = course.run("merge shards --out merged --gradebook export.csv");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(course.grades("merged")).isEqualTo(GRADES);
    assertThat(folder.resolve("merged/gradebook-upload.csv"))
        .content(UTF_8)
        .contains("0017,,95\n", "0018,,80\n");
  }
}
