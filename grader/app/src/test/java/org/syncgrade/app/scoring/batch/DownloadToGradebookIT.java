package org.syncgrade.app.scoring.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.intake.Pack;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;

class DownloadToGradebookIT {
  @TempDir Path folder;

  @Test
  void everyFormOfARightAnswerEarnsFullMarksAndEachSlipIsNamed() throws Exception {
    Course course = new Course(folder);
    Pack project =
        Pack.of()
            .with("hw/src/main/java/Tally.java", Course.RIGHT)
            .with("hw/backup/Tally.java", Course.RIGHT)
            .with("hw/target/Tally.class", "stale");
    for (String file : List.of("Broken", "TallyTest", "Counter", "module-info", "package-info")) {
      project.with(
          "hw/src/main/java/" + file + ".java", Course.text("batch/forms/" + file + ".java"));
    }
    Pack.of()
        .with("a-project.zip", project.zip())
        .with(
            "b-renamed/tally (2).JAVA.txt",
            Course.RIGHT.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))
        .with("c-中文/作业/计数器.java", Course.text("intake/Chinese.java").getBytes(Pack.GBK))
        .with(
            "d-latin/Contador-1.java", Course.text("intake/Spanish.java").getBytes("windows-1252"))
        .with("e-two/Tally.java", Course.RIGHT)
        .with("e-two/Racy.java", Course.RACY)
        .with("f-full-width/Tally.java", Course.RIGHT.replace("value++;", "value++；"))
        .with("g-implements/Tally.java", Course.RIGHT.replace(" implements Counter", ""))
        .with(
            "h-constructor/Tally.java",
            Course.RIGHT.replace("int value;", "int value; Tally(int start) {}"))
        .with("i-locked.zip", Pack.resource("intake/locked.zip"))
        .into(folder.resolve("class"));

    Syncgrade.Run run = course.run("grade class --out out");

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(course.grades("out"))
        .containsExactly(
            "a-project 100 graded",
            "b-renamed 100 graded",
            "c-中文 100 graded",
            "d-latin 100 graded",
            "e-two 0 refused",
            "f-full-width 0 compile-error",
            "g-implements 0 missing",
            "h-constructor 0 missing",
            "i-locked 0 refused");
    assertThat(explanation(course, "e-two")).contains("Tally", "Racy");
    assertThat(explanation(course, "f-full-width")).contains("full-width");
    assertThat(explanation(course, "g-implements")).contains("implements");
    assertThat(explanation(course, "h-constructor")).contains("constructor");
    assertThat(explanation(course, "i-locked")).contains("password");
  }

  @Test
  void aCanvasDownloadBecomesAnUpload() throws Exception {
    Course course = new Course(folder);
    course.write("rubric.yml", Course.RUBRIC + "late: {penalty: 10%}\n");
    course.write("export.csv", Course.text("gradebook/canvas.csv"));
    Pack download =
        Pack.of()
            .with("doejane_LATE_4711_900123_Tally-1.java", Course.RIGHT)
            .with("stranger_4799_900124_Tally.java", Course.RIGHT.replace("\n\n", "\n"));
    Files.write(folder.resolve("submissions.zip"), download.zip());

    Syncgrade.Run run =
        course.run(
            "grade submissions.zip --out out --roster export.csv --gradebook export.csv --gradebook-column 5521");

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(course.grades("out"))
        .containsExactly(
            "0017 90 graded",
            "0018 0 missing",
            "0019 0 missing",
            "0020 0 missing",
            "4799 100 graded");
    assertThat(folder.resolve("out/gradebook-upload.csv"))
        .content(UTF_8)
        .isEqualTo(
            Course.text("gradebook/canvas.csv")
                .replace("9.50,,", "9.50,18,")
                .replace("kpoe,A,,,", "kpoe,A,,0,"));
    assertThat(run.out())
        .contains(
            "No hand-in\n  0018, 0019, 0020",
            "not clearly anybody on the roster",
            "(no points deducted)\n  0017, 4799");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aChinesePathCanBeTypedInAChineseFolderUnderTheCLocale() throws Exception {
    Pack.of()
        .with("课程/作业/张三/report.pdf", "")
        .with("课程/rubric.yml", Course.RUBRIC)
        .with("run.sh", "cd 课程 && exec \"$@\" 作业 --out 成绩")
        .into(folder);

    Syncgrade.Run run = new Syncgrade(folder).under("sh", "run.sh").run("grade");

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(FileNames.resolve(FileNames.resolve(folder, "课程"), "成绩").resolve("grades.csv"))
        .content(UTF_8)
        .contains("张三,,0,100,missing");
  }

  private static String explanation(Course course, String key) throws IOException {
    AssignmentResult result = course.result("out", key).assignments().get(0);
    return Stream.concat(Stream.ofNullable(result.message()), result.hints().stream())
        .map(Messages.in(Language.EN)::text)
        .collect(Collectors.joining(" "));
  }
}
