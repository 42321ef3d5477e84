package org.syncgrade.app.scoring.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.SampleResults;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.course.rubric.ScoringRules;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.table.Table;
import org.syncgrade.app.report.html.StudentPage;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.scoring.gradebook.Adjustment;
import org.syncgrade.app.scoring.gradebook.Amount;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.scoring.gradebook.Keys;
import org.syncgrade.app.scoring.gradebook.Overrides;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

class MarkingTest {
  private static final String DINING = "dining-philosophers";
  private static final Rubric RUBRIC =
      Rubric.parse(
          "rubric.yml",
          """
      assignments:
        dining-philosophers:
          criteria: {allowed-api: off, basics: off, safety: 70, progress: 30, race-free: off, spurious-wakeups: off,
            no-busy-wait: off, concurrency: off, linearizable: off, stress: off}
          manual: {quality: 10, own-work: gate}
      """);
  private static final Candidate ANN =
      new Candidate("202300170001", "Ann", null, Sender.of("ann-lab"));
  private static final Candidate BOB = new Candidate("0018", "张三", null, Sender.of("bob-lab"));
  private static final String HEADINGS = "student,criterion,points,comment,hand-in\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0018,quality,8 | | 78 | false",
        "0018,quality,8/18,own-work,Yes | | 78 | true",
        "18,quality,\"7,5\"/18,own-work,通过 | | 77.5 | true",
        "0018,quality,80%/0018,own-work,1 | | 78 | true",
        "0018,own-work,fail | | 0 | true",
        "0018,quality,8/0018,own-work,fail | own-work,pass | 78 | true",
        "0018,quality,8/0018,own-work,pass | progress,pass | 108 | true",
        "0018,quality,8/0018,own-work,pass | progress,12 | 90 | true",
        "0018,quality,8/0018,own-work,pass | safety,fail | 8 | true",
        "0018,quality,8/0018,own-work,pass | quality,10 | 80 | true",
        "0018,,,Fine | ,99 | 99 | true"
      })
  void marksCountInTheMaximumAndEveryFigureAgrees(
      String rows, String override, double score, boolean decided) throws IOException {
    FinalGrade settled = settle(rows, override);
    assertThat(
            List.of(
                settled.grade().score(),
                settled.result().score(),
                settled.result().assignments().get(0).score()))
        .containsOnly(score);
    assertThat(settled.grade().maxScore()).isEqualTo(110);
    assertThat(settled.grade().decided()).isEqualTo(decided);
    assertThat(settled.result().needsReview()).isEqualTo(!decided);
  }

  @Test
  void aPageUnderAScoreThatWasSetShowsNoOtherPoints() throws IOException {
    assertThat(StudentPage.render(settle("", ",110").result(), Messages.in(Language.EN)))
        .contains("<b>110</b> / 110", "no longer apply")
        .doesNotContain("0 / 30", "not final");
  }

  @Test
  void liftingAGateLeavesUndecidedWhatWasNeverJudged() {
    Rubric rubric = Rubric.parse("rubric.yml", "version: 1");
    ScoringRules terms = rubric.termsFor(rubric.syllabus().byId("counter"));
    List<CriterionResult> criteria =
        terms.stakes().keySet().stream()
            .map(
                it ->
                    CriterionResult.of(
                        Judgement.of(
                            it,
                            it == Criterion.ALLOWED_API ? Verdict.FAIL : Verdict.SKIPPED,
                            Message.of("why")),
                        terms.stakes().get(it).role(),
                        0,
                        terms.stakes().get(it).points()))
            .toList();
    AssignmentResult graded =
        new AssignmentResult(
            "counter", Status.GRADED, 0, 100, null, List.of(), List.of(), criteria, null);
    Adjustment lift =
        new Adjustment(
            "0018", "counter", "allowed-api", null, new Amount(100, true), "", "Allowed in class");
    FinalGrade settled =
        FinalGrade.of(
            BOB,
            SampleResults.student("0018", graded),
            List.of(),
            List.of(lift),
            List.of(),
            rubric);
    assertThat(settled.grade().decided()).isFalse();
    assertThat(settled.concerns())
        .extracting(Concern::message)
        .contains(Message.of("score.never-judged", "safety"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0018,quality,11 | line 2: \"11\" is not a number of points from 0 to 10",
        "0018,quality,-1 | from 0 to 10",
        "0018,quality,10-Aug | from 0 to 10",
        "0018,own-work,5 | write pass or fail",
        "0018,,5 | takes only a comment",
        "0018,quality,5/0018,quality,6 | line 3 gives other points for the same thing than marking.csv, line 2",
        "0018,quality,5,,ann-lab | is that of 202300170001"
      })
  void aWrongMarkIsRefusedWithItsLine(String rows, String cause) {
    assertThatThrownBy(() -> settle(rows, null)).hasMessageContaining(cause);
  }

  @Test
  void aRowWhoseIdWasRoundedIsFoundByItsHandInAndOneThatHasNoEffectIsNamed() throws IOException {
    Files.writeString(
        folder.resolve("marking-ann.csv"),
        HEADINGS + "2.023E+11,quality,9,,ann-lab\n0099,quality,1\n0018,qualty,1\n");
    assertThat(read().entries()).containsOnlyKeys(ANN.key());
    assertThat(read().notes())
        .extracting(Message::key)
        .containsExactly("marking.no-student", "marking.no-criterion");
  }

  @ParameterizedTest
  @CsvSource({"GB18030, marking.csv", "UTF-16LE, marking.csv", "windows-1252, marking-2.csv"})
  void newRowsLeaveEveryByteThatWasTyped(String charset, String gainer) throws IOException {
    String comment = charset.startsWith("w") ? "Très bien" : "很好的实现";
    byte[] typed =
        ("comment;points;mine;criterion;student;name\r\n"
                + comment
                + ";9;x;quality;202300170001;Ann")
            .getBytes(charset);
    Files.write(folder.resolve("marking.csv"), typed);
    List<Grade> grades =
        Stream.of(ANN, BOB)
            .map(
                who ->
                    FinalGrade.of(
                            who,
                            SampleResults.student(who.key(), SampleResults.deadlock()),
                            List.of(),
                            List.of(),
                            List.of(),
                            RUBRIC)
                        .grade())
            .toList();
    read().extend(grades, Messages.in(Language.EN), AtomicFile::write);
    byte[] once = Files.readAllBytes(folder.resolve(gainer));
    read().extend(grades, Messages.in(Language.EN), AtomicFile::write);

    assertThat(Files.readAllBytes(folder.resolve("marking.csv"))).startsWith(typed);
    assertThat(folder.resolve(gainer)).hasBinaryContent(once);
    assertThat(Table.read(folder.resolve(gainer), row -> row.cells().size()).rows())
        .filteredOn(row -> row.text().contains("张三"))
        .hasSize(3);
    assertThat(read().entries().get(ANN.key()))
        .containsExactly(new MarkingEntry(DINING, "quality", new Amount(9, false), comment));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "counter: {manual: {safety: 5}} | a criterion that the grader judges",
        "counter: {manual: {Code Quality: 5}} | one word in lower case",
        "counter: {manual: {style: 0}} | needs points above 0",
        "counter: {manual: [style]} | manual",
        "essay: {manual: {style: 5}} | written: true",
        "essay: {written: true, points: 9, manual: {style: 5}} | add up to 5",
        "essay: {written: true, allow: [park]} | does not apply",
        "counter: {written: true} | is a built-in assignment"
      })
  void aWrongManualCriterionIsRefusedWithItsLine(String section, String cause) {
    assertThatThrownBy(() -> Rubric.parse("rubric.yml", "assignments:\n  " + section))
        .hasMessageContainingAll("rubric.yml:2:", cause);
  }

  @Test
  void defaultsApplyToEveryAssignmentButAWrittenOne() {
    Rubric rubric =
        Rubric.parse(
            "rubric.yml",
            "assigned: [essay, counter]\ndefaults: {manual: {style: 5}}\nassignments: {peterson: {manual: {style: off}}, essay: {written: true}}");
    assertThat(Stream.of("counter", "peterson", "essay"))
        .map(rubric::manualPoints)
        .containsExactly(5.0, 0.0, 100.0);
    assertThat(rubric.assigning(List.of("bakery")).assignedWithWritten())
        .containsExactly("bakery", "essay");
  }

  private MarkingSheet read() throws IOException {
    return MarkingSheet.read(folder, new Keys(List.of(ANN, BOB)), RUBRIC, List.of(DINING));
  }

  /** Settles Bob's deadlock, which the grader gave 70, with an override of "criterion,score". */
  private FinalGrade settle(String rows, String override) throws IOException {
    Files.writeString(folder.resolve("marking.csv"), HEADINGS + rows.replace('/', '\n'));
    Path file =
        Files.writeString(
            folder.resolve("overrides.csv"),
            "student,assignment,criterion,score,reason\n"
                + (override == null ? "" : "0018," + DINING + "," + override + ",why"));
    List<Adjustment> adjustments =
        Overrides.read(file, new Keys(List.of(BOB)), RUBRIC, List.of(DINING));
    return FinalGrade.of(
        BOB,
        SampleResults.student("0018", SampleResults.deadlock()),
        read().entries().getOrDefault("0018", List.of()),
        adjustments,
        List.of(),
        RUBRIC);
  }
}
