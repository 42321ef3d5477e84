package org.syncgrade.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.syncgrade.app.cli.packaging.GradescopeZip;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.result.AtomicFile;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.app.worker.Sandbox;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Builds an autograder for a platform. */
@Command(
    name = "package",
    description = "Build an autograder zip for Gradescope.",
    footer = "  syncgrade package gradescope --assignment peterson --out autograder.zip")
final class PackageCommand extends Subcommand {
  @Parameters(
      paramLabel = "gradescope",
      description = "The platform. For others, see check --format.")
  String platform = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The zip to write. Default: autograder.zip.")
  Path zip = Path.of("autograder.zip");

  @Mixin GradingOptions grading = new GradingOptions();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "When to give up; keep it below the platform's limit. Default: ${DEFAULT-VALUE}.")
  int timeout = 570;

  @Override
  protected int run() throws IOException {
    if (!platform.equalsIgnoreCase("gradescope")) {
      throw new UsageException("project.no-platform", platform);
    }
    if (timeout < 1) {
      throw new UsageException("project.timeout", timeout);
    }
    Rubric rubric = rubric();
    List<String> ids = grading.ids(rubric.syllabus());
    List<String> options = new ArrayList<>(List.of("--lang", messages().language().id()));
    ids.forEach(id -> options.addAll(List.of("--assignment", id)));
    if (grading.thorough) {
      options.add("--thorough");
    }
    Path file = Files.isDirectory(zip) ? zip.resolve("autograder.zip") : zip;
    AtomicFile.write(file, GradescopeZip.build(rubric, options, timeout, messages()));
    List<String> set = ids.isEmpty() ? rubric.assigned() : ids;
    double points =
        set.stream().mapToDouble(id -> rubric.termsFor(rubric.syllabus().byId(id)).points()).sum();
    out()
        .paragraph(
            0,
            set.isEmpty()
                ? messages().text("project.packed-open", file)
                : messages()
                    .text("project.packed", file, String.join(", ", set), Points.text(points)));
    return Exit.OK;
  }

  @Override
  Sandbox sandbox() {
    return grading.sandbox();
  }
}
