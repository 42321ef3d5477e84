package org.syncgrade.app.verify;

import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.syncgrade.app.grading.Grader;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.rubric.Rubric;
import org.syncgrade.app.rubric.Terms;
import org.syncgrade.checks.Criterion;

/** Grades specimens side by side, by the same path as a student's work. */
final class Bench implements AutoCloseable {
  private static final Set<Criterion> SEARCHED =
      EnumSet.complementOf(EnumSet.of(Criterion.LINEARIZABLE, Criterion.STRESS));

  private final Rubric rubric;
  private final Grader grader;
  private final ExecutorService threads;

  Bench(Rubric rubric, int jobs) {
    this.rubric = rubric;
    this.grader = new Grader(rubric, jobs);
    this.threads = Executors.newFixedThreadPool(jobs);
  }

  /** Grades on every criterion. */
  CompletableFuture<Trial> grade(Specimen specimen) {
    return CompletableFuture.supplyAsync(() -> trial(specimen, terms(specimen)), threads);
  }

  /** Grades with the slow cross-checks only if nothing else finds a fault. */
  CompletableFuture<Trial> findFault(Specimen specimen) {
    return CompletableFuture.supplyAsync(
        () -> {
          Terms terms = terms(specimen);
          Trial quick = trial(specimen, terms.only(SEARCHED));
          boolean survives = quick.result().status() == Status.GRADED && quick.lost().isEmpty();
          return survives && !SEARCHED.containsAll(terms.stakes().keySet())
              ? trial(specimen, terms)
              : quick;
        },
        threads);
  }

  private Terms terms(Specimen specimen) {
    return rubric.termsFor(specimen.assignment());
  }

  private Trial trial(Specimen specimen, Terms terms) {
    return new Trial(specimen, grader.grade(specimen.sources(), specimen.assignment().id(), terms));
  }

  @Override
  public void close() {
    threads.shutdownNow();
    grader.close();
  }
}
