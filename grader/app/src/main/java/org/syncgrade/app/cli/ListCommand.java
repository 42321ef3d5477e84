package org.syncgrade.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.course.custom.Custom;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.handout.ProgramHandout;
import org.syncgrade.app.course.rubric.ManualCriterion;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.course.rubric.ScoringRules;
import org.syncgrade.app.report.terminal.Columns;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.report.terminal.TerminalReport;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.checks.Assignment;
import org.syncgrade.judge.request.JudgeOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the assignments. */
@Command(
    name = "list",
    description = "List the assignments, or describe some.",
    footer = {"  syncgrade list", "  syncgrade list peterson"})
final class ListCommand extends Subcommand {
  @Parameters(paramLabel = "ID", description = "Show the interface, API and points of these.")
  List<String> ids = new ArrayList<>();

  @Override
  protected int run() throws IOException {
    Rubric rubric = rubric();

    for (String id : ids.isEmpty() ? rubric.syllabus().idsWithWritten() : ids) {
      if (ids.isEmpty()) {
        summarise(id, rubric);
      } else if (rubric.syllabus().isWritten(id)) {
        new TerminalReport(out(), messages()).started(id);
        total(id, 0, rubric);

      } else {
        describe(rubric.syllabus().byId(id), rubric);
      }
    }
    return Exit.OK;
  }

  private void summarise(String id, Rubric rubric) {
    String title = messages().text("title." + id);
    out()
        .line(
            new Terminal.Span(
                rubric.assignedWithWritten().contains(id)
                    ? Terminal.Style.BOLD
                    : Terminal.Style.PLAIN,
                Columns.pad(id, 25) + " "),
            new Terminal.Span(Terminal.Style.PLAIN, Columns.cut(title, Terminal.WIDTH - 26)));
  }

  private void describeClass(
      Assignment<?> assignment, Optional<OwnAssignment> own, JudgeOptions options) {
    Messages messages = messages();
    List<String> parameters =
        own.map(OwnAssignment::constructor)
            .orElse(assignment.constructor().stream().map(Class::getSimpleName).toList());
    out()
        .paragraph(
            2,
            messages.text(
                "cli.shape",
                assignment.starterClass() + "(" + String.join(", ", parameters) + ")",
                own.map(OwnAssignment::type).orElse(assignment.type().getName())));
    Stream<String> allowed =
        Stream.concat(options.allowed().stream().map(ApiGroup::id), options.alsoAllowed().stream());
    out().paragraph(2, messages.text("cli.may-use", allowed.collect(Collectors.joining(", "))));
    if (!options.forbidden().isEmpty()) {
      out().paragraph(2, messages.text("cli.may-not-use", String.join(", ", options.forbidden())));
    }
  }

  private void describe(Assignment<?> assignment, Rubric rubric) {
    Messages messages = messages();
    Terminal out = out();
    ScoringRules terms = rubric.termsFor(assignment);
    Custom custom = rubric.syllabus().custom();
    new TerminalReport(out, messages).started(assignment.id());
    custom
        .program(assignment.id())
        .ifPresentOrElse(
            program ->
                ProgramHandout.task(program)
                    .forEach(sentence -> out.paragraph(2, messages.text(sentence))),
            () -> describeClass(assignment, custom.own(assignment.id()), terms.options()));
    terms
        .stakes()
        .forEach(
            (criterion, stake) -> {
              String points = stake.points() > 0 ? Points.text(stake.points()) : "";
              String role =
                  stake.role() == Role.SCORED
                      ? ""
                      : messages.text(
                          "result.role." + stake.role().name().toLowerCase(Locale.ROOT));
              out.line(
                  "  "
                      + Columns.pad(criterion.id(), 18)
                      + Columns.padLeft((role + " " + points).strip(), 9));
            });
    total(assignment.id(), terms.points(), rubric);
  }

  /** Adds what a person marks to the grader's points. */
  private void total(String id, double points, Rubric rubric) {
    for (ManualCriterion manual : rubric.manual(id)) {
      String stake =
          (manual.gate() ? messages().text("result.role.gate") : "")
              + (manual.points() > 0 ? " " + Points.text(manual.points()) : "");
      out()
          .line(
              "  "
                  + Columns.pad(manual.id(), 18)
                  + Columns.padLeft(stake.strip(), 9)
                  + "  "
                  + messages().text("marking.by-hand"));
    }
    out()
        .line(
            "  "
                + Columns.pad(messages().text("terminal.total"), 18)
                + Columns.padLeft(Points.text(points + rubric.manualPoints(id)), 9));
    out().line("");
  }
}
