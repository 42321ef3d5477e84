package org.syncgrade.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.syncgrade.app.worker.WorkerJvm;
import org.syncgrade.benchmark.LincheckSide.Mode;

/** Warm schedules a second. Each figure has a JVM of its own. */
record Rates(Workshop workshop, int seconds, int runs) {
  /** Lets the JVM use both its compilers, as it does for Lincheck and not in a worker. */
  private static final List<String> OPTIMISED =
      Stream.concat(WorkerJvm.OPTIONS.stream(), Stream.of("-XX:TieredStopAtLevel=4")).toList();

  void run() throws IOException, InterruptedException {
    Figures.heading(
        "Warm schedules/s",
        "Subject",
        "Worker",
        "Optimised",
        "`runConcurrentTest`",
        "`@Operation`",
        "Worker ÷ `runConcurrentTest`",
        "Worker ÷ `@Operation`",
        "Optimised ÷ `runConcurrentTest`",
        "Optimised ÷ `@Operation`");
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
    double worker = engine(WorkerJvm.OPTIONS, homework);
    double optimised = engine(OPTIMISED, homework);
    double test = lincheck(Mode.CONCURRENT_TEST, homework, classes);
    double operations = lincheck(Mode.OPERATIONS, homework, classes);
    return new double[] {
      worker,
      optimised,
      test,
      operations,
      worker / test,
      worker / operations,
      optimised / test,
      optimised / operations
    };
  }

  private double engine(List<String> options, Homework homework)
      throws IOException, InterruptedException {
    return rate(workshop.java(options, workshop.newFolder(), EngineSide.class, homework, seconds));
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
