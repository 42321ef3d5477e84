package org.syncgrade.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.apache.commons.csv.CSVFormat;
import org.syncgrade.app.grading.Grader;
import org.syncgrade.app.intake.Download;
import org.syncgrade.app.intake.Intake;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.rubric.Rubric;
import org.syncgrade.app.terminal.Columns;
import org.syncgrade.app.terminal.Terminal;
import org.syncgrade.app.text.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Grades a class. */
@Command(
    name = "grade",
    description = "Grade a class.",
    footer = "  syncgrade grade submissions --out results --assignment peterson")
final class GradeCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description = "A folder or archive with one entry for each student.")
  Path path = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where the results go.")
  Path folder = Path.of("");

  @Mixin GradingOptions grading = new GradingOptions();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Workers at once. Default: one for each core.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Override
  protected int run() throws IOException {
    if (jobs < 1) {
      throw new UsageException("cli.jobs", jobs);
    }
    Rubric rubric = grading.adjust(rubric());
    List<String> ids = grading.ids();
    List<StudentResult> results;
    ExecutorService threads = Executors.newFixedThreadPool(jobs);
    try (Download download = Intake.split(path);
        Grader grader = new Grader(rubric, jobs);
        ProgressBar progress = progress(download.entries().size())) {
      results =
          download.entries().stream()
              .map(
                  entry ->
                      CompletableFuture.supplyAsync(
                          () -> grade(grader, entry, ids, progress), threads))
              .toList()
              .stream()
              .map(CompletableFuture::join)
              .toList();
    } finally {
      threads.shutdownNow();
    }
    StringBuilder csv = new StringBuilder("student,score,max\r\n");
    for (StudentResult result : results) {
      String score = result.needsReview() ? "" : Points.text(result.score());
      CSVFormat.DEFAULT.printRecord(csv, result.student(), score, Points.text(result.maxScore()));
      out()
          .line(
              Columns.pad(result.student(), 40)
                  + Columns.padLeft(score + "/" + Points.text(result.maxScore()), 10));
    }
    AtomicFile.write(folder.resolve("grades.csv"), csv.toString());
    if (results.stream().anyMatch(StudentResult::needsReview)) {
      return Exit.UNDECIDED;
    }
    return results.stream().allMatch(it -> it.assignments().isEmpty()) ? Exit.FALLS_SHORT : Exit.OK;
  }

  private StudentResult grade(
      Grader grader, Download.Entry entry, List<String> ids, ProgressBar progress) {
    try {
      StudentResult result = grader.grade(entry.read(), ids);
      ResultFile.write(
          folder.resolve("students").resolve(result.student()).resolve("result.json"),
          result,
          messages());
      progress.step();
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Redraws one line on a terminal, and adds a line now and then to a log. */
  private ProgressBar progress(int students) {
    PrintWriter err = commandLine().getErr();
    boolean terminal = commandLine().getColorScheme().ansi().enabled();
    Consumer<String> draw = bar -> err.append(bar.strip()).append(terminal ? "\r" : "\n").flush();
    return new ProgressBarBuilder()
        .setInitialMax(students)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(terminal ? 200 : 10_000)
        .setConsumer(new DelegatingProgressBarConsumer(draw, Terminal.WIDTH - 1))
        .build();
  }
}
