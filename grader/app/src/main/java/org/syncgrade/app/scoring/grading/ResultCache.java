package org.syncgrade.app.scoring.grading;

import java.util.Optional;
import java.util.function.Supplier;
import org.syncgrade.app.course.rubric.ScoringRules;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.worker.Job;
import org.syncgrade.app.worker.Reply;
import org.syncgrade.app.worker.compile.Found;

/** Spares a grader the work that it has done before. */
public interface ResultCache {
  /** Remembers nothing. */
  ResultCache NONE = new ResultCache() {};

  /** Returns what {@code job} finds, which {@code work} works out. */
  default Found found(Job.Find job, Supplier<Found> work) {
    return work.get();
  }

  /**
   * Returns the result of {@code job} under {@code terms}.
   *
   * @param compile finds the answer without judging it
   * @param judge works out the result
   */
  default AssignmentResult result(
      Job.Grade job,
      ScoringRules terms,
      Supplier<Optional<Reply.Compiled>> compile,
      Supplier<AssignmentResult> judge) {
    return judge.get();
  }
}
