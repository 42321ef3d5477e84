package org.syncgrade.app.report.terminal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.Message;

/** Prints a class's grades, and below them whatever needs the instructor. */
public final class ClassSummary {
  private static final int MAX_NAME_WIDTH = 26;

  private ClassSummary() {}

  /** Prints the summary. */
  public static void print(ClassOutcome outcome, Terminal out, Messages messages) {
    int keys = width(outcome.grades().stream().map(Grade::key));
    int names = width(outcome.grades().stream().map(grade -> grade.candidate().name()));
    Set<String> unmarked =
        outcome.concerns(Concern.Kind.UNMARKED).values().stream()
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    out.line("");
    for (Grade grade : outcome.grades()) {
      String score =
          (grade.decided() ? Points.text(grade.score()) : "?")
              + "/"
              + Points.text(grade.maxScore());
      String status =
          unmarked.contains(grade.key())
              ? messages.text("marking.status")
              : grade.status() == Status.GRADED
                  ? ""
                  : messages.text("result.status." + grade.status().id());
      out.line(
          Columns.pad(grade.key(), keys)
              + "  "
              + Columns.pad(Columns.cut(grade.candidate().name(), MAX_NAME_WIDTH), names)
              + Columns.padLeft(score, 11)
              + "  "
              + status);
    }
    for (Concern.Kind kind : Concern.Kind.values()) {
      Map<Message, List<String>> concerns = outcome.concerns(kind);
      if (!concerns.isEmpty()) {
        out.line("");
        out.line(new Terminal.Span(Terminal.Style.YELLOW, messages.text(kind.title())));
        print(kind, concerns, out, messages);
      }
    }
    out.line("");
  }

  private static void print(
      Concern.Kind kind, Map<Message, List<String>> concerns, Terminal out, Messages messages) {
    concerns.forEach(
        (message, students) -> {
          String who = String.join(", ", students);
          boolean keysSayAll = kind == Concern.Kind.IDENTICAL || kind == Concern.Kind.NO_HAND_IN;
          if (kind == Concern.Kind.COMPILE_ERROR) {
            out.paragraph(2, messages.text(message));
            out.paragraph(4, who);
          } else {
            out.paragraph(
                2, keysSayAll ? who : who + (who.isEmpty() ? "" : ": ") + messages.text(message));
          }
        });
  }

  private static int width(Stream<String> texts) {
    return Math.min(MAX_NAME_WIDTH, texts.mapToInt(Columns::width).max().orElse(0));
  }
}
