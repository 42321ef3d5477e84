package org.syncgrade.assignments.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** Code as students write it is judged by what it does: statics, sleeps, counters, streams. */
class StudentHabitsTest {
  static List<Submission> submissions() throws IOException {
    return Submission.under(Submission.RESOURCES.resolve("habits"));
  }

  @ParameterizedTest
  @MethodSource("submissions")
  void losesExactlyWhatItShould(Submission submission) throws IOException {
    Collection<Judgement> verdicts = submission.judge(1).values();
    assertThat(verdicts).extracting(Judgement::verdict).isSubsetOf(Verdict.PASS, Verdict.FAIL);
    assertThat(verdicts)
        .filteredOn(judgement -> judgement.verdict() == Verdict.FAIL)
        .extracting(judgement -> judgement.criterion().id())
        .containsExactlyInAnyOrderElementsOf(submission.loses());
  }

  @Test
  void aWaitThatEndsLaterThanTheSearchCanFollowIsUndecidedAndNamesItsLine() {
    Path file = Submission.RESOURCES.resolve("undecided/tas-lock/wrong/GivesUpAfterBillions.java");
    Judgement safety = new Submission(file).judge(1).get(Criterion.SAFETY);

    assertThat(safety.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(safety.message().args()).containsExactly("GivesUpAfterBillions.java:9");
  }
}
