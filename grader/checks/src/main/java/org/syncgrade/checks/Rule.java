package org.syncgrade.checks;

import java.util.Optional;
import java.util.function.Function;
import org.syncgrade.engine.trace.Message;

/**
 * Something that must hold beyond the specification, such as an order of service.
 *
 * <p>In a staged scenario it is asked whenever the threads have come to rest; in any other,
 * whenever a call has returned.
 *
 * @param criterion what a breach costs
 * @param breach says how the rule is broken at a moment, or nothing if it holds
 */
public record Rule(Criterion criterion, Function<Moment, Optional<Message>> breach) {
  /**
   * The {@code policy} of first come, first served among the calls of one method. It belongs in a
   * staged scenario, where the order of arrival is known.
   */
  public static Rule firstComeFirstServed(String method) {
    return new Rule(
        Criterion.POLICY,
        moment ->
            moment
                .returned(method)
                .flatMap(
                    winner ->
                        moment
                            .waiting(method)
                            .filter(loser -> loser.arrival() < winner.arrival())
                            .map(
                                loser ->
                                    Message.of(
                                        "behaviour.overtakes",
                                        winner.name(),
                                        winner.call(),
                                        loser.name())))
                .findFirst());
  }
}
