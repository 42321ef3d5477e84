package org.syncgrade.judge.request;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;

/**
 * The part of a rubric that can change a verdict.
 *
 * @param criteria those to report; the ones that the cross-checks depend on are reported regardless
 * @param allowed the groups that a solution may use
 * @param alsoAllowed further JDK classes, or members as {@code Class#name}, by full name
 * @param forbidden JDK classes or members that are refused although their group is allowed
 * @param fifoSemaphores whether every {@code Semaphore} is taken to be fair
 * @param budget the size of the search, in percent of the default
 */
public record JudgeOptions(
    Set<Criterion> criteria,
    Set<ApiGroup> allowed,
    List<String> alsoAllowed,
    List<String> forbidden,
    boolean fifoSemaphores,
    long seed,
    int budget) {

  /** Returns the options under which the assignment is judged as its handout says. */
  public static JudgeOptions defaults(Assignment<?> assignment) {
    return new JudgeOptions(
        assignment.criteria(), assignment.allowed(), List.of(), List.of(), false, 1, 100);
  }

  /**
   * Returns an assignment's criteria. A rubric that allows waiting adds {@code spurious-wakeups}.
   */
  public static Set<Criterion> criteriaOf(
      Assignment<?> assignment, Set<ApiGroup> allowed, Collection<String> alsoAllowed) {
    Set<ApiGroup> waiting = Set.of(ApiGroup.MONITOR, ApiGroup.PARK);
    boolean mayWait =
        !Collections.disjoint(allowed, waiting)
            || alsoAllowed.stream()
                .anyMatch(name -> name.matches("java\\.lang\\.Object(#wait)?|.*\\.locks\\..*"));
    return mayWait && Collections.disjoint(assignment.allowed(), waiting)
        ? assignment.judgedOn(Criterion.SPURIOUS_WAKEUPS).criteria()
        : assignment.criteria();
  }
}
