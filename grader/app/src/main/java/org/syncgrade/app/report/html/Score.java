package org.syncgrade.app.report.html;

import org.syncgrade.app.result.Points;

/**
 * Points out of a maximum, with a bar.
 *
 * @param percent rounded down, so that only full marks are 100
 * @param level a CSS class: {@code full}, {@code part} or {@code low}
 */
record Score(String earned, String max, int percent, String level) {
  static Score of(double earned, double max) {
    int percent = max > 0 ? (int) Points.round(100 * earned / max) : 0;
    return new Score(
        Points.text(earned),
        Points.text(max),
        percent,
        percent >= 100 ? "full" : percent >= 50 ? "part" : "low");
  }

  /** Points that are only those so far are marked as such, and are never shown as a bad grade. */
  Score finalIf(boolean decided) {
    return decided ? this : new Score(earned + " + ?", max, percent, "needs-review");
  }
}
