package org.syncgrade.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.rubric.PassMark;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.HandIn;
import org.syncgrade.app.intake.Intake;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.report.terminal.TerminalReport;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.grading.Grader;
import org.syncgrade.app.scoring.grading.ResultCache;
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
      "  syncgrade check MyPeterson.java --html report.html",
      "  syncgrade check --watch",
      "  syncgrade check hw.zip --assignment bakery --min-score 80 --json result.json"
    })
final class CheckCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      defaultValue = ".",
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

  @Option(
      names = "--rubric-hash",
      paramLabel = "SHA256",
      description = "Exit 2 unless the rubric has this hash.")
  @Nullable String rubricHash;

  @Option(
      names = {"-w", "--watch"},
      description = "Check again whenever a source or the rubric is saved.")
  boolean watch;

  @Mixin CheckOutputs outputs = new CheckOutputs();

  @Override
  protected int run() throws IOException {
    outputs.validate();
    Rubric rubric = requiredRubric();
    PassMark passMark = passMark(rubric);
    List<String> ids = grading.ids(rubric.syllabus());
    HandIn handIn = Intake.read(path);
    Sandbox sandbox = sandbox();
    err().line(messages().text(sandbox.layers()));
    Function<Rubric, Grader> graders = terms -> new Grader(terms, 1, ResultCache.NONE, sandbox);
    if (watch) {
      new Watch(path, this::requiredRubric, graders, out(), messages())
          .run((grader, saved, terms) -> check(grader, saved, ids, terms, passMark(terms)));
      return Exit.OK;
    }
    try (Grader grader = graders.apply(rubric)) {
      return check(grader, handIn, ids, rubric, passMark);
    }
  }

  @Override
  Sandbox sandbox() {
    return grading.sandbox();
  }

  @Override
  List<Path> submissions() {
    return List.of(path);
  }

  private int check(
      Grader grader, HandIn handIn, List<String> ids, Rubric rubric, PassMark passMark)
      throws IOException {
    Terminal text =
        outputs.printsText() ? out() : new Terminal(new PrintWriter(Writer.nullWriter()), false);
    TerminalReport report = new TerminalReport(text, messages());
    StudentResult result = grader.grade(handIn, ids, place(), report);
    report.total(result);
    outputs.write(result, rubric, path, commandLine().getOut(), messages());
    return conclude(result, passMark, text);
  }

  private Rubric requiredRubric() throws IOException {
    Rubric rubric = rubric();
    if (rubricHash != null && !rubricHash.equalsIgnoreCase(rubric.hash())) {
      throw rubricHash.matches("\\p{XDigit}{64}")
          ? new UsageException("ci.other-rubric", rubric.hash(), rubricHash)
          : new UsageException("ci.not-a-hash", rubricHash);
    }
    return grading.adjust(rubric);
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

  private int conclude(StudentResult result, PassMark passMark, Terminal text) {
    if (result.needsReview()) {
      return Exit.UNDECIDED;
    }
    if (result.assignments().stream().noneMatch(it -> it.status() == Status.GRADED)) {
      return Exit.FALLS_SHORT;
    }
    double needed = passMark.points(result.maxScore());
    boolean reached = result.score() >= needed;
    if (needed < result.maxScore()) {
      text.paragraph(
          0, messages().text(reached ? "cli.reached" : "cli.not-reached", Points.text(needed)));
    }
    return reached ? Exit.OK : Exit.FALLS_SHORT;
  }
}
