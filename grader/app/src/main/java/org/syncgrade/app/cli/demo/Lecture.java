package org.syncgrade.app.cli.demo;

import java.io.IOException;
import java.util.List;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.course.rubric.ScoringRules;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.report.terminal.Columns;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.report.terminal.Terminal.Span;
import org.syncgrade.app.report.terminal.Terminal.Style;
import org.syncgrade.app.report.terminal.TerminalReport;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.scoring.grading.Grader;
import org.syncgrade.app.text.Messages;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.verdict.Verdict;

/** Presents demonstrations. Each failure is searched for there and then, under no rubric. */
public final class Lecture {
  private final Terminal out;
  private final Messages messages;

  /** Prints to {@code out} in the language of {@code messages}. */
  public Lecture(Terminal out, Messages messages) {
    this.out = out;
    this.messages = messages;
  }

  /** Prints the name and title of each demonstration. */
  public void list() throws IOException {
    Demo.all().forEach(demo -> out.line(Columns.pad(demo.name(), 28) + title(demo)));
    out.line("");
    out.line(messages.text("demo.how"));
  }

  /** Prints the source, the failure and the reason, and tells whether the failure was found. */
  public boolean show(Demo demo) throws IOException {
    SourceFile source = demo.source();
    out.line(new Span(Style.BOLD, demo.name()), new Span(Style.PLAIN, "  " + title(demo)));
    out.line("");
    listing(source);

    AssignmentResult result = judge(demo, source);
    TerminalReport report = new TerminalReport(out, messages);
    Answer answer = result.answer();
    CriterionResult verdict = result.criterion(demo.criterion()).orElse(null);
    if (answer == null || verdict == null) {
      report.finished(result);
    } else {
      heading(messages.text("demo.failure") + " (" + demo.criterion().id() + ")");
      report.explain(verdict.judgement(), answer);
    }
    if (verdict == null || verdict.verdict() != Verdict.FAIL) {
      return false;
    }
    out.line(new Span(Style.BOLD, messages.text("demo.why")));
    out.paragraph(4, messages.text("demo." + demo.name() + ".why"));
    return true;
  }

  private static AssignmentResult judge(Demo demo, SourceFile source) {
    JudgeOptions options = JudgeOptions.defaults(Assignments.judgeable(demo.assignment()));
    ScoringRules terms = ScoringRules.unscored(demo.criterion(), options);
    try (Grader grader = new Grader(Rubric.builtIn(), 1)) {
      return grader.findFault(List.of(source), demo.assignment(), terms);
    }
  }

  /** Prints the class with the line numbers that the interleaving refers to. */
  private void listing(SourceFile source) {
    List<String> lines = source.text().lines().toList();
    boolean begun = false;
    for (int i = 0; i < lines.size(); i++) {
      begun |= lines.get(i).startsWith("public ");
      if (begun) {
        out.line(
            new Span(Style.FAINT, Columns.padLeft(String.valueOf(i + 1), 4) + "  "),
            new Span(Style.PLAIN, lines.get(i)));
      }
    }
  }

  private void heading(String text) {
    out.line("");
    out.line(new Span(Style.BOLD, text));
  }

  private String title(Demo demo) {
    return messages.text("demo." + demo.name() + ".title");
  }
}
