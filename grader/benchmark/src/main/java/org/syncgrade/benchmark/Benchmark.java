package org.syncgrade.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command line. */
@Command(name = "run", description = "Times syncgrade beside Lincheck.")
public final class Benchmark implements Callable<Integer> {
  enum Part {
    RATES,
    CHECK,
    GRADE,
    SMALL
  }

  @Parameters(paramLabel = "PART", description = "rates, check, grade or small. Default: all.")
  List<Part> parts = List.of();

  @Option(names = "--seconds", description = "rates: how long to count. Default: 3.")
  int seconds = 3;

  @Option(names = "--runs", description = "rates and check: for each median. Default: 3.")
  int runs = 3;

  @Option(names = "--submissions", description = "grade: the size of the class. Default: 300.")
  int submissions = 300;

  @Option(names = "--sample", description = "grade: how many the baseline runs. Default: 24.")
  int sample = 24;

  @Option(names = "--jobs", description = "grade: on both sides. Default: the number of cores.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private Benchmark() {}

  /** Runs the parts that are named. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmark()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (seconds < 1 || runs < 1 || submissions < 1 || jobs < 1 || sample < 0) {
      System.err.println("Each number must be positive; only --sample may be 0.");
      return CommandLine.ExitCode.USAGE;
    }
    System.out.printf(
        "JDK %s, %d cores, %s %s%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"));
    try (Workshop workshop = new Workshop()) {
      for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
        switch (part) {
          case RATES -> new Rates(workshop, seconds, runs).run();
          case CHECK -> new ColdCheck(workshop, runs).run();
          case GRADE -> new WholeClass(workshop, jobs).run(submissions, sample);
          case SMALL -> new SmallMachine(workshop).run();
        }
      }
    }
    return CommandLine.ExitCode.OK;
  }
}
