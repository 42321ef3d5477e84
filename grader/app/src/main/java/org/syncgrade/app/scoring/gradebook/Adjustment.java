package org.syncgrade.app.scoring.gradebook;

import org.jspecify.annotations.Nullable;
import org.syncgrade.app.result.Points;

/**
 * One row of an overrides file. With no points and no extension it is a comment.
 *
 * @param student a key, once the file is read against a class
 * @param assignment empty for the total
 * @param criterion empty for the whole assignment
 * @param add points to add or take away
 * @param score points to put in place of the grader's
 * @param extension a new deadline, a length of time, {@link #WAIVED} or empty
 */
public record Adjustment(
    String student,
    String assignment,
    String criterion,
    @Nullable Amount add,
    @Nullable Amount score,
    String extension,
    String reason) {
  /** The extension that has no end. */
  static final String WAIVED = "waived";

  /** Returns the points after it, which are never below 0. */
  public double applyTo(double points, double outOf) {
    return Points.round(
        Math.max(
            0, (score == null ? points : score.of(outOf)) + (add == null ? 0 : add.of(outOf))));
  }

  /** Whether it is about the whole of this assignment, or with an empty id about the total. */
  public boolean isAbout(String id) {
    return assignment.equals(id) && criterion.isEmpty();
  }

  /** Returns the same for another student. */
  public Adjustment forStudent(String key) {
    return new Adjustment(key, assignment, criterion, add, score, extension, reason);
  }
}
