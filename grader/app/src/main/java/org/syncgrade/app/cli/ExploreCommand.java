package org.syncgrade.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.HandIn;
import org.syncgrade.app.intake.Intake;
import org.syncgrade.app.intake.encoding.TextDecoder;
import org.syncgrade.app.report.html.StudentPage;
import org.syncgrade.app.report.terminal.ProgramReport;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.result.ProgramResult;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.scoring.grading.ProgramSearch;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.app.worker.Sandbox;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.request.ExploreOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Searches the interleavings of a whole program. */
@Command(
    name = "explore",
    description = {
      "Search a whole program for deadlocks, livelocks, exceptions and data races.",
      "Exits 0 if it finds nothing, 1 for a fault, and 3 if it cannot decide."
    },
    footer = {
      "  syncgrade explore Bank.java",
      "  syncgrade explore lab3.zip --main Shop --kinds deadlock --json out.json -- 4"
    })
final class ExploreCommand extends Subcommand {
  private static final int MAX_INPUT_BYTES = 1 << 20;

  @Parameters(index = "0", paramLabel = "PATH", description = "A file, folder or archive.")
  Path path = Path.of("");

  @Parameters(index = "1..*", paramLabel = "ARG", description = "After --, the arguments of main.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--main",
      paramLabel = "CLASS",
      description = "The class to run. Default: the only one with a main.")
  String main = "";

  @Option(
      names = "--kinds",
      paramLabel = "KIND",
      split = ",",
      description =
          "What to look for: deadlock, livelock, exception, data-race (the default four),"
              + " spurious-wakeup, starvation.")
  List<String> kinds = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "The program's standard input. Default: none.")
  @Nullable Path input;

  @Option(
      names = "--strategy",
      paramLabel = "dfs|pct|random",
      description = "How to choose schedules. Default: dfs, and samples if that does not finish.")
  ExploreOptions.Method strategy = ExploreOptions.Method.MIXED;

  @Option(
      names = "--schedules",
      paramLabel = "N",
      description = "The most schedules to run. Default: as many as the budget allows.")
  @Nullable Integer schedules;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of the search. Default: the rubric's.")
  @Nullable Long seed;

  @Option(names = "--thorough", description = "Search ten times as far.")
  boolean thorough;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write the findings, which `replay` can run again.")
  @Nullable Path json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a report that plays each interleaving.")
  @Nullable Path html;

  @Mixin SandboxOption confinement = new SandboxOption();

  @Override
  protected int run() throws IOException {
    if (!arguments.isEmpty() && !commandLine().getParseResult().originalArgs().contains("--")) {
      throw new UsageException("exploring.one-path", arguments.get(0));
    }
    if (schedules != null && schedules < 1) {
      throw new UsageException("exploring.schedules", schedules);
    }
    Rubric rubric = thorough ? rubric().thorough() : rubric();
    ExploreOptions options =
        new ExploreOptions(
            kinds(),
            strategy,
            schedules == null ? 0 : schedules,
            seed == null ? rubric.seed() : seed,
            rubric.budget(),
            arguments,
            input());
    HandIn handIn = Intake.read(path);
    Sandbox sandbox = sandbox();
    err().line(messages().text(sandbox.layers()));
    ProgramResult result = ProgramSearch.run(handIn, main, options, rubric, sandbox);
    new ProgramReport(out(), messages()).print(result);
    if (handIn.sources().size() == 1
        && Files.isRegularFile(path)
        && result.compileErrors().stream()
            .anyMatch(error -> error.text().matches("(?s).*symbol: +class .*"))) {
      out().paragraph(2, messages().text("exploring.one-file"));
    }
    if (json != null) {
      ResultFile.write(json, result, messages());
    }
    if (html != null) {
      AtomicFile.write(html, StudentPage.render(result, messages()));
    }
    return switch (result.verdict()) {
      case PASS -> Exit.OK;
      case FAIL -> Exit.FALLS_SHORT;
      case SKIPPED, INCONCLUSIVE -> Exit.UNDECIDED;
    };
  }

  @Override
  Sandbox sandbox() {
    return confinement.sandbox();
  }

  @Override
  List<Path> submissions() {
    return List.of(path);
  }

  private Set<Criterion> kinds() {
    Set<Criterion> all = ExploreOptions.ALL_KINDS;
    Set<Criterion> chosen = EnumSet.noneOf(Criterion.class);
    for (String id : kinds) {
      chosen.add(
          Criterion.byId(id.strip())
              .filter(all::contains)
              .orElseThrow(
                  () ->
                      new UsageException(
                          "exploring.no-kind",
                          id,
                          all.stream().map(Criterion::id).collect(Collectors.joining(", ")))));
    }
    return chosen.isEmpty() ? ExploreOptions.USUAL_KINDS : chosen;
  }

  private String input() throws IOException {
    if (input == null) {
      return "";
    }
    if (Files.isDirectory(input)) {
      throw new UsageException("exploring.input", input, MAX_INPUT_BYTES >> 20);
    }
    try (InputStream in = Files.newInputStream(input)) {
      byte[] bytes = in.readNBytes(MAX_INPUT_BYTES + 1);
      if (bytes.length > MAX_INPUT_BYTES) {
        throw new UsageException("exploring.input", input, MAX_INPUT_BYTES >> 20);
      }
      return TextDecoder.text(bytes);
    }
  }
}
