package org.syncgrade.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.report.terminal.TerminalReport;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.ProgramResult;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.result.Version;
import org.syncgrade.app.scoring.grading.Grader;
import org.syncgrade.app.scoring.grading.ResultCache;
import org.syncgrade.app.text.Spelling;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.app.worker.Sandbox;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;
import org.syncgrade.judge.verdict.Witness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the counterexamples of a result file again. */
@Command(
    name = "replay",
    description = {
      "Run the counterexamples of a result file again, on the sources stored in it.",
      "Where a schedule does not replay, as one of an earlier release, search them again.",
      "Exits 1 if they fail again, 0 if there are none, and 3 if one no longer fails."
    },
    footer = "  syncgrade replay results/students/20230017/result.json --criterion safety")
final class ReplayCommand extends Subcommand {
  @Parameters(
      paramLabel = "RESULT.json",
      description = "Written by `grade`, or the --json of `check` or `explore`.")
  Path file = Path.of("");

  @Option(
      names = {"-a", "--assignment"},
      paramLabel = "ID",
      description = "Only this assignment.")
  @Nullable String assignment;

  @Option(
      names = "--criterion",
      paramLabel = "ID",
      description = "Only this criterion, or kind of finding.")
  @Nullable String criterion;

  @Mixin SandboxOption confinement = new SandboxOption();

  /** A failure, and what it is a failure of: an assignment, or the main class of a program. */
  private record Failure(String id, Answer answer, Judgement judgement) {
    Criterion criterion() {
      return judgement.criterion();
    }
  }

  /** The verdicts of each new search, which serves all the failures of one id. */
  private final Map<String, List<Judgement>> searches = new HashMap<>();

  @Override
  protected int run() throws IOException {
    Optional<Criterion> only = Optional.ofNullable(criterion).map(ReplayCommand::criterion);
    List<Failure> failures =
        (ResultFile.isOfProgram(file) ? ofProgram() : ofStudent())
            .stream()
                .filter(failure -> only.isEmpty() || only.get() == failure.criterion())
                .toList();
    if (failures.isEmpty()) {
      out().paragraph(0, messages().text("cli.nothing-to-replay"));
      return Exit.OK;
    }
    List<Failure> ownChecks =
        failures.stream().filter(it -> it.answer().folderHash() != null).toList();
    // The result holds the options that it was judged under, so a rubric only names the folders.
    Rubric folders = ownChecks.isEmpty() ? Rubric.builtIn() : rubricFor(ownChecks);
    boolean needsJars = failures.stream().anyMatch(it -> it.answer().libraryHash() != null);
    Rubric builtIn = needsJars ? Rubric.builtIn().with(rubric().libraries()) : Rubric.builtIn();
    Sandbox sandbox = sandbox();
    err().line(messages().text(sandbox.layers()));
    int exit = Exit.OK;
    try (Grader plain = new Grader(builtIn, 1, ResultCache.NONE, sandbox);
        Grader own = new Grader(folders, 1, ResultCache.NONE, sandbox)) {
      for (Failure failure : failures) {
        Grader grader = failure.answer().folderHash() == null ? plain : own;
        out()
            .line(
                new Terminal.Span(
                    Terminal.Style.BOLD, failure.id() + "  " + failure.criterion().id()));
        boolean fails = replays(grader, failure) || isFoundAgain(grader, failure, failures);
        exit = Math.max(exit, fails ? Exit.FALLS_SHORT : Exit.UNDECIDED);
      }
    }
    return exit;
  }

  @Override
  Sandbox sandbox() {
    return confinement.sandbox();
  }

  private List<Failure> ofStudent() throws IOException {
    StudentResult result = ResultFile.read(file);
    noteVersion(result.version());
    if (assignment != null && result.assignment(assignment).isEmpty()) {
      rubric().syllabus().byId(assignment);
    }
    List<Failure> failures = new ArrayList<>();
    for (AssignmentResult graded : result.assignments()) {
      for (CriterionResult judged : graded.criteria()) {
        if (judged.verdict() == Verdict.FAIL
            && (assignment == null || assignment.equals(graded.id()))) {
          failures.add(new Failure(graded.id(), required(graded.answer()), judged.judgement()));
        }
      }
    }
    return failures;
  }

  private List<Failure> ofProgram() throws IOException {
    ProgramResult result = ResultFile.readProgram(file);
    noteVersion(result.version());
    return result.findings().stream()
        .map(
            finding ->
                new Failure(result.mainClass(), required(result.answer()), finding.judgement()))
        .toList();
  }

  /** Checks are code, so they come from the user's own rubric and never from a result. */
  private Rubric rubricFor(List<Failure> failures) throws IOException {
    Rubric rubric = rubric();
    Set<String> seen = new HashSet<>();
    for (Failure failure : failures) {
      OwnAssignment own =
          rubric
              .syllabus()
              .custom()
              .own(failure.id())
              .orElseThrow(() -> new UsageException("own.replay-needs-folder", failure.id()));
      if (seen.add(own.id()) && !own.hash().equals(failure.answer().folderHash())) {
        err().paragraph(0, messages().text("own.replay-other-folder", own.id()));
      }
    }
    return rubric;
  }

  private void noteVersion(String version) {
    if (!version.equals(Version.current())) {
      err().paragraph(0, messages().text("cli.other-version", version, Version.current()));
    }
  }

  private Answer required(@Nullable Answer answer) {
    if (answer == null) {
      throw new UsageException("result.not-a-result", file);
    }
    return answer;
  }

  private boolean replays(Grader grader, Failure failure) {
    Witness witness = failure.judgement().witness();
    Optional<Judgement> again =
        witness == null
            ? Optional.empty()
            : grader.replay(failure.id(), failure.answer(), failure.criterion(), witness);
    String otherwise = witness == null ? "cli.no-schedule" : "cli.fails-no-more";
    out().paragraph(2, messages().text(again.isPresent() ? "cli.fails-again" : otherwise));
    explain(again.orElse(failure.judgement()), failure);
    return again.isPresent();
  }

  private boolean isFoundAgain(Grader grader, Failure failure, List<Failure> all) {
    Set<Criterion> wanted =
        all.stream()
            .filter(it -> it.id().equals(failure.id()))
            .map(Failure::criterion)
            .collect(Collectors.toSet());
    Optional<Judgement> found =
        searches
            .computeIfAbsent(failure.id(), id -> grader.rejudge(id, failure.answer(), wanted))
            .stream()
            .filter(it -> it.criterion() == failure.criterion())
            .findFirst();
    Verdict verdict = found.map(Judgement::verdict).orElse(Verdict.SKIPPED);
    out()
        .paragraph(
            2, messages().text("cli.searched-again." + verdict.id(), failure.criterion().id()));
    Judgement stored = failure.judgement();
    found
        .filter(
            it ->
                !Objects.equals(it.message(), stored.message())
                    || !it.trace().equals(stored.trace()))
        .ifPresent(it -> explain(it, failure));
    return verdict == Verdict.FAIL;
  }

  private void explain(Judgement judgement, Failure failure) {
    new TerminalReport(out(), messages()).explain(judgement, failure.answer());
  }

  private static Criterion criterion(String id) {
    List<String> ids = Arrays.stream(Criterion.values()).map(Criterion::id).toList();
    return Criterion.byId(id)
        .orElseThrow(() -> new UsageException("cli.no-criterion", id, Spelling.nearest(id, ids)));
  }
}
