package org.syncgrade.app.report.terminal;

import org.syncgrade.app.report.terminal.Terminal.Span;
import org.syncgrade.app.report.terminal.Terminal.Style;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.ProgramResult;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.verdict.Obstacle;
import org.syncgrade.judge.verdict.Verdict;

/** Prints what exploring a program found: the evidence, and last a line for each kind. */
public final class ProgramReport {
  private final Terminal out;
  private final Messages messages;
  private final TerminalReport evidence;

  /** Prints to {@code out} in the language of {@code messages}. */
  public ProgramReport(Terminal out, Messages messages) {
    this.out = out;
    this.messages = messages;
    this.evidence = new TerminalReport(out, messages);
  }

  /** Prints the whole result. */
  public void print(ProgramResult result) {
    Answer answer = result.answer();
    Obstacle obstacle = result.obstacle();
    evidence.compileErrors(result.compileErrors());
    if (answer != null) {
      for (ProgramResult.Finding finding : result.findings()) {
        out.line(new Span(Style.RED, messages.text("html.name." + finding.kind().id())));
        evidence.explain(finding.judgement(), answer);
      }
    }
    if (obstacle != null) {
      out.line(new Span(Style.YELLOW, messages.text("exploring.obstacle")));
      out.paragraph(4, messages.text(obstacle.reason()));
      if (answer != null && !obstacle.lines().isEmpty()) {
        out.line("");
        new TraceTable(out, messages, answer).print(obstacle.lines());
      }
      out.line("");
    }
    if (answer != null) {
      out.line(new Span(Style.BOLD, result.mainClass()));
      result.kinds().forEach(kind -> row(result, kind));
    }
    if (result.schedules() > 0) {
      out.paragraph(2, messages.text(result.extent()));
      evidence.cutOffs(result.cutOffs());
    }
    result.notes().forEach(note -> out.paragraph(2, messages.text(note)));
  }

  private void row(ProgramResult result, Criterion kind) {
    Verdict verdict = result.verdict(kind);
    out.line(
        new Span(Style.PLAIN, "  " + Columns.pad(messages.text("html.name." + kind.id()), 22)),
        new Span(
            TerminalReport.styleOf(verdict),
            messages.text("exploring.verdict." + verdict.id(), result.findings(kind).size())));
  }
}
