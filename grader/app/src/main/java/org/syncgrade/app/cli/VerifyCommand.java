package org.syncgrade.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.syncgrade.app.rubric.Assignments;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.app.verify.Verification;
import picocli.CommandLine.Command;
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
      description = "What to verify; may be repeated. Default: every assignment.")
  List<String> ids = new ArrayList<>();

  @Option(names = "--mutants", description = "Also grade mutants of the right solutions.")
  boolean mutants;

  @Option(
      names = "--reference",
      paramLabel = "DIR",
      description = "The folder of solutions. Default: ./reference.")
  Path reference = Path.of("reference");

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "How many solutions to grade at once. Default: one for each core.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Override
  protected int run() throws IOException {
    if (jobs < 1) {
      throw new UsageException("cli.jobs", jobs);
    }
    List<String> chosen = ids.isEmpty() ? Assignments.ids() : ids.stream().distinct().toList();
    boolean passed =
        new Verification(reference, chosen).run(rubric(), jobs, mutants, out(), messages());
    return passed ? Exit.OK : Exit.FALLS_SHORT;
  }
}
