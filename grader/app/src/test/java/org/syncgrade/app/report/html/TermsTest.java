package org.syncgrade.app.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.ApiGroup;

class TermsTest {
  private static final Messages CHINESE = Terms.applied(Messages.in(Language.ZH));

  @Test
  void everyMessageThatItRewordsExists() {
    assertThat(Terms.keys()).allMatch(CHINESE::has);
  }

  @ParameterizedTest
  @EnumSource(ApiGroup.class)
  void everyApiGroupHasWords(ApiGroup group) {
    assertThat(CHINESE.has("html.api." + group.id())).isTrue();
  }

  @Test
  void commasInsideAnItemAndInAPersonsWordsStay() {
    assertThat(CHINESE.text("answer.ambiguous", "\"Ash, Ann\", A(x, y), B", "C"))
        .contains("\"Ash, Ann\"、A(x, y)、B");
    assertThat(CHINESE.text("grades.set", 5, "good, thanks", "peterson / safety"))
        .contains("peterson / “安全性”", "good, thanks");
  }

  @Test
  void englishListsAndCriteriaAreUnchanged() {
    Messages plain = Messages.in(Language.EN);
    assertThat(Terms.applied(plain).text("judge.skipped", "safety, progress"))
        .isEqualTo(plain.text("judge.skipped", "safety, progress"));
  }
}
