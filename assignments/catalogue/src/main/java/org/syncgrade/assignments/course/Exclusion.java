package org.syncgrade.assignments.course;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/**
 * Resources that have one holder each. The state says who holds which.
 *
 * @param taking the method that waits for its resources; any other gives its resources back
 * @param resources the numbers of the resources that a call concerns
 * @param message the key of a sentence about the intruder, its call, the holder and the resource
 */
record Exclusion(String taking, Function<Call<?>, List<Integer>> resources, String message)
    implements Specification<Map<Integer, String>> {

  /** One critical section for each instance of the solution. */
  static Exclusion ofLock(String taking) {
    return new Exclusion(taking, call -> List.of(call.instance()), "rule.exclusion");
  }

  @Override
  public Map<Integer, String> initial() {
    return Map.of();
  }

  @Override
  public List<Effect<Map<Integer, String>>> effects(Map<Integer, String> holders, Attempt attempt) {
    List<Integer> wanted = resources.apply(attempt.call());
    if (!attempt.call().is(taking)) {
      return Effect.done(Immutable.changed(holders, next -> wanted.forEach(next::remove)));
    }
    return wanted.stream().anyMatch(holders::containsKey)
        ? Effect.waits()
        : Effect.done(
            Immutable.changed(
                holders,
                next -> wanted.forEach(resource -> next.put(resource, attempt.threadName()))));
  }

  @Override
  public Message whyNot(Map<Integer, String> holders, Attempt attempt) {
    int taken =
        resources.apply(attempt.call()).stream()
            .filter(holders::containsKey)
            .findFirst()
            .orElseThrow();
    return Message.of(
        message, attempt.threadName(), attempt.call(), requireNonNull(holders.get(taken)), taken);
  }
}
