package org.syncgrade.app.cli.verify;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.course.rubric.Terms;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.scoring.grading.Grader;
import org.syncgrade.app.scoring.grading.Memory;
import org.syncgrade.app.worker.Sandbox;

/** Grades specimens side by side, by the same path as a student's work. */
final class Bench implements AutoCloseable {
  private final Rubric rubric;
  private final Grader grader;
  private final ExecutorService threads;

  Bench(Rubric rubric, int jobs, Sandbox sandbox) {
    this.rubric = rubric;
    this.grader = new Grader(rubric, jobs, Memory.NONE, sandbox);
    this.threads = Executors.newFixedThreadPool(jobs);
  }

  /** Grades on every criterion. */
  CompletableFuture<Trial> grade(Specimen specimen) {
    return start(
        specimen,
        () ->
            grader.grade(
                specimen.sources(), specimen.assignment(), List.of(), Grader.Listener.NONE));
  }

  /** Stops at the first failure. The slow cross-checks come last, so only survivors meet them. */
  CompletableFuture<Trial> findFault(Specimen specimen) {
    Terms terms = rubric.termsFor(specimen.assignment());
    return start(
        specimen, () -> grader.findFault(specimen.sources(), specimen.assignment().id(), terms));
  }

  private CompletableFuture<Trial> start(Specimen specimen, Supplier<AssignmentResult> grading) {
    return CompletableFuture.supplyAsync(() -> new Trial(specimen, grading.get()), threads);
  }

  @Override
  public void close() {
    threads.shutdownNow();
    grader.close();
  }
}
