package org.syncgrade.assignments.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Scenario;

class CourseTest {
  static List<Assignment<?>> assignments() {
    return new Course().assignments();
  }

  @Test
  void hasThirtySevenAssignments() {
    assertThat(assignments()).extracting(Assignment::id).doesNotHaveDuplicates().hasSize(37);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("assignments")
  void aStoredCounterexampleNamesOneScenario(Assignment<?> assignment) {
    assertThat(assignment.scenarios().get())
        .as(assignment.id())
        .filteredOn(scenario -> scenario.kind() != Scenario.Kind.BASIC)
        .extracting(Scenario::id)
        .doesNotHaveDuplicates();
  }
}
