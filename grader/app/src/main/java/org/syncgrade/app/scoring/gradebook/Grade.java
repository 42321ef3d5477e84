package org.syncgrade.app.scoring.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Status;
import org.syncgrade.engine.trace.Message;

/**
 * One student's grade, after lateness and the instructor's overrides.
 *
 * @param marks one for each assignment, after the overrides of that assignment
 * @param decided false if {@code score} holds only the certain points, and must be shown blank
 * @param adjusted what all overrides together changed
 * @param notes how {@code score} comes to differ from the grader's; the student may see these
 */
public record Grade(
    Candidate candidate,
    List<Mark> marks,
    double score,
    double maxScore,
    boolean decided,
    double latePenalty,
    double adjusted,
    List<Message> notes) {
  private static final List<Status> WORST_FIRST =
      List.of(Status.NEEDS_REVIEW, Status.REFUSED, Status.COMPILE_ERROR, Status.GRADED);

  /**
   * Applies the overrides of single assignments, then the late penalty, then those of the total.
   *
   * @param unread whether the grader failed before it knew what to grade
   */
  public static Grade settle(
      Candidate candidate,
      List<Mark> given,
      boolean unread,
      List<Adjustment> adjustments,
      Lateness lateness) {
    List<Mark> marks = new ArrayList<>(given);
    List<Message> notes = new ArrayList<>();
    for (Adjustment adjustment : adjustments) {
      marks.replaceAll(mark -> mark.after(adjustment));
      notes.addAll(describe(adjustment));
    }
    double maxScore = Points.round(marks.stream().mapToDouble(Mark::maxScore).sum());
    double earned = sum(marks);
    Optional<Lateness.Charge> charge = lateness.charge(candidate.timing(), adjustments, maxScore);
    double penalty =
        Points.round(Math.min(earned, charge.map(Lateness.Charge::points).orElse(0.0)));
    charge.ifPresent(it -> notes.add(describe(it, penalty)));
    double score = Points.round(earned - penalty);
    boolean decided = !unread && marks.stream().allMatch(Mark::decided);
    for (Adjustment adjustment : adjustments) {
      if (adjustment.assignment().isEmpty()) {
        score = adjustment.applyTo(score, maxScore);
        decided |= adjustment.score() != null;
      }
    }
    return new Grade(
        candidate,
        List.copyOf(marks),
        score,
        maxScore,
        decided,
        penalty,
        Points.round(score + penalty - sum(given)),
        List.copyOf(notes));
  }

  /** Whether the students' totals are out of different assignments, and so cannot be compared. */
  public static boolean coverDifferentWork(List<Grade> grades) {
    return grades.stream()
            .map(grade -> grade.marks.stream().map(Mark::assignment).collect(Collectors.toSet()))
            .distinct()
            .count()
        > 1;
  }

  /** Returns the student's id, else the name of their entry. */
  public String key() {
    return candidate.key();
  }

  /** Returns the status that most needs a look. It is missing only if everything is. */
  public Status status() {
    return WORST_FIRST.stream()
        .filter(
            status ->
                status == Status.NEEDS_REVIEW
                    ? !decided
                    : marks.stream().anyMatch(mark -> mark.status() == status))
        .findFirst()
        .orElse(
            marks.stream().allMatch(mark -> mark.status() == Status.MISSING)
                ? Status.MISSING
                : Status.GRADED);
  }

  /** Finds the mark for one assignment. */
  public Optional<Mark> mark(String assignment) {
    return marks.stream().filter(mark -> mark.assignment().equals(assignment)).findFirst();
  }

  /**
   * Returns the same grade with what was settled before it.
   *
   * @param points what the overrides of single criteria changed
   * @param earlier notes that come before its own
   */
  public Grade after(double points, List<Message> earlier) {
    return new Grade(
        candidate,
        marks,
        score,
        maxScore,
        decided,
        latePenalty,
        Points.round(adjusted + points),
        Stream.concat(earlier.stream(), notes.stream()).toList());
  }

  /** Whether it is a 0 only because no hand-in was found. */
  boolean isForAbsence() {
    return candidate.sender() == null
        && score == 0
        && notes.stream().noneMatch(note -> note.key().startsWith("grades.set"));
  }

  /**
   * Returns a mark with its share of whatever changed the total, so that the shares add up to it.
   */
  double share(Mark mark) {
    double earned = sum(marks);
    if (score < earned) {
      return mark.score() * score / earned;
    }
    return mark.score() + (maxScore == 0 ? 0 : (score - earned) * mark.maxScore() / maxScore);
  }

  private static double sum(List<Mark> marks) {
    return Points.round(marks.stream().mapToDouble(Mark::score).sum());
  }

  private static Message describe(Lateness.Charge charge, double penalty) {
    return charge
        .late()
        .map(late -> late.plusSeconds(59))
        .map(
            late ->
                Message.of(
                    "grades.late-by",
                    late.toDays(),
                    late.toHoursPart(),
                    late.toMinutesPart(),
                    Points.text(penalty)))
        .orElse(Message.of("grades.late", Points.text(penalty)));
  }

  private static List<Message> describe(Adjustment adjustment) {
    String scope = adjustment.assignment().isEmpty() ? "-total" : "";
    String what =
        adjustment.assignment()
            + (adjustment.criterion().isEmpty() ? "" : " / " + adjustment.criterion());
    List<Message> notes = new ArrayList<>();
    Amount score = adjustment.score();
    Amount add = adjustment.add();
    if (score != null) {
      boolean verdict =
          !adjustment.criterion().isEmpty()
              && score.percent()
              && (score.value() == 0 || score.value() == 100);
      notes.add(
          Message.of(
              verdict
                  ? (score.value() == 0 ? "grades.set-fail" : "grades.set-pass")
                  : "grades.set" + scope,
              score.text(),
              adjustment.reason(),
              what));
    }
    if (add != null) {
      notes.add(
          Message.of(
              "grades.adjusted" + scope,
              (add.value() > 0 ? "+" : "") + add.text(),
              adjustment.reason(),
              what));
    }
    if (score == null && add == null && adjustment.extension().isEmpty()) {
      notes.add(Message.of("grades.comment" + scope, adjustment.reason(), what));
    }
    if (!adjustment.extension().isEmpty()) {
      String key =
          adjustment.extension().equals(Adjustment.WAIVED) ? "grades.waived" : "grades.extension";
      notes.add(Message.of(key, adjustment.extension(), adjustment.reason()));
    }
    return notes;
  }
}
