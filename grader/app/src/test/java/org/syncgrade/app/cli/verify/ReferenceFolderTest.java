package org.syncgrade.app.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;

class ReferenceFolderTest {
  private static final ReferenceFolder CHECKOUT = ReferenceFolder.at(Path.of("../../reference"));

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.syncgrade.app.course.rubric.Assignments#ids")
  void anAssignmentHasTwoRightSolutionsAndAWrongOneForEachCriterion(String id) throws IOException {
    Assignment<?> assignment = Assignments.byId(id);
    List<ReferenceSolution> solutions = CHECKOUT.solutions(assignment);
    Set<Criterion> losable = EnumSet.copyOf(assignment.criteria());
    // The starter loses the basics, and the cross-checks have tests of their own.
    losable.removeAll(Set.of(Criterion.BASICS, Criterion.LINEARIZABLE, Criterion.STRESS));
    if (assignment.simulated()) {
      losable.remove(Criterion.RACE_FREE); // On one CPU, every switch of task orders memory.
    }

    assertThat(solutions)
        .filteredOn(it -> it.kind() == ReferenceSolution.Kind.RIGHT)
        .hasSizeGreaterThan(1);
    assertThat(solutions.stream().flatMap(it -> it.loses().stream())).containsAll(losable);
  }

  @Test
  void everyFolderOfSolutionsBelongsToAnAssignment() throws IOException {
    try (Stream<Path> folders = Files.list(CHECKOUT.root().resolve("solutions"))) {
      assertThat(folders.map(it -> it.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(Assignments.ids());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class Wrong {}           | must start with a line such as",
        "// loses:                | \"\" is not a criterion of counter",
        "// loses: safety, speed  | \"speed\" is not a criterion of counter",
        "// loses: safety, policy | \"policy\" is not a criterion of counter"
      })
  void aBadLabelIsRefusedWithItsFile(String firstLine, String cause) throws IOException {
    write("solutions/counter/right/Right.java", "class Right {}");
    write("solutions/counter/wrong/Wrong.java", firstLine);

    assertThatThrownBy(() -> ReferenceFolder.at(folder).solutions(Assignments.byId("counter")))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("Wrong.java", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{version: 2}                                                   | version: 1",
        "{version: 1, survivors: 7}                                     | cannot be read",
        "{version: 1, survivors: [{mutants: {counter/A: [b]}}]}         | needs a reason",
        "{version: 1, survivors: [{why: so, mutants: {counter/A: }}]}   | needs a reason",
        "{version: 1, survivors: [{why: so, mutants: {nothing/A: [b]}}]} | nothing/A"
      })
  void aBadListOfSurvivorsIsRefused(String text, String cause) throws IOException {
    write(Survivors.FILE_NAME, text);

    assertThatThrownBy(() -> new ReferenceFolder(folder).survivors())
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll(Survivors.FILE_NAME, cause);
  }

  @Test
  void everyListedSurvivorIsStillAMutantOfARightSolution() throws IOException {
    Set<String> listed = CHECKOUT.survivors().keys();
    for (Assignment<?> assignment : Assignments.all()) {
      for (ReferenceSolution solution : CHECKOUT.solutions(assignment)) {
        if (solution.kind() == ReferenceSolution.Kind.RIGHT) {
          Mutator.mutantsOf(solution.text())
              .forEach(it -> listed.remove(Survivors.key(solution, it)));
        }
      }
    }

    assertThat(listed).isEmpty();
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }
}
