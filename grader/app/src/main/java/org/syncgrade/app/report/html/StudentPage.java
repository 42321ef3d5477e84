package org.syncgrade.app.report.html;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.report.terminal.TerminalReport;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.verdict.Verdict;

/** One student's report. It says nothing of anybody else, so it can be returned as it is. */
public final class StudentPage {
  record View(
      String student,
      Score total,
      boolean undecided,
      List<String> notes,
      boolean several,
      List<Part> parts,
      String footer) {}

  record Part(
      String id,
      String title,
      Score score,
      String status,
      String statusName,
      boolean graded,
      String message,
      List<String> hints,
      List<Place> compileErrors,
      List<Row> criteria,
      List<Row> findings) {}

  record Place(String where, String text, String code, String caret) {}

  /** A criterion. Its evidence is null if it passed or was skipped. */
  record Row(
      String anchor,
      String name,
      String about,
      String verdict,
      String verdictName,
      String points,
      String remark,
      @Nullable Evidence evidence) {}

  private final Messages messages;

  private StudentPage(Messages messages) {
    this.messages = messages;
  }

  /** Returns the page. */
  public static String render(StudentResult result, Messages messages) {
    return render(result, result.student(), !result.needsReview(), messages);
  }

  static String render(StudentResult result, String heading, boolean decided, Messages messages) {
    View view =
        new View(
            heading,
            Score.of(result.score(), result.maxScore()),
            !decided,
            result.notes().stream().map(messages::text).toList(),
            result.assignments().size() > 1,
            result.assignments().stream().map(new StudentPage(messages)::part).toList(),
            messages.text("html.footer", result.version(), result.rubricHash()));
    return Templates.render("student", view, messages);
  }

  private Part part(AssignmentResult result) {
    List<Row> rows = result.criteria().stream().map(criterion -> row(result, criterion)).toList();
    return new Part(
        result.id(),
        Names.title(result.id(), messages),
        Score.of(result.score(), result.maxScore()),
        result.status().id(),
        messages.text("result.status." + result.status().id()),
        result.status() == Status.GRADED,
        result.message() == null ? "" : messages.text(result.message()),
        result.hints().stream().map(messages::text).toList(),
        result.compileErrors().stream().map(StudentPage::place).toList(),
        rows,
        rows.stream().filter(row -> row.evidence() != null).toList());
  }

  private Row row(AssignmentResult assignment, CriterionResult result) {
    String id = result.id().id();
    boolean shown = result.verdict() == Verdict.FAIL || result.verdict() == Verdict.INCONCLUSIVE;
    return new Row(
        anchor(assignment.id(), result.id()),
        Names.criterion(result.id(), messages),
        messages.text("html.about." + id),
        result.verdict().id(),
        messages.text("result.verdict." + result.verdict().id()),
        result.role() == Role.SCORED
            ? Points.text(result.points()) + " / " + Points.text(result.maxPoints())
            : messages.text("result.role." + result.role().name().toLowerCase(Locale.ROOT)),
        shown ? "" : remark(result),
        shown ? Evidence.of(result, assignment.answer(), true, messages) : null);
  }

  static String anchor(String assignment, Criterion criterion) {
    return assignment + "." + criterion.id();
  }

  private String remark(CriterionResult result) {
    return result.message() == null
        ? TerminalReport.coverage(result, messages)
        : messages.text(result.message());
  }

  static Place place(CompileError error) {
    String before =
        error.code().substring(0, Math.max(0, Math.min(error.column() - 1, error.code().length())));
    // An ideographic space is as wide as the Chinese letter above it.
    String caret = before.replaceAll("\\p{IsHan}", "\u3000").replaceAll("[^\t\u3000]", " ") + "^";
    return new Place(
        error.line() > 0 ? error.file() + ":" + error.line() : error.file(),
        error.text(),
        error.code(),
        error.column() > 0 ? caret : "");
  }
}
