package org.syncgrade.app.scoring.gradebook;

import org.jspecify.annotations.Nullable;
import org.syncgrade.app.result.Points;

/**
 * One row of an overrides file.
 *
 * @param student a key, once the file is read against a class
 * @param assignment empty for the total
 * @param add points to add or take away
 * @param score points to put in place of the grader's
 * @param extension a new deadline, a length of time, {@link #WAIVED} or empty
 */
public record Adjustment(
    String student,
    String assignment,
    @Nullable Double add,
    @Nullable Double score,
    String extension,
    String reason) {
  /** The extension that has no end. */
  static final String WAIVED = "waived";

  double applyTo(double points) {
    return Points.round(Math.max(0, (score == null ? points : score) + (add == null ? 0 : add)));
  }
}
