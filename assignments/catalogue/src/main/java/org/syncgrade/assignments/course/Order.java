package org.syncgrade.assignments.course;

import java.util.function.BiPredicate;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Rule;
import org.syncgrade.engine.trace.Message;

/** Rules of {@code policy} that concern the order of arrival. */
final class Order {
  private Order() {}

  /** Nobody overtakes a conflicting call that was already waiting. */
  static Rule noOvertaking(BiPredicate<Call<?>, Call<?>> conflict) {
    return new Rule(
        Criterion.POLICY,
        moment ->
            moment.returned().stream()
                .flatMap(
                    winner ->
                        moment.waiting().stream()
                            .filter(loser -> loser.arrival() < winner.arrival())
                            .filter(loser -> conflict.test(loser.call(), winner.call()))
                            .map(
                                loser ->
                                    Message.of(
                                        "rule.order",
                                        winner.name(),
                                        winner.call(),
                                        loser.name(),
                                        loser.call())))
                .findFirst());
  }
}
