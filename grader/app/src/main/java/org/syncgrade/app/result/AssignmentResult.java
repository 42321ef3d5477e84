package org.syncgrade.app.result;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;

/**
 * One student's result for one assignment.
 *
 * @param score under {@link Status#NEEDS_REVIEW}, only the points that are certain
 * @param message why the status is not {@link Status#GRADED}, or which gate made the score 0
 * @param criteria in the order of {@link Criterion}; empty where nothing was judged
 * @param answer present where an answer was found and compiled
 * @param marking present where a person has a part in the score
 */
public record AssignmentResult(
    String id,
    Status status,
    double score,
    double maxScore,
    @Nullable Message message,
    List<Message> hints,
    List<CompileError> compileErrors,
    List<CriterionResult> criteria,
    @Nullable Answer answer,
    @Nullable Marking marking) {

  /** The grader's own result. */
  public AssignmentResult(
      String id,
      Status status,
      double score,
      double maxScore,
      @Nullable Message message,
      List<Message> hints,
      List<CompileError> compileErrors,
      List<CriterionResult> criteria,
      @Nullable Answer answer) {
    this(id, status, score, maxScore, message, hints, compileErrors, criteria, answer, null);
  }

  /** Returns the same findings with the score that a person has a part in. */
  public AssignmentResult marked(
      Status settled, double points, double outOf, @Nullable Message why, Marking by) {
    return new AssignmentResult(
        id, settled, points, outOf, why, hints, compileErrors, criteria, answer, by);
  }

  /** Returns the criteria that a person marks. */
  public List<Marking.Manual> manual() {
    return marking == null ? List.of() : marking.manual();
  }

  /** Returns which score the instructor set outright. */
  public Marking.Replaced replaced() {
    return marking == null ? Marking.Replaced.NONE : marking.replaced();
  }

  /** Whether its score waits for a marker. */
  public boolean awaitsMarking() {
    return marking != null && marking.isAwaited();
  }

  /** The result of an assignment for which nothing could be judged. */
  public static AssignmentResult unjudged(String id, Status status, double maxScore, Message why) {
    return new AssignmentResult(
        id, status, 0, maxScore, why, List.of(), List.of(), List.of(), null);
  }

  /** Finds the result of one criterion. */
  public Optional<CriterionResult> criterion(Criterion criterion) {
    return criteria.stream().filter(result -> result.id() == criterion).findFirst();
  }

  /** Returns why the searches that it has passed were not complete, each reason once. */
  public List<Message> cutOffs() {
    return criteria.stream().flatMap(criterion -> criterion.cutOffs().stream()).distinct().toList();
  }
}
