package org.syncgrade.app.course.handout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.request.JudgeOptions;

class HandoutTest {
  static Stream<Arguments> handouts() {
    return Assignments.ids().stream()
        .flatMap(id -> Stream.of(Language.values()).map(language -> Arguments.of(id, language)));
  }

  @ParameterizedTest
  @MethodSource("handouts")
  void aHandoutIsOneCompletePage(String id, Language language) {
    assertThat(page(id, language))
        .startsWith("# ")
        .contains("public class " + Assignments.byId(id).starterClass())
        .doesNotContain("{{", "{0}", "handout.", "title.");
  }

  @ParameterizedTest
  @MethodSource("handouts")
  void aHandoutNamesTheCriteriaAndGroupsOfItsAssignmentAndNoOthers(String id, Language language) {
    Assignment<?> assignment = Assignments.byId(id);
    String page = page(id, language);
    Messages messages = Messages.in(language);

    assertThat(Stream.of(Criterion.values()).filter(it -> page.contains("`" + it.id() + "`")))
        .containsExactlyInAnyOrderElementsOf(assignment.criteria());
    assertThat(
            Stream.of(ApiGroup.values())
                .filter(it -> page.contains(messages.text("handout.group." + it.id()))))
        .containsExactlyInAnyOrderElementsOf(assignment.allowed());
  }

  @Test
  void theTwoLanguagesHaveTheSameSectionsAndPitfalls() {
    for (String id : Assignments.ids()) {
      assertThat(outline(page(id, Language.ZH))).as(id).isEqualTo(outline(page(id, Language.EN)));
    }
  }

  @Test
  void aHandoutFollowsTheRubric() {
    Rubric rubric =
        Rubric.parse(
            "rubric.yml",
            """
            version: 1
            assignments:
              counter:
                criteria: {stress: off}
                allow: [park, java.util.concurrent.CountDownLatch]
                forbid: [java.util.concurrent.atomic.LongAdder]
                fifo-semaphores: true
            """);
    Assignment<?> counter = Assignments.byId("counter");

    assertThat(Handout.page(counter, rubric.termsFor(counter).options(), Language.EN))
        .contains("`LockSupport`", "- `java.util.concurrent.CountDownLatch`", "order of arrival")
        .contains("ruled out `java.util.concurrent.atomic.LongAdder`")
        .doesNotContain("`stress`");
  }

  private static String page(String id, Language language) {
    Assignment<?> assignment = Assignments.byId(id);
    return Handout.page(assignment, JudgeOptions.defaults(assignment), language);
  }

  private static List<Character> outline(String page) {
    return page.lines().filter(line -> line.matches("[-#|].*")).map(it -> it.charAt(0)).toList();
  }
}
