package org.syncgrade.app.course.rubric;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.syncgrade.app.result.Role;
import org.syncgrade.checks.Criterion;
import org.syncgrade.judge.request.JudgeOptions;

/**
 * What a rubric says about one assignment.
 *
 * @param points the maximum, which the stakes add up to exactly
 * @param stakes the criteria that are not switched off, in the order of a report
 * @param prerequisites for a criterion, those that must hold before it earns anything
 */
public record ScoringRules(
    double points,
    Map<Criterion, Stake> stakes,
    Map<Criterion, List<Criterion>> prerequisites,
    JudgeOptions options) {

  /** How one criterion counts, and for how much. */
  public record Stake(Role role, double points) {}

  /** Returns terms under which one criterion is judged as these options say, for no points. */
  public static ScoringRules unscored(Criterion criterion, JudgeOptions options) {
    JudgeOptions narrowed =
        new JudgeOptions(
            Set.of(criterion),
            options.allowed(),
            options.alsoAllowed(),
            options.forbidden(),
            options.fifoSemaphores(),
            options.seed(),
            options.budget());
    return new ScoringRules(0, Map.of(criterion, new Stake(Role.ADVISORY, 0)), Map.of(), narrowed);
  }
}
