package org.syncgrade.app.scoring.marking;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.syncgrade.app.course.rubric.ManualCriterion;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Marking;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Role;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.scoring.gradebook.Adjustment;
import org.syncgrade.app.scoring.gradebook.Amount;
import org.syncgrade.app.scoring.grading.Scoring;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Verdict;

/** Adds the manual criteria, and the overrides of single criteria, to one assignment's result. */
final class MarkedAssignment {
  private final Rubric rubric;
  private final boolean needsMarker;
  private final List<MarkingEntry> entries;
  private final List<Adjustment> adjustments;

  /** Without a hand-in there is nothing to mark, so {@code needsMarker} is false. */
  MarkedAssignment(
      Rubric rubric,
      boolean needsMarker,
      List<MarkingEntry> entries,
      List<Adjustment> adjustments) {
    this.rubric = rubric;
    this.needsMarker = needsMarker;
    this.entries = entries;
    this.adjustments = adjustments;
  }

  AssignmentResult of(AssignmentResult graded) {
    AssignmentResult ruled = overruled(graded);
    List<Marking.Manual> manual =
        rubric.manual(graded.id()).stream().map(it -> manual(graded.id(), it)).toList();
    if (manual.isEmpty() && ruled.equals(graded)) {
      return graded;
    }
    double maxScore = Points.round(ruled.maxScore() + rubric.manualPoints(graded.id()));
    Optional<Marking.Manual> gate =
        manual.stream().filter(it -> it.verdict() == Verdict.FAIL).findFirst();
    if (gate.isPresent()) {
      return forfeited(ruled)
          .marked(
              ruled.status() == Status.NEEDS_REVIEW ? Status.GRADED : ruled.status(),
              0,
              maxScore,
              Message.of("score.gate", gate.get().id()),
              new Marking(
                  graded.score(),
                  Marking.Replaced.NONE,
                  manual.stream().map(MarkedAssignment::forfeited).toList()));
    }
    Marking marking = new Marking(graded.score(), Marking.Replaced.NONE, manual);
    Message why = ruled.message();
    if (why != null && why.key().equals("score.gate") && !manual.isEmpty()) {
      why = new Message("marking.gate", why.args());
    }
    double score =
        Points.round(ruled.score() + manual.stream().mapToDouble(Marking.Manual::points).sum());
    return ruled.marked(
        marking.isAwaited() ? Status.NEEDS_REVIEW : ruled.status(), score, maxScore, why, marking);
  }

  private AssignmentResult overruled(AssignmentResult graded) {
    Map<Criterion, Scoring.Ruling> rulings = new EnumMap<>(Criterion.class);
    for (CriterionResult criterion : graded.criteria()) {
      Verdict verdict = criterion.verdict();
      // A pass is worth its points again if another override lifts the gate that took them.
      double points = verdict == Verdict.PASS ? criterion.maxPoints() : criterion.points();
      for (Adjustment adjustment : about(graded.id(), criterion.id().id())) {
        points = adjustment.applyTo(points, criterion.maxPoints());
        Amount score = adjustment.score();
        if (score != null) {
          verdict = score.isAllOf(criterion.maxPoints()) ? Verdict.PASS : Verdict.FAIL;
        }
        rulings.put(
            criterion.id(),
            new Scoring.Ruling(
                verdict, points, Message.of("marking.settled", adjustment.reason())));
      }
    }
    return rulings.isEmpty()
        ? graded
        : Scoring.overrule(graded, rubric.termsFor(rubric.syllabus().byId(graded.id())), rulings);
  }

  private Marking.Manual manual(String assignment, ManualCriterion criterion) {
    Optional<MarkingEntry> entry =
        entries.stream().filter(it -> it.isFor(assignment, criterion.id())).findFirst();
    Amount given = entry.map(MarkingEntry::points).orElse(null);
    double points = given == null ? 0 : given.of(criterion.points());
    for (Adjustment adjustment : about(assignment, criterion.id())) {
      points = adjustment.applyTo(points, criterion.points());
      given = adjustment.score() == null ? given : adjustment.score();
    }
    Verdict verdict;
    if (given == null) {
      verdict = needsMarker ? Verdict.INCONCLUSIVE : Verdict.SKIPPED;
    } else {
      verdict = criterion.gate() && given.value() <= 0 ? Verdict.FAIL : Verdict.PASS;
    }
    return new Marking.Manual(
        criterion.id(),
        criterion.title(),
        criterion.gate() ? Role.GATE : Role.SCORED,
        verdict,
        points,
        criterion.points(),
        entry.map(MarkingEntry::comment).orElse(""));
  }

  private List<Adjustment> about(String assignment, String criterion) {
    return adjustments.stream()
        .filter(
            it ->
                it.assignment().equals(assignment)
                    && it.criterion().equals(criterion)
                    && (it.score() != null || it.add() != null))
        .toList();
  }

  private static AssignmentResult forfeited(AssignmentResult result) {
    List<CriterionResult> criteria =
        result.criteria().stream()
            .map(it -> CriterionResult.of(it.judgement(), it.role(), 0, it.maxPoints()))
            .toList();
    return new AssignmentResult(
        result.id(),
        result.status(),
        0,
        result.maxScore(),
        result.message(),
        result.hints(),
        result.compileErrors(),
        criteria,
        result.answer());
  }

  private static Marking.Manual forfeited(Marking.Manual it) {
    return new Marking.Manual(
        it.id(),
        it.title(),
        it.role(),
        it.verdict() == Verdict.INCONCLUSIVE ? Verdict.SKIPPED : it.verdict(),
        0,
        it.maxPoints(),
        it.comment());
  }
}
