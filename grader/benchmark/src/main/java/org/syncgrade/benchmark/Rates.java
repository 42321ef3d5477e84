package org.syncgrade.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.syncgrade.app.worker.WorkerJvm;
import org.syncgrade.benchmark.LincheckSide.Mode;

/** Warm schedules a second. Each figure has a JVM of its own. */
record Rates(Workshop workshop, int seconds, int runs) {
  void run() throws IOException, InterruptedException {
    Figures.heading(
        "Warm schedules/s",
        "Subject",
        "syncgrade",
        "`runConcurrentTest`",
        "`@Operation`",
        "× `runConcurrentTest`",
        "× `@Operation`");
    List<double[]> rows = new ArrayList<>();
    for (Homework homework : Homework.values()) {
      Path classes = workshop.compile(homework.right());
      List<double[]> rounds = new ArrayList<>();
      for (int i = 0; i < runs; i++) {
        rounds.add(round(homework, classes));
      }
      double[] row = Figures.medians(rounds);
      Figures.row(homework.id, row);
      rows.add(row);
    }
    Figures.geometricMeans(rows);
  }

  /** The sides run one right after the other, because a machine's speed drifts. */
  private double[] round(Homework homework, Path classes) throws IOException, InterruptedException {
    double engine =
        rate(
            workshop.java(
                WorkerJvm.OPTIONS, workshop.newFolder(), EngineSide.class, homework, seconds));
    double test = lincheck(Mode.CONCURRENT_TEST, homework, classes);
    double operations = lincheck(Mode.OPERATIONS, homework, classes);
    return new double[] {engine, test, operations, engine / test, engine / operations};
  }

  private double lincheck(Mode mode, Homework homework, Path classes)
      throws IOException, InterruptedException {
    String name = homework.right().className();
    return rate(
        workshop.java(List.of(), classes, LincheckSide.class, mode, homework, name, seconds));
  }

  private static double rate(ProcessBuilder side) throws IOException, InterruptedException {
    return Workshop.output(side).stream()
        .filter(line -> line.startsWith(Meter.RESULT))
        .mapToDouble(line -> Double.parseDouble(line.substring(Meter.RESULT.length())))
        .filter(rate -> rate > 0)
        .findFirst()
        .orElseThrow(() -> new IOException("no schedule ran in " + side.command()));
  }
}
