package org.syncgrade.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.cli.verify.Verification;
import org.syncgrade.app.course.custom.Custom;
import org.syncgrade.app.course.rubric.AssignmentRegistry;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.app.worker.Sandbox;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tests the checks on the reference solutions. */
@Command(
    name = "verify",
    description = "Test the checks on solutions that are known to be right or wrong.",
    footer = {"  syncgrade verify", "  syncgrade verify --assignment peterson --mutants"})
final class VerifyCommand extends Subcommand {
  @Option(
      names = {"-a", "--assignment"},
      paramLabel = "ID",
      split = ",",
      description = "What to verify; may be repeated. Default: every assignment with solutions.")
  List<String> ids = new ArrayList<>();

  @Option(names = "--mutants", description = "Also grade mutants of the right solutions.")
  boolean mutants;

  @Option(
      names = "--reference",
      paramLabel = "DIR",
      description = "The solutions of the built-in assignments. Default: ./reference.")
  @Nullable Path reference;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "How many solutions to grade at once. Default: one for each core.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Mixin SandboxOption confinement = new SandboxOption();

  @Override
  Sandbox sandbox() {
    return confinement.sandbox();
  }

  @Override
  protected int run() throws IOException {
    if (jobs < 1) {
      throw new UsageException("cli.jobs", jobs);
    }
    Rubric rubric = rubric();
    AssignmentRegistry syllabus = rubric.syllabus();
    Path solutions = reference == null ? Path.of("reference") : reference;
    List<String> chosen =
        ids.isEmpty() ? everything(syllabus, solutions) : ids.stream().distinct().toList();
    boolean passed =
        new Verification(solutions, chosen, syllabus)
            .run(rubric, jobs, mutants, sandbox(), out(), messages());
    return passed ? Exit.OK : Exit.FALLS_SHORT;
  }

  /** Outside a checkout there are no solutions but those in a course's own folders. */
  private List<String> everything(AssignmentRegistry syllabus, Path solutions) {
    Custom custom = syllabus.custom();
    boolean builtIn =
        reference != null
            || custom.own().isEmpty()
            || Files.isDirectory(solutions.resolve("solutions"));
    return syllabus.ids().stream()
        .filter(id -> custom.own(id).isPresent() || (builtIn && !custom.has(id)))
        .toList();
  }
}
