package org.syncgrade.app.scoring.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.Pack;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.Timing;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

class GradebookTest {
  @TempDir Path folder;

  @Test
  void aCanvasExportChangesOnlyInItsGradeCells() throws IOException {
    List<Grade> grades =
        List.of(
            grade("4711", "doejane", 85),
            grade("4712", "roesam", 50),
            grade("4713", "张三", 100),
            grade("9999", "stranger", 10));

    List<Concern> concerns = read("canvas.csv", "Lab 3").fill(grades, folder);

    assertThat(upload(UTF_8))
        .isEqualTo(
            original("canvas.csv", UTF_8)
                .replace("9.50,,", "9.50,17,")
                .replace("\"3.00\"", "\"20\""));
    assertThat(concerns)
        .extracting(concern -> concern.message().key(), Concern::students)
        .containsExactlyInAnyOrder(
            tuple("gradebook.no-row", List.of("9999")),
            tuple("gradebook.kept", List.of("4712")),
            tuple("gradebook.scaled", List.of()),
            tuple("gradebook.no-grade", List.of()));
  }

  @Test
  void aRostersIdFindsTheRowAndAbsentWorkFillsOnlyABlank() throws IOException {
    List<Grade> grades = List.of(absent("0019"), absent("0020"));

    read("canvas.csv", "counter=Lab 2 (5520)").fill(grades, folder);

    assertThat(upload(UTF_8))
        .isEqualTo(original("canvas.csv", UTF_8).replace("kpoe,A,,", "kpoe,A,0,"));
  }

  @Test
  void aMoodleWorksheetKeepsItsMarkQuotesAndLineEnds() throws IOException {
    read("moodle.csv")
        .fill(
            List.of(grade("3021", "Jane Doe", 72.5), grade("3022", "Sam Roe", Double.NaN)), folder);

    assertThat(upload(UTF_8))
        .isEqualTo(original("moodle.csv", UTF_8).replace("grading\",,", "grading\",72.5,"));
  }

  @Test
  void aChineseWorksheetKeepsItsEncodingAndDecimalComma() throws IOException {
    read("moodle-zh.csv").fill(List.of(grade("3021", "张三", 85)), folder);

    assertThat(upload(Pack.GBK))
        .isEqualTo(original("moodle-zh.csv", Pack.GBK).replace(";;", ";8,5;"));
  }

  @Test
  void aRowWithTheRightNumberAndAnotherNameIsPointedOut() throws IOException {
    assertThat(read("moodle.csv").fill(List.of(grade("3021", "Kim Poe", 50)), folder))
        .extracting(Concern::message)
        .contains(Message.of("gradebook.other-name", "Jane Doe"));
  }

  @Test
  void aColumnIsNeverGuessed() {
    assertThatThrownBy(() -> read("canvas.csv"))
        .hasMessageContaining("\"Lab 2 (5520)\", \"Lab 3 (5521)\"");
    assertThatThrownBy(() -> read("canvas.csv", "Lab 4"))
        .hasMessageContaining("no single column \"Lab 4\"");
  }

  @Test
  void gradesHaveAMarkForExcelNoFormulaAndABlankWhereUndecided() throws IOException {
    List<Grade> grades =
        List.of(grade("0017", "=SUM(A1);@x", 85), grade("-18", "张\n三", Double.NaN));

    GradesTable.write(
        new ClassOutcome(folder, "", List.of("counter"), grades, List.of()),
        Messages.in(Language.ZH));

    assertThat(Files.readString(folder.resolve("grades.csv")))
        .isEqualTo(
            "\uFEFFstudent,name,score,max,status,counter,late_penalty,adjustment,notes\r\n0017,'=SUM(A1);'@x,85,100,graded,85,,,\r\n'-18,张 三,,100,needs-review,,,,\r\n");
  }

  /** A score that is not a number is undecided. */
  private static Grade grade(String number, String name, double score) {
    Sender sender =
        new Sender(
            name, Optional.of(number), true, Optional.of(name), Optional.empty(), Timing.UNKNOWN);
    boolean decided = !Double.isNaN(score);
    return settle(
        new Candidate(number, name, null, sender),
        new Mark(
            "counter",
            decided ? Status.GRADED : Status.NEEDS_REVIEW,
            decided ? score : 0,
            100,
            decided));
  }

  private static Grade absent(String id) {
    return settle(
        new Candidate(id, "", new Student(id, "", List.of(), 2), null),
        new Mark("counter", Status.MISSING, 0, 100, true));
  }

  private static Grade settle(Candidate candidate, Mark mark) {
    return Grade.settle(
        candidate, List.of(mark), false, List.of(), new Lateness(Rubric.builtIn().late()));
  }

  private Gradebook read(String name, String... columns) throws IOException {
    return Gradebook.read(
        Files.write(folder.resolve(name), Pack.resource("gradebook/" + name)), List.of(columns));
  }

  private static String original(String name, Charset charset) {
    return new String(Pack.resource("gradebook/" + name), charset);
  }

  private String upload(Charset charset) throws IOException {
    return Files.readString(folder.resolve(Gradebook.FILE_NAME), charset);
  }
}
