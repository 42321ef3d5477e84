package org.syncgrade.app.course.rubric;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.request.JudgeOptions;

class RubricTest {
  private static final Assignment<?> PETERSON = Assignments.byId("peterson");

  private static Rubric rubric(String lines) {
    return Rubric.parse("r.yml", lines.replace("\\n", "\n").replace("\\t", "\t"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"100", "7", "33.33", "0.05", "250"})
  void theStakesOfEveryAssignmentAddUpToItsPointsExactly(String points) {
    Rubric rubric = rubric("defaults: {points: " + points + "}");
    for (Assignment<?> assignment : Assignments.all()) {
      ScoringRules terms = rubric.termsFor(assignment);
      BigDecimal sum =
          terms.stakes().values().stream()
              .map(stake -> BigDecimal.valueOf(stake.points()))
              .reduce(BigDecimal.ZERO, BigDecimal::add);

      assertThat(sum).as(assignment.id()).isEqualByComparingTo(points);
      assertThat(terms.stakes().keySet()).isEqualTo(assignment.criteria());
    }
  }

  @Test
  void byDefaultEveryAssignmentHasTwoGatesAndWholePointsAndIsJudgedAsItsHandoutSays() {
    Rubric rubric = Rubric.builtIn();
    for (Assignment<?> assignment : Assignments.all()) {
      ScoringRules terms = rubric.termsFor(assignment);
      assertThat(terms.options()).isEqualTo(JudgeOptions.defaults(assignment));
      terms
          .stakes()
          .forEach(
              (criterion, stake) -> {
                boolean gate = criterion == Criterion.ALLOWED_API || criterion == Criterion.BASICS;
                assertThat(stake.role()).isEqualTo(gate ? Role.GATE : Role.SCORED);
                assertThat(stake.points() > 0).isEqualTo(!gate);
                assertThat(stake.points() % 1).isZero();
              });
    }
  }

  @Test
  void anAssignmentsOwnSectionGoesOverTheDefaults() {
    Rubric rubric =
        rubric(
            """
            seed: 7
            defaults:
              criteria: {stress: off, linearizable: off, race-free: advisory}
              allow: [atomics, "java.lang.Thread#join"]
            assignments:
              peterson:
                points: 10
                criteria: {basics: gate 0.5, safety: 5, progress: 2.5, bounded-waiting: 1, starvation-free: 1}
                forbid: atomics
                fifo-semaphores: true
            """);
    ScoringRules terms = rubric.termsFor(PETERSON);

    assertThat(terms.stakes())
        .containsEntry(Criterion.BASICS, new ScoringRules.Stake(Role.GATE, 0.5))
        .containsEntry(Criterion.PROGRESS, new ScoringRules.Stake(Role.SCORED, 2.5))
        .containsEntry(Criterion.RACE_FREE, new ScoringRules.Stake(Role.ADVISORY, 0))
        .doesNotContainKey(Criterion.STRESS);
    assertThat(terms.options())
        .isEqualTo(
            new JudgeOptions(
                terms.stakes().keySet(),
                PETERSON.allowed(),
                List.of("java.lang.Thread#join"),
                List.of(),
                true,
                7,
                100));
    assertThat(rubric.termsFor(Assignments.byId("dekker")).options().allowed())
        .contains(ApiGroup.ATOMICS);
  }

  @Test
  void aPastedNonBreakingSpaceIsASpace() {
    assertThat(rubric("seed:\u00a07\nbudget: 5").termsFor(PETERSON).options().seed()).isEqualTo(7);
  }

  @Test
  void thoroughRaisesTheBudgetAndKeepsTheHash() {
    Rubric thorough = Rubric.builtIn().thorough();

    assertThat(thorough.termsFor(PETERSON).options().budget()).isEqualTo(1000);
    assertThat(thorough.hash())
        .isEqualTo(Rubric.builtIn().hash())
        .isNotEqualTo(rubric("seed: 2").hash());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "GBK", "BOM"})
  void howAnEditorSavedItChangesNothing(String encoding, @TempDir Path folder) throws IOException {
    String text = "# 第二次作业：互斥\nassigned: [bakery]\n";
    String saved = text.replace("\n", "\r\n");
    byte[] bytes =
        encoding.equals("BOM") ? ("\uFEFF" + saved).getBytes(UTF_8) : saved.getBytes(encoding);
    Rubric rubric = Rubric.read(Files.write(folder.resolve("rubric.yml"), bytes));

    assertThat(rubric.assigned()).containsExactly("bakery");
    assertThat(rubric.hash()).isEqualTo(Rubric.parse("", text).hash());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      seed: 1\\npassmark: 50                                    | 2 | nearest valid name is "pass-mark"
      assigned:\\n- bakery\\n- petersen                         | 3 | "peterson"
      defaults:\\n  criteria:\\n    racefree: 3                 | 3 | "race-free"
      defaults:\\n  criteria:\\n    safety: -3                  | 3 | gate, advisory or off
      defaults:\\n  points: ten                                 | 2 | must be a number
      defaults:\\n  points:                                     | 2 | needs a single value
      defaults:\\n  points:10                                   | 2 | space after the colon
      defaults:\\n\\tpoints: 10                                 | 2 | tab
      seed: 1\\nbudget： 50\\nversion: 1                        | 2 | full-width
      assigned: [peterson，bakery]                              | 1 | full-width
      seed: 1\\nseed: 2                                         | 2 | given twice
      seed: 1\\n  budget: 2                                     | 2 | not valid YAML
      later: 1\\nversion: 3                                     | 2 | reads versions 1 and 2
      budget: 0                                                 | 1 | from 1 to
      pass-mark: 120%                                           | 1 | up to 100%
      defaults: {fifo-semaphores: maybe}                        | 1 | true or false
      defaults: {allow: [semaphore]}                            | 1 | "semaphores"
      defaults: {allow: [java.util.concurrent.Semafore]}        | 1 | no class
      defaults: {forbid: [java.lang.Thread#slep]}               | 1 | java.lang.Thread#sleep
      assignments:\\n  dekker: {criteria: {bounded-waiting: 1}} | 2 | dekker is not judged on
      defaults: {prerequisites: {safety: progress, progress: safety}} | 1 | prerequisite of itself
      defaults: {criteria: {safety: 0, progress: 0, race-free: 0, stress: 0, linearizable: 0}} | 1 | nobody could earn
      """)
  void aMistakeGetsItsLineAndCause(String text, int line, String says) {
    assertThatThrownBy(() -> rubric(text))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith("r.yml:" + line + ": ")
        .hasMessageContaining(says);
  }
}
