package org.syncgrade.app.report.html;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.report.terminal.TerminalReport;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Marking;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.ProgramResult;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Verdict;

/** One student's report. It says nothing of anybody else, so it can be returned as it is. */
public final class StudentPage {
  record View(
      String student,
      @Nullable Score total,
      boolean provisional,
      String undecided,
      List<String> notes,
      boolean several,
      List<Part> parts,
      String footer) {}

  record Part(
      String id,
      String title,
      @Nullable Score score,
      boolean replaced,
      List<Manual> manual,
      String status,
      String statusName,
      boolean graded,
      String message,
      String tone,
      List<String> hints,
      List<Place> compileErrors,
      List<Row> criteria,
      List<Row> findings,
      String cutOffHeading,
      List<String> cutOffs) {}

  /** A criterion that a person marks. */
  record Manual(String title, String tone, String verdictName, String points, String comment) {}

  /** A compile error, with its line split around the character that the compiler points at. */
  record Place(String where, String advice, String text, String before, String at, String after) {
    boolean hasCode() {
      return !(before + at).isEmpty();
    }
  }

  /** A criterion. Its evidence is null if it passed or was skipped. */
  record Row(
      String anchor,
      String criterionId,
      String name,
      String about,
      String verdict,
      String verdictName,
      String points,
      String remark,
      @Nullable Evidence evidence) {}

  private final Messages messages;
  private final boolean scored;
  private int repeats;
  private final Set<String> anchors = new HashSet<>();

  private StudentPage(Messages messages, boolean scored) {
    this.scored = scored;
    this.messages = messages;
  }

  /** Returns the page. */
  public static String render(StudentResult result, Messages messages) {
    return render(result, result.student(), !result.needsReview(), messages);
  }

  /** Returns what a student's page is headed with. */
  public static String heading(Grade grade) {
    return StudentLink.to(grade).who();
  }

  /** Returns the page of a student or a team, whose grade may not be {@code decided} yet. */
  public static String render(
      StudentResult result, String heading, boolean decided, Messages plain) {
    Messages messages = Terms.applied(plain);
    boolean unmarked = result.assignments().stream().anyMatch(AssignmentResult::awaitsMarking);
    View view =
        new View(
            heading,
            Score.of(result.score(), result.maxScore()).finalIf(decided),
            !decided,
            decided ? "" : messages.text(unmarked ? "html.unmarked" : "html.undecided"),
            result.notes().stream().map(messages::text).toList(),
            result.assignments().size() > 1,
            result.assignments().stream()
                .map(
                    one ->
                        new StudentPage(messages, true)
                            .part(one, Names.title(one.id(), messages), one.cutOffs()))
                .toList(),
            messages.text("html.footer", result.version(), result.rubricHash()));
    return Templates.render("student", view, messages);
  }

  /** Returns the page of a program that was explored for no points. */
  public static String render(ProgramResult result, Messages plain) {
    Messages messages = Terms.applied(plain);
    Stream<Message> extent = result.schedules() > 0 ? Stream.of(result.extent()) : Stream.empty();
    List<String> notes =
        Stream.concat(extent, result.notes().stream()).map(messages::text).toList();
    Part part = new StudentPage(messages, false).part(result.asAssignment(), "", result.cutOffs());
    View view =
        new View(
            result.mainClass(),
            null,
            false,
            "",
            notes,
            false,
            List.of(part),
            "syncgrade " + result.version());
    return Templates.render("student", view, messages);
  }

  private Part part(AssignmentResult result, String title, List<Message> cutOffs) {
    List<Row> rows = result.criteria().stream().map(criterion -> row(result, criterion)).toList();
    return new Part(
        result.id(),
        title,
        result.replaced() == Marking.Replaced.TOTAL
            ? null
            : Score.of(result.score(), result.maxScore())
                .finalIf(result.status() != Status.NEEDS_REVIEW),
        result.replaced() != Marking.Replaced.NONE && !rows.isEmpty(),
        result.manual().stream().map(it -> manual(result, it)).toList(),
        result.status().id(),
        messages.text(
            result.awaitsMarking() ? "marking.status" : "result.status." + result.status().id()),
        result.status() == Status.GRADED,
        message(result),
        tone(result),
        result.hints().stream().map(messages::text).toList(),
        result.compileErrors().stream().map(this::place).toList(),
        rows,
        rows.stream().filter(row -> row.evidence() != null).toList(),
        cutOffs.isEmpty() ? "" : messages.text("cutoff.heading"),
        cutOffs.stream().map(messages::text).toList());
  }

  private Manual manual(AssignmentResult assignment, Marking.Manual mark) {
    boolean marked = mark.verdict() == Verdict.PASS || mark.verdict() == Verdict.FAIL;
    boolean counts = assignment.replaced() == Marking.Replaced.NONE;
    boolean open = counts && mark.verdict() == Verdict.INCONCLUSIVE;
    String points =
        mark.maxPoints() == 0
            ? messages.text("result.role.gate")
            : counts
                ? (open ? "?" : Points.text(mark.points())) + " / " + Points.text(mark.maxPoints())
                : "";
    String state =
        !marked
            ? (open ? "html.to-mark" : "html.not-marked")
            : mark.role() == Role.GATE ? "result.verdict." + mark.verdict().id() : "html.marked";
    String tone =
        open || mark.verdict() == Verdict.FAIL || (marked && mark.points() >= mark.maxPoints())
            ? mark.verdict().id()
            : "skipped";
    return new Manual(
        messages.text(mark.title()), tone, messages.text(state), points, mark.comment());
  }

  /** Under a score that the instructor set, the grader's points would only contradict it. */
  private String points(AssignmentResult assignment, CriterionResult result) {
    if (!scored) {
      return "";
    } else if (result.role() != Role.SCORED) {
      return messages.text("result.role." + result.role().name().toLowerCase(Locale.ROOT));
    }
    return assignment.replaced() == Marking.Replaced.NONE
        ? Points.text(result.points()) + " / " + Points.text(result.maxPoints())
        : "";
  }

  private Row row(AssignmentResult assignment, CriterionResult result) {
    String id = result.id().id();
    boolean shown = result.verdict() == Verdict.FAIL || result.verdict() == Verdict.INCONCLUSIVE;
    // A program may have several findings of one kind.
    String anchor = anchor(assignment.id(), result.id());
    return new Row(
        anchors.add(anchor) ? anchor : anchor + "." + ++repeats,
        id,
        Names.criterion(result.id(), messages),
        messages.text("html.about." + id),
        result.verdict().id(),
        messages.text("result.verdict." + result.verdict().id()),
        points(assignment, result),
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

  /** Leaves out a message that only repeats the first of the compile errors. */
  private String message(AssignmentResult result) {
    String text = result.message() == null ? "" : messages.text(result.message());
    return result.compileErrors().stream().limit(1).anyMatch(first -> text.endsWith(first.text()))
        ? ""
        : text;
  }

  /** A message on graded work says why it lost points, so it never has the colour of success. */
  private static String tone(AssignmentResult result) {
    if (result.status() != Status.GRADED) {
      return result.status().id();
    }
    boolean gateFailed =
        result.criteria().stream()
                .anyMatch(it -> it.role() == Role.GATE && it.verdict() == Verdict.FAIL)
            || result.manual().stream()
                .anyMatch(it -> it.role() == Role.GATE && it.verdict() == Verdict.FAIL);
    return (gateFailed ? Verdict.FAIL : Verdict.SKIPPED).id();
  }

  private Place place(CompileError error) {
    String code = error.code();
    int at = error.column() - 1;
    boolean marked = at >= 0 && at <= code.length() && !code.isEmpty();
    int start = marked ? at : code.length();
    int end = start < code.length() ? code.offsetByCodePoints(start, 1) : start;
    return new Place(
        error.line() > 0 ? error.file() + ":" + error.line() : error.file(),
        CompilerAdvice.on(error.text(), messages).orElse(""),
        error.text(),
        code.substring(0, start).stripLeading(),
        marked && start == end ? " " : code.substring(start, end),
        code.substring(end));
  }
}
