package org.syncgrade.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.grading.Grader;
import org.syncgrade.app.grading.Memory;
import org.syncgrade.app.intake.HandIn;
import org.syncgrade.app.intake.Intake;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.rubric.PassMark;
import org.syncgrade.app.rubric.Rubric;
import org.syncgrade.app.terminal.TerminalReport;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.app.worker.Sandbox;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Grades one submission. */
@Command(
    name = "check",
    description = "Grade one submission, and show what breaks it.",
    footer = {
      "  syncgrade check MyPeterson.java",
      "  syncgrade check hw.zip --assignment bakery --min-score 80 --json result.json"
    })
final class CheckCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "A file, folder or archive. Default: the current folder.")
  Path path = Path.of(".");

  @Mixin GradingOptions grading = new GradingOptions();

  @Option(
      names = "--min-score",
      paramLabel = "N",
      description =
          "The points, or with %% the share, needed to exit 0. Default: the rubric's pass mark.")
  @Nullable String minScore;

  @Option(names = "--json", paramLabel = "FILE", description = "Write the result file.")
  @Nullable Path json;

  @Override
  protected int run() throws IOException {
    Rubric rubric = grading.adjust(rubric());
    PassMark passMark = passMark(rubric);
    List<String> ids = grading.ids();
    HandIn handIn = Intake.read(path);
    TerminalReport report = new TerminalReport(out(), messages());
    StudentResult result;
    Sandbox sandbox = grading.sandbox();
    try (Grader grader = new Grader(rubric, 1, Memory.NONE, sandbox)) {
      err().line(messages().text(sandbox.layers()));
      result = grader.grade(handIn, ids, place(), report);
    }
    report.total(result);
    if (json != null) {
      ResultFile.write(json, result, messages());
    }
    return conclude(result, passMark);
  }

  private PassMark passMark(Rubric rubric) {
    String text = minScore;
    return text == null
        ? rubric.passMark()
        : PassMark.parse(text).orElseThrow(() -> new UsageException("cli.min-score", text));
  }

  /** Returns the name of the submission, with that of its folder if it is a file. */
  private String place() {
    Path whole = path.toAbsolutePath().normalize();
    int names = Math.min(whole.getNameCount(), Files.isDirectory(whole) ? 1 : 2);
    return names == 0
        ? ""
        : whole.subpath(whole.getNameCount() - names, whole.getNameCount()).toString();
  }

  private int conclude(StudentResult result, PassMark passMark) {
    if (result.needsReview()) {
      return Exit.UNDECIDED;
    }
    if (result.assignments().stream().noneMatch(it -> it.status() == Status.GRADED)) {
      return Exit.FALLS_SHORT;
    }
    double needed = passMark.points(result.maxScore());
    boolean reached = result.score() >= needed;
    if (needed < result.maxScore()) {
      out()
          .paragraph(
              0, messages().text(reached ? "cli.reached" : "cli.not-reached", Points.text(needed)));
    }
    return reached ? Exit.OK : Exit.FALLS_SHORT;
  }
}
