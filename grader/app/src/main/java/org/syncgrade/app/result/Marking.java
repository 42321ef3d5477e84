package org.syncgrade.app.result;

import java.util.List;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Verdict;

/**
 * What a person added to the grader's result of one assignment.
 *
 * @param graderScore what the grader alone gave
 * @param replaced whose score the instructor set outright, so that the criteria no longer add up
 * @param manual the criteria that a person marks
 */
public record Marking(double graderScore, Replaced replaced, List<Manual> manual) {
  /** Which score an override replaced. */
  public enum Replaced {
    NONE,
    ASSIGNMENT,
    TOTAL
  }

  /**
   * One manual criterion.
   *
   * @param verdict inconclusive until it is marked, failed for a gate that does not hold, and
   *     skipped if nobody needs to mark it
   * @param comment the marker's, or empty
   */
  public record Manual(
      String id,
      Message title,
      Role role,
      Verdict verdict,
      double points,
      double maxPoints,
      String comment) {}

  /** Whether the grade waits for a marker. */
  public boolean isAwaited() {
    return replaced == Replaced.NONE
        && manual.stream().anyMatch(it -> it.verdict() == Verdict.INCONCLUSIVE);
  }
}
