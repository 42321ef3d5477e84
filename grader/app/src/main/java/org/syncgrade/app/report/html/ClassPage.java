package org.syncgrade.app.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.intake.match.Match;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Marking;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.result.Version;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.scoring.gradebook.Mark;
import org.syncgrade.app.text.Messages;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Verdict;

/** The page that an instructor opens first. */
final class ClassPage {
  record View(
      String count,
      List<Heading> concerns,
      Distribution distribution,
      List<FailureGrid.Row> failures,
      List<Mistakes.Mistake> mistakes,
      List<String> assignments,
      List<Row> rows,
      String footer) {
    boolean hasConcerns() {
      return !concerns.isEmpty();
    }

    boolean named() {
      return rows.stream().anyMatch(row -> !row.name().isEmpty());
    }

    boolean anyLate() {
      return rows.stream().anyMatch(row -> !row.late().text().isEmpty());
    }

    boolean anyAdjusted() {
      return rows.stream().anyMatch(row -> !row.adjusted().text().isEmpty());
    }
  }

  /** The concerns of one kind. */
  record Heading(String title, List<Item> items) {}

  /** One sentence, and all the students that it is true of. */
  record Item(String what, String advice, List<StudentLink> students) {}

  record Row(
      String key,
      String name,
      String href,
      Cell total,
      List<Cell> cells,
      Change late,
      Change adjusted,
      String lost,
      String handIn,
      String files,
      String match,
      String terms) {}

  /**
   * A score, which sorts by its share of the maximum, or a status, which sorts before any score.
   */
  record Cell(String text, String max, double order, String level) {
    Cell(String text, double order, String level) {
      this(text, "", order, level);
    }
  }

  /** What lateness or the instructor did to a grade, and why. */
  record Change(String text, double order, String why) {
    static final Change NONE = new Change("", 0, "");
  }

  private static final List<String> LATE_NOTES = List.of("grades.late", "grades.waived");
  private static final List<String> ADJUSTMENT_NOTES = List.of("grades.set", "grades.adjusted");

  private final ClassOutcome outcome;
  private final Messages messages;
  private final FailureGrid failures = new FailureGrid();
  private final Mistakes mistakes = new Mistakes();
  private final Map<String, StudentLink> links = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();

  ClassPage(ClassOutcome outcome, Messages messages) {
    this.outcome = outcome;
    this.messages = Terms.applied(messages);
  }

  void add(Grade grade, StudentResult result) {
    StudentLink link = StudentLink.to(grade);
    links.put(grade.key(), link);
    for (AssignmentResult assignment : result.assignments()) {
      failures.add(assignment);
      mistakes.add(link, assignment);
    }
    Change late = change(-grade.latePenalty(), grade, LATE_NOTES);
    Change adjusted = change(grade.adjusted(), grade, ADJUSTMENT_NOTES);
    rows.add(
        new Row(
            grade.key(),
            grade.candidate().name(),
            link.href(),
            grade.decided()
                ? cell(grade.score(), grade.maxScore())
                : open(result.assignments().stream().anyMatch(AssignmentResult::awaitsMarking)),
            outcome.assignments().stream()
                .map(
                    id ->
                        grade
                            .mark(id)
                            .map(mark -> cell(mark, result.assignment(id).orElseThrow()))
                            .orElse(new Cell("", -3, "")))
                .toList(),
            late,
            adjusted,
            Terms.join(failed(result).map(id -> Names.criterion(id, messages)).toList(), messages),
            grade.candidate().handIn(),
            link.href().replace(ClassReport.FEEDBACK, ClassOutcome.FILES + "/"),
            match(grade.candidate().match()),
            terms(grade, result, late, adjusted)));
  }

  String render() {
    View view =
        new View(
            messages.text("html.class-size", rows.size()),
            outcome.concerns().stream().map(Concern::kind).distinct().map(this::heading).toList(),
            Distribution.of(outcome.grades()),
            failures.rows(outcome.assignments(), messages),
            mistakes.commonest(messages),
            outcome.assignments(),
            rows,
            messages.text("html.footer", Version.current(), outcome.rubricHash()));
    return Templates.render("class", view, messages);
  }

  private Heading heading(Concern.Kind kind) {
    return new Heading(
        messages.text(kind.title()),
        outcome.concerns(kind).entrySet().stream()
            .map(
                entry ->
                    new Item(
                        messages.text(entry.getKey()),
                        kind == Concern.Kind.COMPILE_ERROR ? advice(entry.getKey()) : "",
                        entry.getValue().stream()
                            .filter(links::containsKey)
                            .map(links::get)
                            .toList()))
            .toList());
  }

  /** Explains the compiler's words, if the sentence ends with them. */
  private String advice(Message sentence) {
    String text = messages.text(sentence);
    return outcome.concerns().stream()
        .map(Concern::message)
        .filter(cause -> cause.key().equals("grades.cause.error"))
        .map(cause -> cause.args().get(0))
        .filter(text::endsWith)
        .findFirst()
        .flatMap(error -> CompilerAdvice.on(error, messages))
        .orElse("");
  }

  private String match(Match match) {
    return switch (match.kind()) {
      case OWN, TEAM -> Terms.join(match.reasons().stream().map(messages::text).toList(), messages);
      case SETTLED, UNMATCHED, NOBODY -> messages.text("match.kind." + match.kind().id());
      case NO_LIST, NO_HAND_IN -> "";
    };
  }

  private Cell open(boolean unmarked) {
    return unmarked
        ? new Cell(messages.text("marking.status"), -2, Status.NEEDS_REVIEW.id())
        : cell(Status.NEEDS_REVIEW);
  }

  /** A change of no points is shown too if there is a note on it, such as a waived penalty. */
  private Change change(double points, Grade grade, List<String> noteKeys) {
    String why =
        grade.notes().stream()
            .filter(note -> noteKeys.stream().anyMatch(note.key()::startsWith))
            .map(messages::text)
            .collect(Collectors.joining("\n"));
    String sign = points > 0 ? "+" : points < 0 ? "−" : "";
    return points == 0 && why.isEmpty()
        ? Change.NONE
        : new Change(sign + Points.text(Math.abs(points)), points, why);
  }

  private String terms(Grade grade, StudentResult result, Change late, Change adjusted) {
    SearchTerms terms = new SearchTerms();
    terms.add(grade.status());
    grade.marks().stream()
        .map(Mark::status)
        .filter(status -> status != Status.GRADED && status != Status.NEEDS_REVIEW)
        .forEach(terms::add);
    if (result.assignments().stream().anyMatch(AssignmentResult::awaitsMarking)) {
      terms.addMessage("marking.status");
    }
    failed(result).forEach(terms::add);
    outcome.concerns().stream()
        .filter(concern -> concern.students().contains(grade.key()))
        .forEach(concern -> terms.addMessage(concern.kind().title().key()));
    if (!late.equals(Change.NONE)) {
      terms.addColumn("late_penalty", "html.late-penalty");
    }
    if (!adjusted.equals(Change.NONE)) {
      terms.addColumn("adjustment", "html.adjustment");
    }
    return terms.text();
  }

  private static Stream<Criterion> failed(StudentResult result) {
    return result.assignments().stream()
        .flatMap(assignment -> assignment.criteria().stream())
        .filter(criterion -> criterion.verdict() == Verdict.FAIL)
        .map(CriterionResult::id)
        .distinct();
  }

  /** An override gives points to work of any status. */
  private Cell cell(Mark mark, AssignmentResult result) {
    if (result.replaced() == Marking.Replaced.TOTAL) {
      return new Cell(messages.text("html.total-set"), -1, "");
    }
    if (!mark.decided()) {
      return open(result.awaitsMarking());
    }
    boolean scored =
        mark.status() == Status.GRADED || mark.status() == Status.NEEDS_REVIEW || mark.score() > 0;
    return scored ? cell(mark.score(), mark.maxScore()) : cell(mark.status());
  }

  private Cell cell(Status status) {
    return new Cell(
        messages.text("result.status." + status.id()),
        status == Status.NEEDS_REVIEW ? -2 : -1,
        status.id());
  }

  private static Cell cell(double points, double max) {
    Score score = Score.of(points, max);
    return new Cell(score.earned(), score.max(), max > 0 ? points / max : 0, score.level());
  }
}
