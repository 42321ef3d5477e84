package org.syncgrade.app.report.feedback;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.report.terminal.Terminal;
import org.syncgrade.app.report.terminal.TerminalReport;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Marking;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Messages;
import org.syncgrade.judge.verdict.Verdict;

/** One student's feedback without HTML, for a comment box or a source file. */
public final class FeedbackText {
  private FeedbackText() {}

  /** Returns the grade, and a line for each thing that cost points or that a person said. */
  public static List<String> summary(StudentResult result, Messages messages) {
    List<String> lines = new ArrayList<>();
    lines.add(
        messages.text(
            "feedback.grade", Points.text(result.score()), Points.text(result.maxScore())));
    result.notes().forEach(note -> lines.add(messages.text(note)));
    for (AssignmentResult assignment : result.assignments()) {
      boolean counts = assignment.replaced() == Marking.Replaced.NONE;
      if (result.assignments().size() > 1 && assignment.replaced() != Marking.Replaced.TOTAL) {
        lines.add(assignment.id() + ": " + fraction(assignment.score(), assignment.maxScore()));
      }
      Stream.ofNullable(assignment.message()).forEach(why -> lines.add(messages.text(why)));
      for (CriterionResult criterion : assignment.criteria()) {
        if (criterion.verdict() == Verdict.FAIL && criterion.scored()) {
          String points =
              counts && criterion.maxPoints() > 0
                  ? " " + fraction(criterion.points(), criterion.maxPoints())
                  : "";
          lines.add(
              criterion.id().id()
                  + points
                  + ": "
                  + (criterion.message() == null ? "" : messages.text(criterion.message())));
        }
      }
      for (Marking.Manual manual : assignment.manual()) {
        String outcome =
            manual.maxPoints() == 0
                ? messages.text("result.verdict." + manual.verdict().id())
                : counts ? fraction(manual.points(), manual.maxPoints()) : "";
        if ((manual.verdict() == Verdict.PASS || manual.verdict() == Verdict.FAIL)
            || !manual.comment().isEmpty()) {
          lines.add(
              (messages.text(manual.title()) + " " + outcome).strip()
                  + (manual.comment().isEmpty() ? "" : ": " + manual.comment()));
        }
      }
    }
    return lines;
  }

  /** Returns the summary and each failing interleaving, as the comments of a Java file. */
  static String asSource(StudentResult result, Messages messages) {
    StringWriter text = new StringWriter();
    Terminal out = new Terminal(new PrintWriter(text), false);
    summary(result, messages).forEach(line -> out.paragraph(0, line));
    TerminalReport report = new TerminalReport(out, messages);
    for (AssignmentResult assignment : result.assignments()) {
      report.compileErrors(assignment.compileErrors());
      Answer answer = assignment.answer();
      for (CriterionResult criterion : assignment.criteria()) {
        if (criterion.verdict() == Verdict.FAIL && answer != null) {
          out.line("");
          out.line(assignment.id() + " / " + criterion.id().id());
          report.explain(criterion.judgement(), answer);
        }
      }
    }
    return text.toString()
        .lines()
        .map(line -> ("// " + line).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  private static String fraction(double points, double maximum) {
    return Points.text(points) + "/" + Points.text(maximum);
  }
}
