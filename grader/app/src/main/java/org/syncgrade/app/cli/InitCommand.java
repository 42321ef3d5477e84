package org.syncgrade.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.syncgrade.app.cli.packaging.Project;
import org.syncgrade.app.cli.packaging.Workflow;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.engine.trace.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a student's project. */
@Command(
    name = "init",
    description = "Write a starter Maven project with handouts. It never overwrites your work.",
    footer = {
      "  syncgrade init peterson bakery --dir lab1",
      "  syncgrade init --rubric course.yml --dir lab1 --ci github"
    })
final class InitCommand extends Subcommand {
  @Parameters(
      paramLabel = "ID",
      split = ",",
      completionCandidates = AssignmentIds.class,
      description = "The assignments. Default: the rubric's assigned list.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "Where the project goes. Default: the current folder.")
  Path folder = Path.of("");

  @Option(
      names = "--ci",
      paramLabel = "github|gitlab",
      split = ",",
      description = "Add a workflow that checks every push.")
  List<Workflow> workflows = new ArrayList<>();

  @Override
  protected int run() throws IOException {
    Rubric rubric = rubric();
    List<String> wanted =
        (ids.isEmpty() ? rubric.assigned() : ids)
            .stream().map(id -> rubric.syllabus().byId(id).id()).distinct().toList();
    if (wanted.isEmpty()) {
      throw new UsageException("project.no-assignment");
    }
    for (Message report : new Project(folder, messages()).write(wanted, rubric, workflows)) {
      out().paragraph(0, messages().text(report));
    }
    out().line("");
    out().paragraph(0, messages().text("project.next", folder.toAbsolutePath().normalize()));
    Stream.of("check", "watch", "html", "test")
        .forEach(way -> out().line("  " + messages().text("project.way." + way)));
    return Exit.OK;
  }
}
