package org.syncgrade.app.scoring.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.course.rubric.ScoringRules;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.worker.Job;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

class VerdictCacheTest {
  private static final Message DIED = Message.of("score.died", "killed");

  @TempDir Path folder;
  private int asked;

  @Test
  void whatWasLeftOpenIsTriedAgainButNotForAChangeOfPoints() throws IOException {
    ask("defaults: {points: 100}", Status.NEEDS_REVIEW);
    assertThat(ask("defaults: {points: 50}", Status.NEEDS_REVIEW).maxScore()).isEqualTo(50);
    assertThat(asked).isEqualTo(1);

    ask("defaults: {points: 50}", Status.NEEDS_REVIEW);
    assertThat(asked).isEqualTo(2);

    ask("backstop: 600", Status.NEEDS_REVIEW);
    assertThat(asked).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed: 2",
        "budget: 200%",
        "defaults: {allow: [park]}",
        "defaults: {prerequisites: {progress: [safety]}}"
      })
  void whateverCanChangeAVerdictHasItJudgedAgain(String rubric) throws IOException {
    ask("version: 1", Status.MISSING);
    ask("version: 1", Status.MISSING);
    assertThat(asked).isEqualTo(1);

    ask(rubric, Status.MISSING);
    assertThat(asked).isEqualTo(2);
  }

  @Test
  void aDamagedEntryIsWorkedOutAgain() throws IOException {
    ask("version: 1", Status.MISSING);
    try (Stream<Path> entries = Files.list(folder)) {
      Files.writeString(entries.findFirst().orElseThrow(), "{\"result\": {\"id");
    }

    assertThat(ask("version: 1", Status.MISSING).status()).isEqualTo(Status.MISSING);
    assertThat(asked).isEqualTo(2);
  }

  @Test
  void aViolationThatOnlyStressSawIsKeptAndItsTimeOutIsNot() {
    assertThat(VerdictCache.isOpen(stressUndecided(List.of(Message.of("crosscheck.hint.stress")))))
        .isFalse();
    assertThat(VerdictCache.isOpen(stressUndecided(List.of()))).isTrue();
  }

  private static AssignmentResult stressUndecided(List<Message> hints) {
    Judgement stress =
        new Judgement(
            Criterion.STRESS, Verdict.INCONCLUSIVE, List.of(), DIED, hints, List.of(), null);
    return new AssignmentResult(
        "counter",
        Status.NEEDS_REVIEW,
        0,
        100,
        DIED,
        List.of(),
        List.of(),
        List.of(CriterionResult.of(stress, Role.SCORED, 0, 2)),
        null);
  }

  private AssignmentResult ask(String rubricText, Status status) throws IOException {
    Rubric rubric = Rubric.parse("rubric.yml", rubricText);
    ScoringRules terms = rubric.termsFor(Assignments.byId("counter"));
    Job.Grade job = new Job.Grade(List.of(), "counter", List.of(), terms.options());
    return new VerdictCache(folder, rubric)
        .result(
            job,
            terms,
            Optional::empty,
            () -> {
              asked++;
              return AssignmentResult.unjudged("counter", status, terms.points(), DIED);
            });
  }
}
