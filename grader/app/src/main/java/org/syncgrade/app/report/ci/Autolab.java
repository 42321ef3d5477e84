package org.syncgrade.app.report.ci;

import java.util.LinkedHashMap;
import java.util.Map;
import org.syncgrade.app.result.Json;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Messages;

/** Feedback, and then the line of scores that Autolab reads, with a problem for each assignment. */
public final class Autolab {
  private Autolab() {}

  /** An undecided assignment gets no score. With no score at all, Autolab reports a failed job. */
  public static String render(StudentResult result, Messages messages) {
    Map<String, Double> scores = new LinkedHashMap<>();
    result.assignments().stream()
        .filter(assignment -> assignment.status() != Status.NEEDS_REVIEW)
        .forEach(assignment -> scores.put(assignment.id(), assignment.score()));
    // The last line is always ours, so that no text of the student's is read as scores.
    String last =
        scores.isEmpty()
            ? messages.text("ci.no-score")
            : Json.builder().create().toJson(Map.of("scores", scores));
    return Feedback.text(result, messages) + "\n" + last + "\n";
  }
}
