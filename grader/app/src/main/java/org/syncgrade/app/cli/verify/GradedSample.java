package org.syncgrade.app.cli.verify;

import java.util.List;
import java.util.Optional;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Status;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.crosscheck.CrossChecks;
import org.syncgrade.judge.verdict.Verdict;

/** A specimen, and what the grader made of it. */
record GradedSample(ReferenceSolution specimen, AssignmentResult result) {
  /** Returns the criteria that failed. */
  List<Criterion> lost() {
    return with(Verdict.FAIL).stream().map(CriterionResult::id).toList();
  }

  /** Returns the verdicts that the specimen's label contradicts. Undecided is never right. */
  List<CriterionResult> surprises() {
    return result.criteria().stream().filter(this::isSurprise).toList();
  }

  /** Tells whether verdicts and score are those that the specimen must get. */
  boolean asExpected() {
    boolean score =
        switch (specimen.kind()) {
          case RIGHT -> result.score() == result.maxScore();
          case WRONG -> true;
          case STARTER -> result.score() == 0;
        };
    return score && result.status() == Status.GRADED && surprises().isEmpty();
  }

  /** Returns a criterion that the grader could not decide. */
  Optional<CriterionResult> undecided() {
    return with(Verdict.INCONCLUSIVE).stream().findFirst();
  }

  private boolean isSurprise(CriterionResult criterion) {
    if (specimen.loses().contains(criterion.id())) {
      return criterion.verdict() != Verdict.FAIL;
    }
    return switch (criterion.verdict()) {
      case PASS -> false;
      case FAIL -> specimen.kind() != ReferenceSolution.Kind.STARTER;
      case SKIPPED ->
          specimen.kind() == ReferenceSolution.Kind.RIGHT
              && !CrossChecks.doNotApply(criterion.judgement());
      case INCONCLUSIVE -> true;
    };
  }

  private List<CriterionResult> with(Verdict verdict) {
    return result.criteria().stream().filter(it -> it.verdict() == verdict).toList();
  }
}
