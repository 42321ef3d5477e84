package org.syncgrade.assignments.course;

import java.util.List;
import org.syncgrade.api.Channel;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/** A sender offers its message, and returns only once a receiver has taken it. */
final class RendezvousChecks implements Specification<List<RendezvousChecks.Offer>> {
  private static final Traffic<Channel<String>> TRAFFIC =
      new Traffic<>(
          message -> Call.of("send", channel -> channel.send(message), message),
          Call.returning("receive", Channel::receive));

  record Offer(int sender, Object message) {}

  private RendezvousChecks() {}

  static Assignment<Channel<String>> channel(String id) {
    return Assignment.<Channel<String>>of(id, Channel.class)
        .judgedOn(Criterion.NO_BUSY_WAIT)
        .without(Criterion.LINEARIZABLE)
        .checkedBy(RendezvousChecks::scenarios);
  }

  private static List<Scenario<Channel<String>>> scenarios() {
    return List.of(
        traffic(Kind.BASIC, List.of(1), List.of()),
        traffic(Kind.BASIC, List.of(), List.of(1)),
        traffic(Kind.FREE, List.of(1), List.of(1)),
        traffic(Kind.FREE, List.of(3), List.of(3)),
        traffic(Kind.FREE, List.of(1, 1), List.of(2)),
        traffic(Kind.FREE, List.of(2), List.of(1, 1)),
        traffic(Kind.FREE, List.of(1, 1), List.of(1, 1)),
        traffic(Kind.FREE, List.of(1, 1, 1), List.of(3)),
        traffic(Kind.FREE, List.of(2, 2), List.of(2, 2)),
        Scenario.<Channel<String>>of(Kind.FREE, "equal messages", new RendezvousChecks())
            .thread(Script.calls("P0", TRAFFIC.put().apply("a")))
            .thread(Script.calls("P1", TRAFFIC.put().apply("a")))
            .thread(Script.calls("C0", TRAFFIC.take()).times(2)),
        traffic(Kind.CROSS_CHECK, List.of(1, 2), List.of(3)));
  }

  private static Scenario<Channel<String>> traffic(
      Kind kind, List<Integer> senders, List<Integer> receivers) {
    return TRAFFIC.between(Scenario.of(kind, "", new RendezvousChecks()), senders, receivers);
  }

  @Override
  public List<Offer> initial() {
    return List.of();
  }

  @Override
  public List<Effect<List<Offer>>> effects(List<Offer> offers, Attempt attempt) {
    if (attempt.call().is("receive")) {
      return offers.stream()
          .map(offer -> new Effect<>(Immutable.without(offers, offer), true, offer.message()))
          .toList();
    }
    Offer own = new Offer(attempt.thread(), attempt.call().args().get(0));
    if (attempt.phase() == 0) {
      return Effect.partly(Immutable.append(offers, own));
    }
    return offers.contains(own) ? Effect.waits() : Effect.done(offers);
  }

  @Override
  public Message whyNot(List<Offer> offers, Attempt attempt) {
    String key = attempt.call().is("send") ? "rule.rendezvous" : "rule.empty";
    return Message.of(key, attempt.threadName(), attempt.call());
  }
}
