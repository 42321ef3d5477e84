package org.syncgrade.app.worker;

import java.util.List;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.worker.compile.Found;
import org.syncgrade.app.worker.compile.Outcome;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Exploration;
import org.syncgrade.judge.verdict.Judgement;

/** What a worker sends back. Each job ends with {@link Done}. */
public sealed interface Reply {
  /** The assignments that were found. */
  record Located(Found found) implements Reply {}

  /** There is nothing to judge. */
  record Unanswered(Outcome.Unanswered why) implements Reply {}

  /** The answer compiled, and judging begins. */
  record Compiled(Answer answer, List<Message> hints) implements Reply {}

  /** One verdict. */
  record Judged(Judgement judgement) implements Reply {}

  /** All that the search of a whole program came to. */
  record Explored(Exploration exploration) implements Reply {}

  /** An assignment's folder is sound. */
  record Built(OwnAssignment assignment) implements Reply {}

  /**
   * An assignment's folder has a mistake, so no verdict of this job counts.
   *
   * @param why its first argument is the place within the folder
   */
  record Broken(String assignment, Message why) implements Reply {}

  /**
   * The job is over.
   *
   * @param failure what the grader threw, or empty
   * @param spent whether this worker must be replaced
   */
  record Done(String failure, boolean spent) implements Reply {}
}
