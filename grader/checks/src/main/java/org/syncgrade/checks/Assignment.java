package org.syncgrade.checks;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * One exercise: what a solution implements, what it may use, and how it is checked.
 *
 * @param <S> the interface that a solution implements
 * @param constructor the parameter types of the constructor that a solution must have
 * @param criteria all that a solution is judged on
 * @param scenarios makes the scenarios, which only a worker needs
 */
public record Assignment<S>(
    String id,
    Class<? super S> type,
    List<Class<?>> constructor,
    Set<ApiGroup> allowed,
    Set<Criterion> criteria,
    Supplier<List<Scenario<S>>> scenarios) {

  /** Starts an assignment with a constructor of these types, and the criteria that all have. */
  public static <S> Assignment<S> of(String id, Class<? super S> type, Class<?>... constructor) {
    Set<Criterion> common =
        EnumSet.of(
            Criterion.ALLOWED_API,
            Criterion.BASICS,
            Criterion.SAFETY,
            Criterion.PROGRESS,
            Criterion.RACE_FREE,
            Criterion.LINEARIZABLE,
            Criterion.STRESS);
    return new Assignment<S>(id, type, List.of(constructor), Set.of(), common, List::of);
  }

  /** Sets what a solution may use, and with it the criteria that follow from that. */
  public Assignment<S> mayUse(ApiGroup first, ApiGroup... rest) {
    Set<ApiGroup> groups = EnumSet.of(first, rest);
    Assignment<S> next = new Assignment<S>(id, type, constructor, groups, criteria, scenarios);
    if (groups.contains(ApiGroup.MONITOR) || groups.contains(ApiGroup.PARK)) {
      next = next.judgedOn(Criterion.SPURIOUS_WAKEUPS);
    }
    return next.simulated() ? next.without(Criterion.LINEARIZABLE, Criterion.STRESS) : next;
  }

  /** Adds further criteria. */
  public Assignment<S> judgedOn(Criterion... further) {
    Set<Criterion> all = EnumSet.copyOf(criteria);
    all.addAll(List.of(further));
    return new Assignment<S>(id, type, constructor, allowed, all, scenarios);
  }

  /** Drops criteria that make no sense here. */
  public Assignment<S> without(Criterion... dropped) {
    Set<Criterion> rest = EnumSet.copyOf(criteria);
    List.of(dropped).forEach(rest::remove);
    return new Assignment<S>(id, type, constructor, allowed, rest, scenarios);
  }

  /** Sets the scenarios, smallest first: a student sees the first counterexample. */
  public Assignment<S> checkedBy(Supplier<List<Scenario<S>>> checks) {
    return new Assignment<S>(id, type, constructor, allowed, criteria, checks);
  }

  /** Tells whether solutions run on the simulated machine. */
  public boolean simulated() {
    return allowed.contains(ApiGroup.CPU) || allowed.contains(ApiGroup.TASK);
  }

  /** Returns the name of the starter's class, such as {@code MyBoundedTasLock}. */
  public String starterClass() {
    return Arrays.stream(id.split("-"))
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(Collectors.joining("", "My", ""));
  }
}
