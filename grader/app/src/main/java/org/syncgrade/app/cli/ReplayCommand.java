package org.syncgrade.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.grading.Grader;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.result.Version;
import org.syncgrade.app.rubric.Assignments;
import org.syncgrade.app.rubric.Rubric;
import org.syncgrade.app.terminal.Terminal;
import org.syncgrade.app.terminal.TerminalReport;
import org.syncgrade.app.text.Spelling;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.verdict.Judgement;
import org.syncgrade.checks.verdict.Verdict;
import org.syncgrade.checks.verdict.Witness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the counterexamples of a result file again. */
@Command(
    name = "replay",
    description = {
      "Run the counterexamples of a result file again, on the sources stored in it.",
      "Exits 1 if they fail again, 0 if there are none, and 3 if one no longer fails."
    },
    footer = "  syncgrade replay results/students/20230017/result.json --criterion safety")
final class ReplayCommand extends Subcommand {
  @Parameters(paramLabel = "RESULT.json", description = "Written by `check --json` or `grade`.")
  Path file = Path.of("");

  @Option(
      names = {"-a", "--assignment"},
      paramLabel = "ID",
      description = "Only this assignment.")
  @Nullable String assignment;

  @Option(names = "--criterion", paramLabel = "ID", description = "Only this criterion.")
  @Nullable String criterion;

  @Override
  protected int run() throws IOException {
    Optional<String> onlyAssignment =
        Optional.ofNullable(assignment).map(id -> Assignments.byId(id).id());
    Optional<Criterion> onlyCriterion =
        Optional.ofNullable(criterion).map(ReplayCommand::criterion);
    StudentResult result = ResultFile.read(file);
    if (!result.version().equals(Version.current())) {
      err().paragraph(0, messages().text("cli.other-version", result.version(), Version.current()));
    }
    int exit = Exit.OK;
    // The result holds the options that it was judged under, so no rubric has a say.
    try (Grader grader = new Grader(Rubric.builtIn(), 1)) {
      for (AssignmentResult graded : result.assignments()) {
        for (CriterionResult judged : graded.criteria()) {
          if (judged.verdict() == Verdict.FAIL
              && onlyAssignment.orElse(graded.id()).equals(graded.id())
              && onlyCriterion.orElse(judged.id()) == judged.id()) {
            exit = Math.max(exit, replay(grader, graded, judged));
          }
        }
      }
    }
    if (exit == Exit.OK) {
      out().paragraph(0, messages().text("cli.nothing-to-replay"));
    }
    return exit;
  }

  private int replay(Grader grader, AssignmentResult graded, CriterionResult judged) {
    Answer answer = graded.answer();
    Witness witness = judged.witness();
    if (answer == null) {
      throw new UsageException("result.not-a-result", file);
    }
    Optional<Judgement> shown =
        witness == null
            ? Optional.of(judged.judgement())
            : grader.replay(graded.id(), answer, judged.id(), witness);
    String key =
        witness == null
            ? "cli.no-schedule"
            : shown.isPresent() ? "cli.fails-again" : "cli.fails-no-more";
    out().line(new Terminal.Span(Terminal.Style.BOLD, graded.id() + "  " + judged.id().id()));
    out().paragraph(2, messages().text(key));
    shown.ifPresent(judgement -> new TerminalReport(out(), messages()).explain(judgement, answer));
    return shown.isPresent() ? Exit.FALLS_SHORT : Exit.UNDECIDED;
  }

  private static Criterion criterion(String id) {
    List<String> ids = Arrays.stream(Criterion.values()).map(Criterion::id).toList();
    return Criterion.byId(id)
        .orElseThrow(() -> new UsageException("cli.no-criterion", id, Spelling.nearest(id, ids)));
  }
}
