package org.syncgrade.app.scoring.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.course.rubric.Moments;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.Timing;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.UsageException;

class GradeTest {
  private static final String DAILY =
      "deadline: 2026-03-04 23:59, time-zone: Asia/Shanghai, penalty: 10%, at-most: 30%";
  private static final List<Mark> MARKS =
      List.of(
          new Mark("counter", Status.GRADED, 100, 100, true),
          new Mark("peterson", Status.GRADED, 60, 100, true));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "2026-03-04T23:59:59, 160",
    "2026-03-05T00:00:00, 140",
    "2026-03-05T23:59:59, 140",
    "2026-03-06T00:00:00, 120",
    "2026-04-01T00:00:00, 100",
    "2026-03-04T15:59:00Z, 160",
    "2026-03-04T08:00:00-08:00, 140",
    "marked, 140",
    "unknown, 160"
  })
  void eachDayBegunCostsItsShareUpToTheLimit(String handedIn, double score) throws IOException {
    assertThat(grade(DAILY, handedIn, MARKS, "").score()).isEqualTo(score);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "penalty: 5, per: hour | 145",
        "penalty: 5, per: once | 155",
        "penalty: 5, grace: 3 hours | 160",
        "penalty: 100% | 0"
      })
  void theRubricChoosesHowLatenessIsCharged(String keys, double score) throws IOException {
    assertThat(grade("deadline: 2026-03-04, " + keys, "2026-03-05T02:30:00", MARKS, "").score())
        .isEqualTo(score);
  }

  @ParameterizedTest
  @CsvSource({
    "1 day, 140",
    "48h, 160",
    "2天, 160",
    "2026/3/6 11:00, 140",
    "2026-03-06, 160",
    "6.3.2026 11:00, 140",
    "3/26/2026 11:59 PM, 160",
    "6 March 2026 11:00, 140",
    "waived, 160"
  })
  void anExtensionMovesTheDeadline(String extension, double score) throws IOException {
    assertThat(grade(DAILY, "2026-03-06T12:00:00", MARKS, "0017,,,," + extension + ",ill").score())
        .isEqualTo(score);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-10-31 20:00, 2026-11-01T19:30:00, 140",
    "2026-10-31 20:00, 2026-11-01T20:01:00, 120",
    "2026-03-07 20:00, 2026-03-08T20:30:00, 120"
  })
  void aDayIsADayOfTheCalendarWhenTheClocksChange(String deadline, String handedIn, double score)
      throws IOException {
    String policy = "deadline: " + deadline + ", time-zone: America/New_York, penalty: 10%";
    assertThat(grade(policy, handedIn, MARKS, "").score()).isEqualTo(score);
  }

  @Test
  void aPercentageIsAShareOfTheMaximumAndACommentNeedsNoAdjustment() throws IOException {
    Grade grade =
        grade(
            DAILY, "unknown", MARKS, "0017,,,90%,,oral\n0017,,-5%,,,no report\n0017,,,,,Well done");
    assertThat(grade.score()).isEqualTo(170);
    assertThat(grade.notes()).map(Messages.in(Language.EN)::text).contains("Comment: Well done");
  }

  @Test
  void overridesApplyAroundThePenaltyAndAreExplained() throws IOException {
    Grade grade = grade(DAILY, "marked", MARKS, "17,,+2.5,,,bonus\n0017,peterson,,80,,appeal");

    assertThat(grade.score()).isEqualTo(100 + 80 - 20 + 2.5);
    assertThat(grade.adjusted()).isEqualTo(22.5);
    assertThat(grade.notes())
        .map(Messages.in(Language.EN)::text)
        .containsExactly(
            "The instructor adjusted the total by +2.5 (bonus).",
            "The instructor set peterson to 80 (appeal).",
            "Handed in late. Points deducted: 20.");
    assertThat(grade.marks().stream().mapToDouble(grade::share).sum())
        .isCloseTo(grade.score(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0017,,5,,,why | false", "0017,counter,,70,,why | true", "0017,,,70,,why | true"})
  void onlyAScoreSettlesWhatTheGraderCouldNot(String row, boolean decided) throws IOException {
    List<Mark> open = List.of(new Mark("counter", Status.NEEDS_REVIEW, 40, 100, false));

    assertThat(grade(DAILY, "unknown", open, row).decided()).isEqualTo(decided);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0071,,5,,,why | no student \"0071\"",
        "0017,petersen,5,,,why | Did you mean \"peterson\"",
        "0017,,five,,,why | not a number",
        "0017,,,,soon,why | not an extension",
        "0017,,,,3/6/2026,why | may be 2026-06-03 or 2026-03-06",
        "0017,counter,,5,,why,safty | has no criterion \"safty\"",
        "0017,counter,,5,,why,basics | write pass or fail",
        "0017,,,5,,why,safety | under assignment",
        "0017,,5,,, | reason is missing",
        "0017,,,,, | changes nothing",
        "0017,counter,,,2d,why | whole hand-in"
      })
  void aWrongOverrideIsRefusedWithItsLine(String row, String cause) {
    assertThatThrownBy(() -> grade(DAILY, "unknown", MARKS, row))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("overrides.csv, line 2", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "deadline: 4/3/2026",
        "deadline: 2026-02-30",
        "time-zone: Beijing",
        "penalty: 120%",
        "per: week",
        "grace: soon",
        "dedline: 2026-03-04"
      })
  void aWrongLatePolicyIsRefusedWithItsLine(String key) {
    assertThatThrownBy(() -> Rubric.parse("rubric.yml", "late:\n  " + key))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith("rubric.yml:2:");
  }

  @Test
  void aMisspeltHeadingIsRefused() throws IOException {
    Path file =
        Files.writeString(folder.resolve("overrides.csv"), "student,assigment,score,reason");

    assertThatThrownBy(() -> Overrides.read(file, new Keys(List.of()), Rubric.builtIn(), List.of()))
        .hasMessageContaining("\"assigment\"");
  }

  @Test
  void timesWithAnOffsetNeedAZoneInTheRubric() {
    assertThatThrownBy(
            () -> lateness("deadline: 2026-03-04").requireZoneFor(timing("2026-03-04T15:59:00Z")))
        .hasMessageContaining("time-zone");
  }

  private Grade grade(String policy, String handedIn, List<Mark> marks, String rows)
      throws IOException {
    Path file = Files.writeString(folder.resolve("overrides.csv"), Overrides.TEMPLATE + rows);
    Candidate student = new Candidate("0017", "", null, Sender.of("0017").at(timing(handedIn)));
    List<Adjustment> adjustments =
        Overrides.read(
            file, new Keys(List.of(student)), Rubric.builtIn(), List.of("counter", "peterson"));
    return Grade.settle(student, marks, false, adjustments, lateness(policy));
  }

  private static Lateness lateness(String policy) {
    return new Lateness(Rubric.parse("rubric.yml", "late: {" + policy + "}").late());
  }

  private static Timing timing(String text) {
    Optional<Moments.Due> time = Moments.due(text);
    return new Timing(
        time.map(Moments.Due::time), time.map(Moments.Due::offset), text.equals("marked"));
  }
}
