package org.syncgrade.assignments.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.Judge;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** What a rubric allows beyond the handout is searched like anything else. */
class AllowedByTheRubricTest {
  private static final List<String> THREADS =
      List.of(
          "java.lang.Thread",
          "java.util.concurrent.CompletableFuture",
          "java.util.concurrent.CountDownLatch",
          "java.util.concurrent.LinkedBlockingQueue",
          "java.util.stream.IntStream#parallel");

  static List<Submission> submissions() throws IOException {
    return Submission.under(Submission.RESOURCES.resolve("allowed"));
  }

  @ParameterizedTest
  @MethodSource("submissions")
  void losesExactlyWhatItShould(Submission submission) throws IOException {
    Set<Criterion> criteria = submission.options(1).criteria();
    JudgeOptions options =
        new JudgeOptions(criteria, Set.of(ApiGroup.MONITOR), THREADS, List.of(), false, 1, 10);
    List<Judgement> verdicts = new ArrayList<>();

    Judge.judge(submission.assignment(), submission.solution(), options, verdicts::add);

    assertThat(verdicts)
        .filteredOn(judgement -> judgement.verdict() != Verdict.PASS)
        .extracting(judgement -> judgement.criterion().id() + " " + judgement.verdict().id())
        .containsExactlyElementsOf(submission.loses().stream().map(id -> id + " fail").toList());
  }
}
