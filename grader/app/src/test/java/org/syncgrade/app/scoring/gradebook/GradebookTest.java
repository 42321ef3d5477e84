package org.syncgrade.app.scoring.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.Pack;
import org.syncgrade.app.intake.Platform;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.roster.Student;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

class GradebookTest {
  @TempDir Path folder;
  private Platform platform = Platform.CANVAS;
  private byte[] uploaded = {};

  @Test
  void aCanvasExportChangesOnlyInItsGradeCells() throws IOException {
    List<Grade> grades =
        List.of(
            grade("4711", "doejane", 85),
            grade("4712", "roesam", 50),
            grade("4713", "张三", 100),
            grade("9999", "stranger", 10));

    List<Concern> concerns = fill(read("canvas.csv", "Lab 3"), grades);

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

    fill(read("canvas.csv", "counter=Lab 2 (5520)"), grades);

    assertThat(upload(UTF_8))
        .isEqualTo(original("canvas.csv", UTF_8).replace("kpoe,A,,", "kpoe,A,0,"));
  }

  @Test
  void aMoodleWorksheetKeepsItsMarkQuotesAndLineEnds() throws IOException {
    platform = Platform.MOODLE;
    fill(
        read("moodle.csv"),
        List.of(grade("3021", "Jane Doe", 72.5), grade("3022", "Sam Roe", Double.NaN)));

    assertThat(upload(UTF_8))
        .isEqualTo(original("moodle.csv", UTF_8).replace("grading\",,", "grading\",72.5,"));
  }

  @Test
  void aChineseWorksheetKeepsItsEncodingAndDecimalComma() throws IOException {
    platform = Platform.MOODLE;
    fill(read("moodle-zh.csv"), List.of(grade("3021", "张三", 85)));

    assertThat(upload(Pack.GBK))
        .isEqualTo(original("moodle-zh.csv", Pack.GBK).replace(";;", ";8,5;"));
  }

  @Test
  void aRowWithTheRightNumberAndAnotherNameGetsNothing() throws IOException {
    platform = Platform.MOODLE;
    assertThat(fill(read("moodle.csv"), List.of(grade("3021", "Kim Poe", 50))))
        .extracting(Concern::message)
        .contains(Message.of("gradebook.no-row"));
    assertThat(uploaded).isEmpty();
  }

  @Test
  void aCommentGoesBelowTheTeachersOwnAndReplacesAnEarlierOne() throws IOException {
    platform = Platform.MOODLE;
    List<Grade> grades = List.of(grade("3021", "Jane Doe", 70));
    Path again =
        Files.write(
            folder.resolve("again.csv"),
            read("moodle.csv").fill(grades, grade -> List.of("old")).file().orElseThrow());
    uploaded =
        Gradebook.read(again, List.of(), List.of())
            .fill(grades, grade -> List.of("a < b", "\"new\""))
            .file()
            .orElseThrow();
    assertThat(upload(UTF_8))
        .contains(",\"Well, done<br>[syncgrade] a &#60; b<br>&#34;new&#34;\"")
        .doesNotContain("old");
  }

  @Test
  void aWorksheetWhoseColumnsWereMovedIsStillScaled() throws IOException {
    platform = Platform.MOODLE;
    Path file =
        Files.writeString(
            folder.resolve("moved.csv"),
            "Maximum grade,Grade,Full name,Identifier\n10.00,,Jane Doe,Participant 7\n");
    fill(Gradebook.read(file, List.of(), List.of()), List.of(grade("7", "Jane Doe", 85)));
    assertThat(upload(UTF_8)).contains("10.00,8.5,Jane Doe");
  }

  @Test
  void aGradeAboveTheMaximumIsPointedOut() throws IOException {
    assertThat(fill(read("canvas.csv", "Lab 3"), List.of(grade("4711", "doejane", 905))))
        .extracting(Concern::message)
        .contains(Message.of("gradebook.above", 181, 20));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Wednesday, 4 March 2026, 11:05 PM",
        "Wednesday, March 4, 2026, 11:05 PM",
        "Mittwoch, 4. März 2026, 23:05",
        "mercredi 4 mars 2026, 23:05",
        "miércoles, 4 de marzo de 2026, 23:05",
        "2026年03月4日 星期三 23:05",
        "2026年03月4日 星期三 下午11:05"
      })
  void aWorksheetInAnyLanguageGivesTheTimeOfHandingIn(String printed) throws IOException {
    platform = Platform.MOODLE;
    Path file =
        Files.writeString(
            folder.resolve("sheet.csv"),
            "Tunniste,Koko nimi,Tila,Arvosana,Maksimi,Muutettavissa,Muokattu (palautus),Muokattu (arviointi)\nOsallistuja 7,Jane Doe,Palautettu,,\"10,00\",Kyllä,\""
                + printed
                + "\",-\n");
    assertThat(
            Gradebook.read(file, List.of(), List.of())
                .dated(List.of(grade("7", "Jane Doe", 1).candidate()))
                .get(0)
                .timing()
                .time())
        .contains(LocalDateTime.of(2026, 3, 4, 23, 5));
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
        Messages.in(Language.ZH),
        AtomicFile::write);

    assertThat(Files.readString(folder.resolve("grades.csv")))
        .isEqualTo(
            "\uFEFFstudent,name,score,max,status,counter,late_penalty,adjustment,notes\r\n0017,'=SUM(A1);'@x,85,100,graded,85,,,\r\n'-18,张 三,,100,needs-review,,,,\r\n");
  }

  /** A score that is not a number is undecided. */
  private Grade grade(String number, String name, double score) {
    Sender sender = Sender.of(name, platform, number, name);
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
        Files.write(folder.resolve(name), Pack.resource("gradebook/" + name)),
        List.of(columns),
        List.of("counter"));
  }

  private List<Concern> fill(Gradebook gradebook, List<Grade> grades) throws IOException {
    Gradebook.Upload upload = gradebook.fill(grades, Gradebook.Comments.NONE);
    uploaded = upload.file().orElse(new byte[0]);
    return upload.concerns();
  }

  private static String original(String name, Charset charset) {
    return new String(Pack.resource("gradebook/" + name), charset);
  }

  private String upload(Charset charset) {
    return new String(uploaded, charset);
  }
}
