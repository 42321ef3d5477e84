package org.syncgrade.app.scoring.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.match.Match;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Marking;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.gradebook.Adjustment;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.Concern;
import org.syncgrade.app.scoring.gradebook.Grade;
import org.syncgrade.app.scoring.gradebook.Lateness;
import org.syncgrade.app.scoring.gradebook.Mark;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Verdict;

/**
 * A student's grade, and their result with the same figures.
 *
 * @param concerns what the marks and overrides leave for the instructor to look at
 */
public record FinalGrade(Grade grade, StudentResult result, List<Concern> concerns) {
  /**
   * Applies the marks, the overrides and the late penalty to what the grader found.
   *
   * @param earlier notes for the student that come before those on the figures
   */
  public static FinalGrade of(
      Candidate candidate,
      StudentResult graded,
      List<MarkingEntry> entries,
      List<Adjustment> adjustments,
      List<Message> earlier,
      Rubric rubric) {
    boolean needsMarker =
        candidate.sender() != null && candidate.match().kind() != Match.Kind.NOBODY;
    List<AssignmentResult> marked =
        graded.assignments().stream()
            .map(new MarkedAssignment(rubric, needsMarker, entries, adjustments)::of)
            .toList();
    double unadjusted =
        graded.assignments().stream()
            .map(new MarkedAssignment(rubric, needsMarker, entries, List.of())::of)
            .mapToDouble(AssignmentResult::score)
            .sum();
    Stream<Message> comments =
        entries.stream()
            .filter(entry -> entry.criterion().isEmpty())
            .map(
                entry ->
                    Message.of(
                        entry.assignment().isEmpty() ? "grades.comment-total" : "grades.comment",
                        entry.comment(),
                        entry.assignment()));
    boolean unread = graded.notes().contains(Message.of(StudentResult.UNREAD));
    Grade grade =
        Grade.settle(
                candidate,
                marked.stream().map(Mark::of).toList(),
                unread,
                adjustments,
                new Lateness(rubric.late()))
            .after(
                marked.stream().mapToDouble(AssignmentResult::score).sum() - unadjusted,
                Stream.concat(earlier.stream(), comments).toList());
    List<AssignmentResult> settled =
        marked.stream()
            .map(it -> withFinalScore(it, grade.mark(it.id()).orElseThrow(), adjustments))
            .toList();
    StudentResult result =
        new StudentResult(
            graded.schema(),
            graded.version(),
            graded.rubricHash(),
            candidate.key(),
            grade.score(),
            grade.maxScore(),
            Stream.concat(graded.notes().stream(), grade.notes().stream()).toList(),
            settled);
    return new FinalGrade(grade, result, concerns(grade, settled, adjustments));
  }

  /** Whether something that the grader left open is still not settled. */
  public boolean isUndecidedByGrader() {
    return !grade.decided()
        && (result.notes().contains(Message.of(StudentResult.UNREAD))
            || result.assignments().stream()
                .anyMatch(
                    it ->
                        it.status() == Status.NEEDS_REVIEW
                            && (!it.awaitsMarking()
                                || it.criteria().isEmpty()
                                || it.criteria().stream()
                                    .anyMatch(
                                        criterion ->
                                            criterion.scored()
                                                && criterion.verdict() == Verdict.INCONCLUSIVE))));
  }

  private static AssignmentResult withFinalScore(
      AssignmentResult result, Mark mark, List<Adjustment> adjustments) {
    Marking.Replaced replaced =
        isReplaced("", adjustments)
            ? Marking.Replaced.TOTAL
            : isReplaced(result.id(), adjustments)
                ? Marking.Replaced.ASSIGNMENT
                : Marking.Replaced.NONE;
    if (replaced == Marking.Replaced.NONE && mark.score() == result.score()) {
      return result;
    }
    Message why = result.message();
    boolean outdated =
        replaced != Marking.Replaced.NONE
            && why != null
            && why.key().matches("score\\.(gate|undecided)|marking\\.gate");
    return result.marked(
        replaced != Marking.Replaced.NONE && result.status() == Status.NEEDS_REVIEW
            ? Status.GRADED
            : result.status(),
        mark.score(),
        mark.maxScore(),
        outdated ? null : why,
        new Marking(
            result.marking() == null ? result.score() : result.marking().graderScore(),
            replaced,
            result.manual()));
  }

  private static boolean isReplaced(String assignment, List<Adjustment> adjustments) {
    return adjustments.stream().anyMatch(it -> it.isAbout(assignment) && it.score() != null);
  }

  private static List<Concern> concerns(
      Grade grade, List<AssignmentResult> results, List<Adjustment> adjustments) {
    List<Concern> concerns = new ArrayList<>();
    String key = grade.key();
    List<Message> ranges = new ArrayList<>();
    for (AssignmentResult result : results) {
      if (result.awaitsMarking()) {
        String open =
            result.manual().stream()
                .filter(it -> it.verdict() == Verdict.INCONCLUSIVE)
                .map(Marking.Manual::id)
                .collect(Collectors.joining(", "));
        concerns.add(Concern.about(key, Concern.Kind.UNMARKED, "marking.open", result.id(), open));
      }
      for (CriterionResult criterion : result.criteria()) {
        Message why = criterion.message();
        if (!grade.decided() && why != null && why.key().equals("score.never-judged")) {
          concerns.add(new Concern(Concern.Kind.NEEDS_REVIEW, List.of(key), why));
        }
        above(
            result.id() + " / " + criterion.id().id(),
            criterion.points(),
            criterion.maxPoints(),
            ranges);
      }
      result
          .manual()
          .forEach(it -> above(result.id() + " / " + it.id(), it.points(), it.maxPoints(), ranges));
      above(result.id(), result.score(), result.maxScore(), ranges);
    }
    if (ranges.isEmpty() && grade.score() > grade.maxScore()) {
      ranges.add(
          Message.of(
              "grades.above-total", Points.text(grade.score()), Points.text(grade.maxScore())));
    }
    for (Adjustment adjustment : adjustments) {
      if (adjustment.score() != null && adjustment.score().value() < 0) {
        ranges.add(Message.of("grades.below", Points.text(adjustment.score().value())));
      }
      if (!adjustment.assignment().isEmpty()
          && results.stream().noneMatch(result -> isFor(adjustment, result))) {
        concerns.add(
            Concern.about(
                key,
                Concern.Kind.OTHER,
                "grades.override-unused",
                (adjustment.assignment() + " " + adjustment.criterion()).strip()));
      }
    }
    ranges.forEach(
        range -> concerns.add(new Concern(Concern.Kind.OUT_OF_RANGE, List.of(key), range)));
    return concerns;
  }

  private static boolean isFor(Adjustment adjustment, AssignmentResult result) {
    Stream<String> criteria =
        Stream.concat(
            result.criteria().stream().map(it -> it.id().id()),
            result.manual().stream().map(Marking.Manual::id));
    return result.id().equals(adjustment.assignment())
        && (adjustment.criterion().isEmpty() || criteria.anyMatch(adjustment.criterion()::equals));
  }

  private static void above(String what, double points, double maximum, List<Message> ranges) {
    if (points > maximum) {
      ranges.add(Message.of("grades.above", Points.text(points), Points.text(maximum), what));
    }
  }
}
