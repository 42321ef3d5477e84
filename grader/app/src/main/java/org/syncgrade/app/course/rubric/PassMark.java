package org.syncgrade.app.course.rubric;

import java.util.Optional;
import org.syncgrade.app.result.Points;

/**
 * The score from which {@code check} succeeds.
 *
 * @param percent whether the amount is a share of the maximum; otherwise it is points
 */
public record PassMark(double amount, boolean percent) {
  /** Reads points such as {@code 80}, or a share such as {@code 80%}. */
  public static Optional<PassMark> parse(String text) {
    boolean percent = text.endsWith("%");
    return Setting.hundredths(text.substring(0, text.length() - (percent ? 1 : 0)).strip())
        .map(hundredths -> new PassMark(hundredths / 100.0, percent))
        .filter(mark -> !percent || mark.amount <= 100);
  }

  /** Returns the points needed out of this maximum. Full marks always pass. */
  public double points(double maxScore) {
    return percent ? Points.round(maxScore * amount / 100) : Math.min(amount, maxScore);
  }
}
