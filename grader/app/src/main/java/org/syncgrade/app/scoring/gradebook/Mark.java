package org.syncgrade.app.scoring.gradebook;

import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.Status;

/**
 * The points for one assignment.
 *
 * @param decided false while the grader could not decide or a marker is awaited, and no override
 *     gives the score
 */
public record Mark(
    String assignment, Status status, double score, double maxScore, boolean decided) {
  /** Returns the mark that the grader gave. */
  public static Mark of(AssignmentResult result) {
    return new Mark(
        result.id(),
        result.status(),
        result.score(),
        result.maxScore(),
        result.status() != Status.NEEDS_REVIEW);
  }

  Mark after(Adjustment adjustment) {
    return adjustment.isAbout(assignment)
        ? new Mark(
            assignment,
            status,
            adjustment.applyTo(score, maxScore),
            maxScore,
            decided || adjustment.score() != null)
        : this;
  }
}
