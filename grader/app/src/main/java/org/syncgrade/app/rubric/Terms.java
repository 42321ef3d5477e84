package org.syncgrade.app.rubric;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.syncgrade.app.result.Role;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.judge.JudgeOptions;

/**
 * What a rubric says about one assignment.
 *
 * @param points the maximum, which the stakes add up to exactly
 * @param stakes the criteria that are not switched off, in the order of a report
 * @param prerequisites for a criterion, those that must hold before it earns anything
 */
public record Terms(
    double points,
    Map<Criterion, Stake> stakes,
    Map<Criterion, List<Criterion>> prerequisites,
    JudgeOptions options) {

  /** How one criterion counts, and for how much. */
  public record Stake(Role role, double points) {}

  /** Returns terms under which every criterion of the options is shown, and none is scored. */
  public static Terms unscored(JudgeOptions options) {
    Map<Criterion, Stake> stakes = new EnumMap<>(Criterion.class);
    options.criteria().forEach(criterion -> stakes.put(criterion, new Stake(Role.ADVISORY, 0)));
    return new Terms(0, stakes, Map.of(), options);
  }

  /** Returns these terms with every other criterion off, for when only the verdicts matter. */
  public Terms only(Set<Criterion> kept) {
    Map<Criterion, Stake> rest = new EnumMap<>(stakes);
    rest.keySet().retainAll(kept);
    JudgeOptions fewer =
        new JudgeOptions(
            Set.copyOf(rest.keySet()),
            options.allowed(),
            options.alsoAllowed(),
            options.forbidden(),
            options.fifoSemaphores(),
            options.seed(),
            options.budget());
    return new Terms(
        rest.values().stream().mapToDouble(Stake::points).sum(), rest, Map.of(), fewer);
  }
}
