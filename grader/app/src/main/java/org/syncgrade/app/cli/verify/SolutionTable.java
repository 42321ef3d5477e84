package org.syncgrade.app.cli.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.syncgrade.app.report.terminal.Columns;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.report.terminal.Terminal.Span;
import org.syncgrade.app.report.terminal.Terminal.Style;
import org.syncgrade.app.report.terminal.TerminalReport;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;

/** Grades solutions, and prints a row for each, with the evidence wherever a label is not met. */
final class SolutionTable {
  private final Terminal out;
  private final Messages messages;

  SolutionTable(Terminal out, Messages messages) {
    this.out = out;
    this.messages = messages;
  }

  /** Returns how many solutions did not get the verdicts that they must. */
  int run(ReferenceGrader bench, List<ReferenceSolution> references) {
    String heading = "";
    int unexpected = 0;
    for (CompletableFuture<GradedSample> pending : references.stream().map(bench::grade).toList()) {
      GradedSample trial = pending.join();
      if (!trial.result().id().equals(heading)) {
        heading = trial.result().id();
        out.line(new Span(Style.BOLD, heading));
      }
      row(trial);
      if (!trial.asExpected()) {
        unexpected++;
        explain(trial);
      }
    }
    out.line("");
    out.paragraph(0, messages.text("verify.solutions", references.size(), unexpected));
    return unexpected;
  }

  private void row(GradedSample trial) {
    ReferenceSolution specimen = trial.specimen();
    boolean good = trial.asExpected();
    String lost =
        trial.lost().stream()
            .filter(
                it ->
                    specimen.kind() != ReferenceSolution.Kind.STARTER
                        || specimen.loses().contains(it))
            .map(Criterion::id)
            .collect(Collectors.joining(", "));
    out.line(
        new Span(
            good ? Style.GREEN : Style.RED,
            "  " + Columns.pad(messages.text(good ? "verify.ok" : "verify.bad"), 5)),
        new Span(Style.FAINT, Columns.pad(messages.text("verify." + specimen.kind().id()), 9)),
        new Span(Style.PLAIN, Columns.pad(specimen.name(), 25)),
        new Span(
            Style.PLAIN, Columns.padLeft(Points.text(trial.result().score()), 6) + "  " + lost));
  }

  private void explain(GradedSample trial) {
    TerminalReport report = new TerminalReport(out, messages);
    Answer answer = trial.result().answer();
    if (answer == null) {
      report.finished(trial.result());
      return;
    }
    Set<Message> shown = new HashSet<>();
    for (CriterionResult surprise : trial.surprises()) {
      boolean mustFail = trial.specimen().loses().contains(surprise.id());
      out.paragraph(
          4,
          messages.text(
              mustFail ? "verify.must-fail" : "verify.must-pass",
              surprise.id().id(),
              messages.text("result.verdict." + surprise.verdict().id())));
      if (surprise.message() != null && shown.add(surprise.message())) {
        report.explain(surprise.judgement(), answer);
      }
    }
  }
}
