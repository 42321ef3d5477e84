package org.syncgrade.app.cli.verify;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.course.rubric.ScoringRules;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.scoring.grading.Grader;
import org.syncgrade.app.scoring.grading.ResultCache;
import org.syncgrade.app.worker.Sandbox;

/** Grades specimens side by side, by the same path as a student's work. */
final class ReferenceGrader implements AutoCloseable {
  private final Rubric rubric;
  private final Grader grader;
  private final ExecutorService threads;

  ReferenceGrader(Rubric rubric, int jobs, Sandbox sandbox) {
    this.rubric = rubric;
    this.grader = new Grader(rubric, jobs, ResultCache.NONE, sandbox);
    this.threads = Executors.newFixedThreadPool(jobs);
  }

  /** Grades on every criterion. */
  CompletableFuture<GradedSample> grade(ReferenceSolution reference) {
    return start(
        reference,
        () ->
            grader.grade(
                reference.sources(), reference.assignment(), List.of(), Grader.Listener.NONE));
  }

  /** Stops at the first failure. The slow cross-checks come last, so only survivors meet them. */
  CompletableFuture<GradedSample> findFault(ReferenceSolution reference) {
    ScoringRules terms = rubric.termsFor(reference.assignment());
    return start(
        reference, () -> grader.findFault(reference.sources(), reference.assignment().id(), terms));
  }

  private CompletableFuture<GradedSample> start(
      ReferenceSolution reference, Supplier<AssignmentResult> grading) {
    return CompletableFuture.supplyAsync(() -> new GradedSample(reference, grading.get()), threads);
  }

  @Override
  public void close() {
    threads.shutdownNow();
    grader.close();
  }
}
