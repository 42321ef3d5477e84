package org.syncgrade.app.report.ci;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.syncgrade.app.report.terminal.TerminalReport;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Messages;

/** The whole terminal report, for platforms that show a student plain text. */
final class Feedback {
  private Feedback() {}

  static String text(StudentResult result, Messages messages) {
    List<String> parts = new ArrayList<>();
    for (AssignmentResult assignment : result.assignments()) {
      parts.add(TestCase.printed(messages, report -> print(assignment, report)));
    }
    parts.add(TestCase.printed(messages, report -> report.total(result)));
    if (result.needsReview()) {
      parts.add(messages.text("html.undecided"));
    }
    return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n"));
  }

  private static void print(AssignmentResult assignment, TerminalReport report) {
    report.started(assignment.id());
    Answer answer = assignment.answer();
    if (answer != null) {
      assignment.criteria().forEach(criterion -> report.judged(criterion, answer));
    }
    report.finished(assignment);
  }
}
