package org.syncgrade.app.course.rubric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.course.custom.ProgramAssignment;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.Criterion;

class DeclarationsTest {
  @Test
  void aWholeProgramNeedsNothingButYaml() {
    Rubric rubric =
        rubric(
            """
        bank:
          title: {en: Bank, zh: 银行}
          program:
            main: lab.Ｂａｎｋ.java
            arguments: [4, " two words", 007, ""]
            input: |
              a 1
              b 2
          points: 50
          criteria: {deadlock: 50, livelock: off}
        """);

    ProgramAssignment bank = rubric.syllabus().custom().program("bank").orElseThrow();
    ScoringRules terms = rubric.termsFor(rubric.syllabus().byId("bank"));
    assertThat(bank)
        .isEqualTo(
            new ProgramAssignment(
                "bank", "lab.Bank", List.of("4", " two words", "007", ""), "a 1\nb 2\n", null));
    assertThat(terms.stakes().values())
        .extracting(ScoringRules.Stake::points)
        .containsExactly(25.0, 12.5, 12.5);
    assertThat(bank.options(terms.options()).kinds())
        .containsExactly(Criterion.DEADLOCK, Criterion.EXCEPTION, Criterion.DATA_RACE);
    assertThat(Messages.in(Language.ZH).with(rubric.syllabus().titles()).text("title.bank"))
        .isEqualTo("银行");
    assertThat(rubric.thorough().assigning(List.of("bank")).assigned()).containsExactly("bank");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "counter: {program: true}",
        "counter:\n  program:",
        "counter: {program: {main: }}"
      })
  void aDeclaredAssignmentTakesThePlaceOfABuiltInOne(String entry) {
    Rubric rubric = rubric(entry);
    assertThat(rubric.syllabus().ids()).isEqualTo(Assignments.ids());
    assertThat(rubric.termsFor(rubric.syllabus().byId("counter")).stakes().values())
        .extracting(ScoringRules.Stake::points)
        .containsExactly(25.0, 25.0, 25.0, 25.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bank: {points: 5} | needs \"folder:\" or \"program:\"",
        "bank: {programme: true} | nearest valid name is \"program\"",
        "Bank 1: {program: true} | cannot be an id",
        "bank: {program: true, folder: x} | only one of them",
        "bank: {folder: nowhere} | there is no folder",
        "bank: {program: true, main: Bank} | belongs under \"program:\"",
        "bank: {program: {main: two words}} | must be the name of a class",
        "bank: {program: {args: 1}} | \"args\" is not known",
        "bank: {program: {input: [a]}} | needs a single value",
        "bank: {program: true, allow: atomics} | has no meaning for bank",
        "bank: {program: true, criteria: {safety: 1}} | bank is not judged on safety",
        "peterson: {criteria: {deadlock: 1}} | peterson is not judged on deadlock",
      })
  void aMistakeIsNamedWithItsLine(String entry, String expected) {
    assertThatThrownBy(() -> rubric(entry))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith("rubric.yml:2: ")
        .hasMessageContaining(expected);
  }

  private static Rubric rubric(String entries) {
    return Rubric.parse("rubric.yml", "assignments:\n" + entries.indent(2));
  }

  @Test
  void aProgramIsJudgedOnStarvationOnlyWhereTheRubricSaysSo() {
    Rubric rubric = rubric("bank:\n  program: true\n  criteria: {starvation: 25}\n");

    assertThat(rubric.termsFor(rubric.syllabus().byId("bank")).stakes())
        .containsOnlyKeys(
            Criterion.DEADLOCK,
            Criterion.LIVELOCK,
            Criterion.EXCEPTION,
            Criterion.DATA_RACE,
            Criterion.STARVATION);
  }

  @Test
  void allowingAMonitorAddsSpuriousWakeups() {
    Rubric rubric =
        rubric("single-buffer:\n  criteria: {spurious-wakeups: 10}\n  allow: [monitor]\n");

    assertThat(rubric.termsFor(rubric.syllabus().byId("single-buffer")).stakes())
        .containsKey(Criterion.SPURIOUS_WAKEUPS);
  }
}
