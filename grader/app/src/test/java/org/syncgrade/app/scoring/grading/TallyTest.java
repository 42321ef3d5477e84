package org.syncgrade.app.scoring.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.syncgrade.checks.Criterion.ALLOWED_API;
import static org.syncgrade.checks.Criterion.BASICS;
import static org.syncgrade.checks.Criterion.BOUNDED_WAITING;
import static org.syncgrade.checks.Criterion.LINEARIZABLE;
import static org.syncgrade.checks.Criterion.PROGRESS;
import static org.syncgrade.checks.Criterion.RACE_FREE;
import static org.syncgrade.checks.Criterion.SAFETY;
import static org.syncgrade.checks.Criterion.STRESS;
import static org.syncgrade.judge.verdict.Verdict.FAIL;
import static org.syncgrade.judge.verdict.Verdict.INCONCLUSIVE;
import static org.syncgrade.judge.verdict.Verdict.PASS;
import static org.syncgrade.judge.verdict.Verdict.SKIPPED;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.course.rubric.ScoringRules;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.worker.Ending;
import org.syncgrade.app.worker.Reply;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

class TallyTest {
  private static final Map<Criterion, Verdict> MISSING_VOLATILE =
      Map.of(RACE_FREE, FAIL, LINEARIZABLE, SKIPPED, STRESS, SKIPPED);

  private final List<CriterionResult> heard = new ArrayList<>();

  private static ScoringRules terms(String defaults) {
    return Rubric.parse("r.yml", "defaults: {" + defaults + "}")
        .termsFor(Assignments.byId("peterson"));
  }

  private Tally compiled(ScoringRules terms) {
    Grader.Listener listener =
        new Grader.Listener() {
          @Override
          public void judged(CriterionResult criterion, Answer answer) {
            heard.add(criterion);
          }
        };
    Tally tally = new Tally("peterson", terms, listener);
    tally.accept(new Reply.Compiled(new Answer("A", List.of(), terms.options()), List.of()));
    return tally;
  }

  private static Reply reply(Criterion criterion, Verdict verdict) {
    return new Reply.Judged(
        verdict == PASS
            ? Judgement.pass(criterion, List.of())
            : Judgement.of(criterion, verdict, Message.of("why")));
  }

  /** Scores a solution that passes all but the given criteria. */
  private AssignmentResult score(String defaults, Map<Criterion, Verdict> others) {
    Tally tally = compiled(terms(defaults));
    for (Criterion criterion : Assignments.byId("peterson").criteria()) {
      tally.accept(reply(criterion, others.getOrDefault(criterion, PASS)));
    }
    return tally.finish(new Ending.Finished());
  }

  @Test
  void aMissingVolatileCostsItsCriterionAndTheCrossChecks() {
    assertThat(score("", Map.of()).score()).isEqualTo(100);
    assertThat(score("", MISSING_VOLATILE).score()).isEqualTo(85);
  }

  @ParameterizedTest
  @ValueSource(strings = {"advisory", "off", "0"})
  void skippedCrossChecksEarnTheirPointsIfNoScoredCriterionFailed(String role) {
    AssignmentResult result = score("criteria: {race-free: " + role + "}", MISSING_VOLATILE);

    assertThat(result.score()).isEqualTo(100);
    assertThat(result.criterion(RACE_FREE).isPresent()).isEqualTo(!role.equals("off"));
  }

  @Test
  void aFailedGateScoresZeroAndTheRestIsStillShown() {
    AssignmentResult result = score("", Map.of(ALLOWED_API, FAIL));

    assertThat(result.score()).isZero();
    assertThat(result.status()).isEqualTo(Status.GRADED);
    assertThat(result.criterion(SAFETY).orElseThrow().verdict()).isEqualTo(PASS);
    assertThat(score("criteria: {allowed-api: advisory}", Map.of(ALLOWED_API, FAIL)).score())
        .isEqualTo(100);
  }

  @Test
  void codeThatCouldNotRunEarnsNothingEvenWithoutGates() {
    Map<Criterion, Verdict> unrun = new EnumMap<>(Criterion.class);
    Arrays.stream(Criterion.values()).forEach(criterion -> unrun.put(criterion, SKIPPED));

    assertThat(score("criteria: {allowed-api: off, basics: off}", unrun).score()).isZero();
  }

  @Test
  void aFailedPrerequisiteSkipsAllThatRestsOnIt() {
    AssignmentResult result =
        score(
            "prerequisites: {starvation-free: bounded-waiting, progress: starvation-free}",
            Map.of(BOUNDED_WAITING, FAIL));

    assertThat(result.score()).isEqualTo(60);
    assertThat(result.criterion(PROGRESS).orElseThrow().verdict()).isEqualTo(SKIPPED);
    assertThat(heard).containsExactlyInAnyOrderElementsOf(result.criteria());
  }

  @Test
  void onlyAScoredInconclusiveNeedsReview() {
    assertThat(score("", Map.of(STRESS, INCONCLUSIVE)).status()).isEqualTo(Status.NEEDS_REVIEW);
    assertThat(score("criteria: {stress: advisory}", Map.of(STRESS, INCONCLUSIVE)).status())
        .isEqualTo(Status.GRADED);
  }

  @Test
  void aFailureIsHeardAtOnceAndAPassWhenItsPointsAreCertain() {
    Tally tally = compiled(terms(""));
    tally.accept(reply(PROGRESS, PASS));
    tally.accept(reply(SAFETY, FAIL));
    assertThat(heard).extracting(CriterionResult::id).containsExactly(SAFETY);

    tally.accept(reply(ALLOWED_API, PASS));
    tally.accept(reply(BASICS, PASS));
    assertThat(heard)
        .extracting(CriterionResult::id)
        .containsExactly(SAFETY, ALLOWED_API, BASICS, PROGRESS);
  }

  @Test
  void whatALostWorkerLeftOpenIsInconclusiveAndWhatItFoundIsKept() {
    Tally tally = compiled(terms(""));
    tally.accept(reply(ALLOWED_API, PASS));
    AssignmentResult result = tally.finish(new Ending.Expired(Duration.ofSeconds(1)));

    assertThat(result.status()).isEqualTo(Status.NEEDS_REVIEW);
    assertThat(result.criteria())
        .extracting(CriterionResult::verdict)
        .containsOnly(PASS, INCONCLUSIVE)
        .containsOnlyOnce(PASS);
  }

  @Test
  void aBackstopThatEndsOnlyTheCrossChecksLeavesThemOut() {
    Tally tally = compiled(terms(""));
    Assignments.byId("peterson").criteria().stream()
        .filter(criterion -> criterion != LINEARIZABLE && criterion != STRESS)
        .forEach(criterion -> tally.accept(reply(criterion, PASS)));
    AssignmentResult result = tally.finish(new Ending.Expired(Duration.ofSeconds(1)));

    assertThat(result.status()).isEqualTo(Status.GRADED);
    assertThat(result.score()).isEqualTo(100);
    assertThat(result.criterion(STRESS).orElseThrow().verdict()).isEqualTo(SKIPPED);
  }

  @Test
  void rescoringEqualsGradingUnderTheNewPoints() {
    String changed = "points: 30, criteria: {safety: 5, race-free: advisory}";

    assertThat(Scoring.rescore(score("", MISSING_VOLATILE), terms(changed)))
        .isEqualTo(score(changed, MISSING_VOLATILE));
  }
}
