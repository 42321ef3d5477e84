package org.syncgrade.app.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.syncgrade.app.intake.match.Match;
import org.syncgrade.app.result.AssignmentResult;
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
  }

  /** The concerns of one kind. */
  record Heading(String title, List<Item> items) {}

  /** One sentence, and all the students that it is true of. */
  record Item(String what, List<StudentLink> students) {}

  record Row(
      String key,
      String name,
      String href,
      Cell total,
      String max,
      List<Cell> cells,
      String lost,
      String handIn,
      String files,
      String match) {}

  /** A score, or the status that stands in its place and is sorted before any score. */
  record Cell(String text, String order, String level) {}

  private final ClassOutcome outcome;
  private final Messages messages;
  private final FailureGrid failures = new FailureGrid();
  private final Mistakes mistakes = new Mistakes();
  private final Map<String, StudentLink> links = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();

  ClassPage(ClassOutcome outcome, Messages messages) {
    this.outcome = outcome;
    this.messages = messages;
  }

  void add(Grade grade, StudentResult result) {
    StudentLink link = StudentLink.to(grade);
    links.put(grade.key(), link);
    for (AssignmentResult assignment : result.assignments()) {
      failures.add(assignment);
      mistakes.add(link, assignment);
    }
    rows.add(
        new Row(
            grade.key(),
            grade.candidate().name(),
            link.href(),
            grade.decided()
                ? cell(grade.score(), grade.maxScore())
                : open(result.assignments().stream().anyMatch(AssignmentResult::awaitsMarking)),
            grade.decided() ? Points.text(grade.maxScore()) : "",
            outcome.assignments().stream()
                .map(
                    id ->
                        grade
                            .mark(id)
                            .map(mark -> cell(mark, result.assignment(id).orElseThrow()))
                            .orElse(new Cell("", "-3", "")))
                .toList(),
            lost(result),
            grade.candidate().handIn(),
            link.href().replace(ClassReport.FEEDBACK, ClassOutcome.FILES + "/"),
            match(grade.candidate().match())));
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
                        entry.getValue().stream()
                            .filter(links::containsKey)
                            .map(links::get)
                            .toList()))
            .toList());
  }

  private String match(Match match) {
    return switch (match.kind()) {
      case OWN, TEAM ->
          match.reasons().stream().map(messages::text).collect(Collectors.joining(", "));
      case SETTLED, UNMATCHED, NOBODY -> messages.text("match.kind." + match.kind().id());
      case NO_LIST, NO_HAND_IN -> "";
    };
  }

  private Cell open(boolean unmarked) {
    return unmarked
        ? new Cell(messages.text("marking.status"), "-2", Status.NEEDS_REVIEW.id())
        : cell(Status.NEEDS_REVIEW);
  }

  private String lost(StudentResult result) {
    return result.assignments().stream()
        .flatMap(assignment -> assignment.criteria().stream())
        .filter(criterion -> criterion.verdict() == Verdict.FAIL)
        .map(criterion -> Names.criterion(criterion.id(), messages))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /** An override gives points to work of any status. */
  private Cell cell(Mark mark, AssignmentResult result) {
    if (result.replaced() == Marking.Replaced.TOTAL) {
      return new Cell(messages.text("html.total-set"), "-1", "");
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
        status == Status.NEEDS_REVIEW ? "-2" : "-1",
        status.id());
  }

  private static Cell cell(double points, double max) {
    Score score = Score.of(points, max);
    return new Cell(score.earned(), score.earned(), score.level());
  }
}
