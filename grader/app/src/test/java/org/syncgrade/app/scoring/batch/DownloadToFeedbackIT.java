package org.syncgrade.app.scoring.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.intake.Pack;
import org.syncgrade.app.intake.roster.Roster;
import org.syncgrade.app.intake.table.Row;
import org.syncgrade.app.intake.table.Table;

/**
 * An instructor's whole round on Moodle: download, marking, an appeal, the upload and the feedback.
 */
class DownloadToFeedbackIT {
  private static final String GRADE =
      "grade download.zip --out out --jobs 1 --roster roster.csv --gradebook worksheet.csv";
  private static final String ANN = "Ann Ash_11_assignsubmission_file";
  private static final String BEN = "Ben Birch_12_assignsubmission_file";
  private static final String CAT = "Kitty Cedar_13_assignsubmission_file";

  @TempDir Path folder;
  private Course course;

  @Test
  void marksAndAnAppealReachTheUploadAndEachStudentsOwnFeedback() throws Exception {
    course = new Course(folder);
    course.write(
        "rubric.yml",
        Course.RUBRIC.replace("[counter]", "[counter, essay]")
            + Course.text("gradebook/marked.yml"));
    course.write(
        "roster.csv", "id,name\n0017,Ann Ash\n0018,Ben Birch\n0019,Cat Cedar\n0020,Dan Dogwood\n");
    course.write("worksheet.csv", Course.text("gradebook/worksheet.csv"));
    Pack download =
        Pack.of()
            .with(ANN + "/Tally.java", Course.RIGHT)
            .with(ANN + "/essay.pdf", "%PDF")
            .with(BEN + "/Racy.java", Course.RACY)
            .with(CAT + "/计数器.java", Course.text("intake/Chinese.java").getBytes(Pack.GBK));
    Files.write(folder.resolve("download.zip"), download.zip());

    Syncgrade.Run first = course.run(GRADE);
    assertThat(first.exit()).isEqualTo(3);
    assertThat(course.grades("out"))
        .containsExactly(
            "0017  needs-review",
            "0018  needs-review",
            "0019 0 missing",
            "0020 0 missing",
            "13  needs-review");
    assertThat(first.out()).contains("rows filled: 1 of 4");
    assertThat(text("gradebook-upload.csv"))
        .isEqualTo(
            Course.text("gradebook/worksheet.csv").replace("submission\",,", "submission\",0,"));
    assertThat(text("students/0017/feedback.html")).contains("This score is not final");
    assertThat(text("students/0017/files/essay.pdf")).isEqualTo("%PDF");
    assertThat(text("matches.csv")).contains("Kitty Cedar_13,,");

    course.write(
        "out/matches.csv", text("matches.csv").replace("Kitty Cedar_13,,", "Kitty Cedar_13,19,"));
    String marked =
        text("marking.csv")
            .replace("is-a-monitor,pass/fail,,", "is-a-monitor,pass/fail,pass,")
            .replace("answer,20,,", "answer,20,15,")
            .replace("Ann Ash,counter,quality,10,,", "Ann Ash,counter,quality,10,8,Name the lock")
            .replace("quality,10,,", "quality,10,5,");
    course.write("out/marking.csv", marked);
    Syncgrade.Run second = course.run(GRADE);
    assertThat(second.out()).contains("Answers judged: 0.");
    assertThat(second.exit()).as(second.toString()).isZero();
    // Ben is a day late by the worksheet, which costs 12 of 120. Cat keeps the marks that her
    // hand-in had.
    assertThat(course.grades("out"))
        .containsExactly("0017 113 graded", "0018 36 graded", "0019 110 graded", "0020 0 missing");
    assertThat(course.files("out"))
        .containsEntry(
            "sources/0019/%E8%AE%A1%E6%95%B0%E5%99%A8.java",
            new String(
                Course.text("intake/Chinese.java").getBytes(UTF_8), StandardCharsets.ISO_8859_1));

    assertThat(course.run(GRADE + " --student 18 --thorough").out())
        .contains("Answers judged: 1. Already known: 0.");
    course.write(
        "out/overrides.csv",
        "student,assignment,criterion,score,reason\n0018,counter,safety,pass,Appeal upheld\n");
    Syncgrade.Run last = course.run(GRADE + " --feedback");
    assertThat(last.out()).contains("Answers judged: 0.");
    assertThat(last.exit()).as(last.toString()).isZero();
    assertThat(course.result("out", "0018").assignments().get(0).answer().options().budget())
        .isEqualTo(50);
    assertThat(text("marking.csv")).isEqualTo(marked);
    assertThatTheWorkIsReturned();
  }

  private void assertThatTheWorkIsReturned() throws IOException {
    List<Row> rows =
        Table.read(folder.resolve("out/gradebook-upload.csv"), Roster::knownHeadings).rows();
    assertThat(rows).map(row -> row.cell(3)).containsExactly("113", "87", "110", "0");
    assertThat(rows.get(0).cell(8)).contains("Grade: 113/120", "Code quality 8/10: Name the lock");
    Map<String, String> pages = Course.unzip(folder.resolve("out/feedback-upload.zip"));
    assertThat(pages)
        .containsOnlyKeys(ANN + "/feedback.html", BEN + "/feedback.html", CAT + "/feedback.html");
    assertThat(pages.get(ANN + "/feedback.html"))
        .contains("<b>113</b> / 120", "Name the lock")
        .doesNotContain("Birch", "Cedar", "Appeal", "Racy");
    assertThat(pages.get(BEN + "/feedback.html"))
        .contains("<b>87</b> / 120", "Appeal upheld", "ten times as far")
        .doesNotContain("Ann Ash", "Name the lock");
  }

  @Test
  void aCanvasGroupIsMarkedOnceAndItsFeedbackHoldsNothingOfOneMember() throws Exception {
    course = new Course(folder);
    course.write(
        "rubric.yml", "assigned: [essay]\nassignments: {essay: {written: true, points: 20}}\n");
    course.write(
        "roster.csv", "id,name,team\n0017,Jane Doe,Team 7\n0020,Kim Poe,Team 7\n0019,张三,\n");
    course.write("export.csv", Course.text("gradebook/canvas.csv"));
    course.write("class/team_7_4711_900123_Tally.java", Course.RIGHT);
    course.write("class/张三_4713_900124_essay.pdf", "first");
    String grade =
        "grade class --out out --roster roster.csv --gradebook export.csv --gradebook-column 5521 --feedback";
    course.run(grade);
    assertThat(text("marking.csv").lines().filter(line -> line.contains("answer,20"))).hasSize(2);
    course.write(
        "out/marking.csv", text("marking.csv").replace("answer,20,,", "answer,20,18,Clear"));
    course.write("out/overrides.csv", "student,adjust,reason\n0020,-5,Missed the demo\n");
    course.write("class/张三_4713_900124_essay.pdf", "second");
    course.write("out/overrides (1).csv", "student,adjust,reason\n0017,-1,Saved as a copy\n");

    Syncgrade.Run run = course.run(grade);
    assertThat(run.exit()).as(run.toString()).isZero();
    assertThat(run.out()).contains("0019: The hand-in has changed since it was marked");
    assertThat(run.out()).contains("overrides (1).csv was not read");
    assertThat(text("removed/0019-files/essay.pdf")).isEqualTo("first");
    assertThat(course.grades("out"))
        .containsExactly("0017 18 graded", "0020 13 graded", "0019 18 graded");
    Map<String, String> files = Course.unzip(folder.resolve("out/feedback-upload.zip"));
    assertThat(files)
        .containsOnlyKeys("nteam7_4711_900123_Tally.java", "张三_4713_900124_essay.pdf.html");
    assertThat(files.get("nteam7_4711_900123_Tally.java"))
        .contains("// Grade: 18/20", "Clear")
        .doesNotContain("Missed", "Jane", "Kim");
  }

  @Test
  void aMergeTakesMarksTypedIntoAShardAndKeepsAnAppeal() throws Exception {
    course = new Course(folder);
    course.write(
        "rubric.yml",
        Course.RUBRIC.replace("[counter]", "[counter, essay]")
            + Course.text("gradebook/marked.yml"));
    course.write("class/ann/Tally.java", Course.RIGHT);
    course.write("class/ben/essay.pdf", "%PDF");
    course.run("grade class --shard 1/2 --out shards/1");
    course.run("grade class --shard 2/2 --out shards/2");
    course.write(
        "shards/1/marking.csv",
        Files.readString(folder.resolve("shards/1/marking.csv"))
            .replace("is-a-monitor,pass/fail,,", "is-a-monitor,pass/fail,pass,")
            .replace("answer,20,,", "answer,20,15,")
            .replace("quality,10,,", "quality,10,5,"));
    course.run("merge shards --out out");
    assertThat(course.grades("out")).contains("ann 110 graded");

    course.run("grade class --out out --student ann --thorough");
    course.run("merge shards --out out");
    assertThat(course.result("out", "ann").assignments().get(0).answer().options().budget())
        .isEqualTo(50);
    assertThat(course.grades("out")).contains("ann 110 graded");

    course.write("class/ann/notes.txt", "sent later");
    course.run("grade class --shard 1/2 --out shards/1");
    Syncgrade.Run refused = course.run("merge shards --out out");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("The appeal of ann");
  }

  private String text(String file) throws IOException {
    return Files.readString(folder.resolve("out").resolve(file));
  }
}
