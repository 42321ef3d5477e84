package org.syncgrade.judge.verdict;

import java.util.List;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

/**
 * What kept code from being searched, or from being searched enough.
 *
 * @param lines the student's lines that it concerns
 */
public record Obstacle(Message reason, List<TraceStep> lines) {
  /** Describes one that concerns no line. */
  public static Obstacle of(String key, Object... args) {
    return new Obstacle(Message.of(key, args), List.of());
  }

  /** Returns the verdict on a criterion that it leaves open. */
  public Judgement judgement(Criterion criterion) {
    return new Judgement(
        criterion, Verdict.INCONCLUSIVE, List.of(), reason, List.of(), lines, null);
  }
}
