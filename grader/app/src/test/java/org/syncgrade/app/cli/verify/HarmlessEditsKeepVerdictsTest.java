package org.syncgrade.app.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.app.Syncgrade;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.worker.Sandbox;
import org.syncgrade.checks.Assignment;

/**
 * An edited reference solution loses exactly what its label says.
 *
 * <p>It tries a seeded sample. {@code -Dharmless.all} tries every edit on every solution, and
 * {@code -Dharmless.only=bakery,list} every one among those assignments and edits.
 */
class HarmlessEditsKeepVerdictsTest {
  private static final int SAMPLE_PER_EDIT = 5;
  private static final List<String> ONLY =
      Arrays.stream(System.getProperty("harmless.only", "").split(",", -1))
          .filter(it -> !it.isEmpty())
          .toList();
  private static final boolean ALL = System.getProperty("harmless.all") != null || !ONLY.isEmpty();
  private static final ReferenceGrader BENCH =
      new ReferenceGrader(
          Rubric.builtIn(),
          ALL ? Runtime.getRuntime().availableProcessors() : 1,
          Sandbox.whereItWorks());

  @AfterAll
  static void endWorkers() {
    BENCH.close();
  }

  static List<Named<CompletableFuture<GradedSample>>> trials() throws IOException {
    List<Assignment<?>> assignments = chosen(Assignments.all(), Assignment::id);
    List<HarmlessEdit> edits = chosen(List.of(HarmlessEdit.values()), HarmlessEdit::id);
    assertThat(
            Stream.concat(
                assignments.stream().map(Assignment::id), edits.stream().map(HarmlessEdit::id)))
        .containsAll(ONLY);
    List<ReferenceSolution> references = new ArrayList<>();
    for (Assignment<?> assignment : assignments) {
      references.addAll(
          ReferenceFolder.at(Syncgrade.ROOT.resolve("reference")).solutions(assignment));
    }
    List<Named<CompletableFuture<GradedSample>>> trials = new ArrayList<>();
    for (HarmlessEdit edit : edits) {
      Collections.shuffle(references, new Random(edit.ordinal()));
      references.stream()
          .flatMap(specimen -> edit.applyTo(specimen.text()).map(specimen::withText).stream())
          .limit(ALL ? Long.MAX_VALUE : SAMPLE_PER_EDIT)
          .forEach(
              edited ->
                  trials.add(
                      Named.of(
                          edit.id() + " " + edited.assignment().id() + "/" + edited.name(),
                          BENCH.grade(edited))));
    }
    return trials;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("trials")
  void theFailedCriteriaStayTheSame(CompletableFuture<GradedSample> pending, TestInfo test) {
    GradedSample trial = pending.join();
    List<String> changed =
        trial.surprises().stream()
            .map(it -> it.id().id() + " " + it.verdict().id() + " " + it.message())
            .toList();

    assertThat(trial.asExpected())
        .withFailMessage(
            "%s: %s %s%n%s",
            test.getDisplayName(), trial.result().status().id(), changed, trial.specimen().text())
        .isTrue();
  }

  /** Returns those that are asked for, or all if none of them is. */
  private static <T> List<T> chosen(List<T> all, Function<T, String> id) {
    List<T> named = all.stream().filter(it -> ONLY.contains(id.apply(it))).toList();
    return named.isEmpty() ? all : named;
  }
}
