package org.syncgrade.app.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.scoring.gradebook.Grade;

/**
 * The decided grades as percentages, in bands of ten. Full marks have a band of their own.
 *
 * @param undecided how many students are left out because their grade is
 */
record Distribution(List<Band> bands, String mean, String median, int fullMarks, int undecided) {
  private static final int FULL = 10;

  /** A bar, whose height is a percentage of the tallest. */
  record Band(String from, String range, int students, int height, String level) {}

  static Distribution of(List<Grade> grades) {
    double[] percents =
        grades.stream()
            .filter(Grade::decided)
            .mapToDouble(grade -> percent(grade.score(), grade.maxScore()))
            .sorted()
            .toArray();
    int[] counts = new int[FULL + 1];
    Arrays.stream(percents)
        .forEach(percent -> counts[Math.max(0, Math.min(FULL, (int) (percent / 10)))]++);
    int tallest = Math.max(1, Arrays.stream(counts).max().orElseThrow());
    List<Band> bands = new ArrayList<>();
    for (int band = 0; band <= FULL; band++) {
      int from = 10 * band;
      String range = band == FULL ? "100%" : from + "–" + (from + 9) + "%";
      bands.add(
          new Band(
              String.valueOf(from),
              range,
              counts[band],
              100 * counts[band] / tallest,
              Score.of(from, 100).level()));
    }
    int size = percents.length;
    return new Distribution(
        bands,
        size == 0 ? "–" : text(Arrays.stream(percents).sum() / size),
        size == 0 ? "–" : text((percents[(size - 1) / 2] + percents[size / 2]) / 2),
        counts[FULL],
        grades.size() - size);
  }

  private static double percent(double grade, double max) {
    return max > 0 ? Points.round(100 * grade / max) : 0;
  }

  private static String text(double percent) {
    return Points.text(Math.round(percent * 10) / 10.0) + "%";
  }
}
