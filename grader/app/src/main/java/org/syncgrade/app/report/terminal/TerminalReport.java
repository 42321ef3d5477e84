package org.syncgrade.app.report.terminal;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.report.terminal.Terminal.Span;
import org.syncgrade.app.report.terminal.Terminal.Style;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.grading.Grader;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** Prints a result, piece by piece as it arrives. */
public final class TerminalReport implements Grader.Listener {
  private static final int SHOWN_ERRORS = 5;

  private final Terminal out;
  private final Messages messages;
  private @Nullable Message lastReason;
  private List<TraceStep> lastTrace = List.of();

  /** Prints to {@code out} in the language of {@code messages}. */
  public TerminalReport(Terminal out, Messages messages) {
    this.out = out;
    this.messages = messages;
  }

  @Override
  public void started(String assignment) {
    String title =
        messages.has("title." + assignment) ? "  " + messages.text("title." + assignment) : "";
    out.line(new Span(Style.BOLD, assignment), new Span(Style.PLAIN, title));
    lastReason = null;
  }

  @Override
  public void judged(CriterionResult criterion, Answer answer) {
    Style style = styleOf(criterion.verdict());
    out.line(
        new Span(Style.PLAIN, "  " + Columns.pad(criterion.id().id(), 18)),
        new Span(
            style, Columns.pad(messages.text("result.verdict." + criterion.verdict().id()), 13)),
        new Span(Style.PLAIN, Columns.padLeft(points(criterion), 9) + "  "),
        new Span(
            Style.FAINT, criterion.verdict() == Verdict.PASS ? coverage(criterion, messages) : ""));
    boolean repeated =
        (criterion.trace().isEmpty() || criterion.trace().equals(lastTrace))
            && Objects.equals(criterion.message(), lastReason);
    if (!repeated) {
      explain(criterion.judgement(), answer);
    }
    lastReason = criterion.message();
    lastTrace = criterion.verdict() == Verdict.INCONCLUSIVE ? criterion.trace() : List.of();
  }

  static Style styleOf(Verdict verdict) {
    return switch (verdict) {
      case PASS -> Style.GREEN;
      case FAIL -> Style.RED;
      case SKIPPED -> Style.FAINT;
      case INCONCLUSIVE -> Style.YELLOW;
    };
  }

  /** Prints a verdict's sentence, interleaving and hints. */
  public void explain(Judgement judgement, Answer answer) {
    Message message = judgement.message();
    if (message != null) {
      out.paragraph(4, messages.text(message));
    }
    if (!judgement.trace().isEmpty()) {
      out.line("");
      new TraceTable(out, messages, answer).print(judgement.trace());
      out.line("");
    }
    hints(4, judgement.hints());
    if (!judgement.hints().isEmpty()) {
      out.line("");
    }
  }

  @Override
  public void finished(AssignmentResult result) {
    Message message = result.message();
    compileErrors(result.compileErrors());
    if (message != null && result.compileErrors().isEmpty()) {
      out.paragraph(2, messages.text(message));
    }
    hints(2, result.hints());
    cutOffs(result.cutOffs());
    String status =
        result.status() == Status.GRADED
            ? ""
            : messages.text("result.status." + result.status().id());
    String score =
        fraction(result.score(), result.maxScore(), result.status() == Status.NEEDS_REVIEW);
    String label = "  " + Columns.pad(messages.text("terminal.score"), 18) + status + " ";
    out.line(new Span(Style.BOLD, label + Columns.padLeft(score, 42 - Columns.width(label))));
    out.line("");
  }

  /** Prints the notes on the hand-in, and the total where there are several assignments. */
  public void total(StudentResult result) {
    result.notes().forEach(note -> out.paragraph(0, messages.text(note)));
    if (result.assignments().size() > 1) {
      String score = fraction(result.score(), result.maxScore(), result.needsReview());
      out.line(
          new Span(
              Style.BOLD,
              Columns.pad(messages.text("terminal.total"), 33) + Columns.padLeft(score, 9)));
    }
  }

  /** Prints the compiler's first errors, each with its line. */
  public void compileErrors(List<CompileError> errors) {
    errors.stream().limit(SHOWN_ERRORS).forEach(this::compileError);
    if (errors.size() > SHOWN_ERRORS) {
      out.paragraph(2, messages.text("terminal.more-errors"));
    }
  }

  /** Prints why a search was not complete. */
  void cutOffs(List<Message> reasons) {
    if (!reasons.isEmpty()) {
      out.paragraph(2, messages.text("cutoff.heading"));
      reasons.forEach(reason -> out.paragraph(4, messages.text(reason)));
    }
  }

  private void hints(int indent, List<Message> hints) {
    hints.forEach(
        hint -> out.paragraph(indent, messages.text("terminal.hint", messages.text(hint))));
  }

  private void compileError(CompileError error) {
    String place = error.line() > 0 ? error.file() + ":" + error.line() + ": " : "";
    out.paragraph(2, place + error.text());
    if (error.column() < 1 || error.column() > error.code().length() + 1) {
      return;
    }
    int room = Terminal.WIDTH - 6;
    String before = Columns.printable(error.code().substring(0, error.column() - 1).stripLeading());
    if (Columns.width(before) > room - 10) {
      before = "..." + before.substring(Math.max(0, before.length() - room / 3));
    }
    out.line(
        "      "
            + Columns.cut(
                before + Columns.printable(error.code().substring(error.column() - 1)), room));
    out.line(new Span(Style.RED, " ".repeat(6 + Columns.width(before)) + "^"));
  }

  private String points(CriterionResult criterion) {
    if (criterion.maxPoints() == 0 && criterion.role() != Role.SCORED) {
      return messages.text(
          criterion.role() == Role.GATE ? "result.role.gate" : "result.role.advisory");
    }
    return fraction(
        criterion.points(), criterion.maxPoints(), criterion.verdict() == Verdict.INCONCLUSIVE);
  }

  private static String fraction(double points, double max, boolean undecided) {
    return (undecided ? "?" : Points.text(points)) + "/" + Points.text(max);
  }

  /** Says how far a criterion was searched, or nothing if it involves no search. */
  public static String coverage(CriterionResult criterion, Messages messages) {
    if (criterion.schedules() == 0 || criterion.id() == Criterion.BASICS) {
      return "";
    }
    String schedules = String.format(Locale.ROOT, "%,d", criterion.schedules());
    long finished = criterion.coverage().stream().filter(Coverage::finished).count();
    if (criterion.exhaustive() && criterion.schedules() == 1) {
      return messages.text("terminal.only-schedule");
    } else if (criterion.exhaustive() || finished == 0) {
      return messages.text(finished == 0 ? "terminal.sampled" : "terminal.complete", schedules);
    }
    return messages.text("terminal.partly", schedules, finished, criterion.coverage().size());
  }
}
