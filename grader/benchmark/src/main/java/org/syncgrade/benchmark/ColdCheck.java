package org.syncgrade.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.syncgrade.benchmark.Homework.Source;
import org.syncgrade.benchmark.Workshop.Baseline;

/** One {@code check} from the launcher, with nothing running yet. */
record ColdCheck(Workshop workshop, int runs) {
  private static final Pattern FAILURE = Pattern.compile("^ +[a-z-]+ +fail\\b");

  void run() throws IOException, InterruptedException {
    Figures.heading(
        "One cold check, in seconds (median of " + runs + ")",
        "Subject",
        "Baseline, right",
        "`check`, right",
        "`check`, first failure",
        "Right ÷ baseline",
        "First failure ÷ baseline");
    List<double[]> rows = new ArrayList<>();
    for (Homework homework : Homework.values()) {
      List<Double> baselines = new ArrayList<>();
      List<Double> rights = new ArrayList<>();
      List<Double> failures = new ArrayList<>();
      for (int run = 0; run < runs; run++) {
        baselines.add(baseline(homework.right()));
        rights.add(fullMarks(homework.right()));
        failures.add(firstFailure(homework.faulty()));
      }
      double baseline = Figures.median(baselines);
      double right = Figures.median(rights);
      double failure = Figures.median(failures);
      double[] row = {baseline, right, failure, right / baseline, failure / baseline};
      Figures.row(homework.id, row);
      rows.add(row);
    }
    Figures.geometricMeans(rows);
  }

  private double baseline(Source source) throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (workshop.baseline(source) != Baseline.PASSED) {
      throw new IOException("the baseline did not pass " + source.file());
    }
    return Figures.secondsSince(start);
  }

  private double fullMarks(Source source) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Workshop.output(check(source));
    return Figures.secondsSince(start);
  }

  private double firstFailure(Source source) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process check = check(source).start();
    try (BufferedReader out = check.inputReader()) {
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        if (FAILURE.matcher(line).find()) {
          double seconds = Figures.secondsSince(start);
          out.transferTo(Writer.nullWriter());
          check.waitFor();
          return seconds;
        }
      }
    }
    throw new IOException("no failure was shown for " + source.file());
  }

  private ProcessBuilder check(Source source) {
    return workshop.syncgrade("check", source.file(), "--assignment", source.homework().id);
  }
}
