package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.syncgrade.api.Demand;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/**
 * Several semaphores that are taken all at once. The state is their values.
 *
 * <p>A call's arguments are {@link Demand}s, or ids, which stand for one permit each.
 */
record Demands(List<Integer> initial) implements Specification<List<Integer>> {
  /** Starts a scenario whose solution is constructed from the semaphores' values. */
  static <S> Scenario<S> scenario(Scenario.Kind kind, String name, int... values) {
    Demands specification = new Demands(Arrays.stream(values).boxed().toList());
    return Scenario.of(kind, Arrays.toString(values) + " " + name, specification, (Object) values);
  }

  @Override
  public List<Effect<List<Integer>>> effects(List<Integer> values, Attempt attempt) {
    boolean takes = attempt.call().name().startsWith("acquire");
    if (takes && unmet(values, attempt).isPresent()) {
      return Effect.waits();
    }
    List<Integer> next = new ArrayList<>(values);
    demands(attempt)
        .forEach(d -> next.set(d.id(), next.get(d.id()) + (takes ? -1 : 1) * d.amount()));
    return Effect.done(List.copyOf(next));
  }

  @Override
  public Message whyNot(List<Integer> values, Attempt attempt) {
    Demand unmet = unmet(values, attempt).orElseThrow();
    return Message.of(
        "rule.demand",
        attempt.threadName(),
        attempt.call(),
        unmet.id(),
        values.get(unmet.id()),
        unmet.threshold());
  }

  private static Optional<Demand> unmet(List<Integer> values, Attempt attempt) {
    return demands(attempt).filter(d -> values.get(d.id()) < d.threshold()).findFirst();
  }

  private static Stream<Demand> demands(Attempt attempt) {
    return attempt.call().args().stream()
        .map(arg -> arg instanceof Demand demand ? demand : new Demand((Integer) arg, 1, 1));
  }
}
