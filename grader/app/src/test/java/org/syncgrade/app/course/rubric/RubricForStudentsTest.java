package org.syncgrade.app.course.rubric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.syncgrade.app.text.UsageException;

class RubricForStudentsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed: 7 # kept",
        "# 😀\nassigned: [] # kept\nseed: 7",
        "assigned:\n  - counter\n  - dekker\n# kept\nseed: 7\n",
        "assigned:   # kept\nseed: 7",
        "assigned: counter # kept\nseed: 7",
        "{seed: 7} # kept",
        "---\n  seed: 7 # kept\n"
      })
  void assigningChangesTheListAndNothingElse(String text) {
    Rubric changed = Rubric.parse("r", text).assigning(List.of("peterson", "bakery"));
    assertThat(changed.assigned()).containsExactly("peterson", "bakery");
    assertThat(changed.termsFor(Assignments.byId("peterson")).options().seed()).isEqualTo(7);
    assertThat(changed.text()).contains("# kept");
  }

  @Test
  void aRubricThatAlreadyAssignsThemKeepsItsHash() {
    Rubric rubric = Rubric.parse("r", "assigned:\n- peterson\n");
    assertThat(rubric.assigning(List.of("peterson")).hash()).isEqualTo(rubric.hash());
  }

  @Test
  void aMisspeltVisibilityGetsTheNearestWord() {
    assertThatThrownBy(() -> Rubric.parse("r", "defaults:\n  visibility: after-due-date"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("after_due_date");
  }
}
