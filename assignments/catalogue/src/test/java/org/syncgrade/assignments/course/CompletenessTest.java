package org.syncgrade.assignments.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.judge.Judge;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** The default budget proves something of every reference solution under contention. */
class CompletenessTest {
  static List<Submission> references() throws IOException {
    return Submission.under(Submission.REFERENCE).stream()
        .filter(submission -> submission.file().getParent().endsWith("right"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("references")
  void theSmallestContendedScenarioIsFinished(Submission reference) {
    Map<Criterion, Judgement> verdicts = new EnumMap<>(Criterion.class);
    Judge.judge(
        withOneContendedScenario(reference.assignment()),
        reference.solution(),
        reference.options(1),
        judgement -> verdicts.put(judgement.criterion(), judgement));

    assertThat(List.of(Criterion.SAFETY, Criterion.PROGRESS, Criterion.RACE_FREE))
        .map(verdicts::get)
        .allMatch(judgement -> judgement.verdict() == Verdict.PASS && judgement.exhaustive());
  }

  private static <S> Assignment<S> withOneContendedScenario(Assignment<S> assignment) {
    Scenario<S> smallest =
        assignment.scenarios().get().stream()
            .filter(scenario -> scenario.kind() == Scenario.Kind.FREE)
            .filter(s -> s.scripts().stream().filter(t -> !t.steps().isEmpty()).count() > 1)
            .findFirst()
            .orElseThrow();
    return assignment.checkedBy(() -> List.of(smallest));
  }
}
