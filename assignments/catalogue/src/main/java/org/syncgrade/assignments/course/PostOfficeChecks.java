package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.syncgrade.api.Envelope;
import org.syncgrade.api.PostOffice;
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

/** First in, first out for each pair of sender and receiver. The state is the letters under way. */
final class PostOfficeChecks implements Specification<List<PostOfficeChecks.Letter>> {
  private static final int PROCESSES = 3;

  record Letter(int from, int to, String text) {}

  private PostOfficeChecks() {}

  static Assignment<PostOffice<String>> postOffice(String id) {
    return Assignment.<PostOffice<String>>of(id, PostOffice.class, int.class)
        .judgedOn(Criterion.NO_BUSY_WAIT)
        .checkedBy(PostOfficeChecks::scenarios);
  }

  private static List<Scenario<PostOffice<String>>> scenarios() {
    return List.of(
        scenario(Kind.BASIC, "one letter")
            .thread(Script.calls("P0", send(0, 1, "a")))
            .thread(Script.calls("P1", receive(1, 0), receive(1, 0))),
        scenario(Kind.FREE, "there and back")
            .thread(Script.calls("P0", send(0, 1, "a"), send(0, 1, "b"), any(0), any(0)))
            .thread(Script.calls("P1", receive(1, 0), send(1, 0, "c"), any(1), any(1))),
        twoSenders(Kind.FREE, "by sender", List.of(receive(2, 1), receive(2, 0), receive(2, 0))),
        twoSenders(Kind.FREE, "from anybody", List.of(any(2), any(2), any(2), any(2))),
        twoSenders(Kind.FREE, "by sender first", List.of(receive(2, 1), any(2), any(2), any(2))),
        twoSenders(Kind.FREE, "anybody first", List.of(any(2), receive(2, 0), receive(2, 1))),
        scenario(Kind.FREE, "two receivers")
            .thread(Script.calls("P0", receive(0, 2), any(0)))
            .thread(Script.calls("P1", any(1), receive(1, 2)))
            .thread(Script.calls("P2", send(2, 1, "a"), send(2, 0, "b"), send(2, 1, "c"))),
        scenario(Kind.FREE, "unbounded, to oneself")
            .thread(
                Script.calls(
                        "P0", IntStream.range(0, 130).mapToObj(n -> send(0, 0, "m" + n)).toList())
                    .then(Script.calls("P0", receive(0, 0), any(0)).times(65))),
        scenario(Kind.FREE, "equal letters")
            .thread(Script.calls("P0", send(0, 2, "a")).times(2))
            .thread(Script.calls("P1", send(1, 2, "a")))
            .thread(Script.calls("P2", receive(2, 0), any(2), any(2), any(2))),
        scenario(Kind.FREE, "every pair").thread(everyPair()),
        twoSenders(Kind.CROSS_CHECK, "mixed", List.of(receive(2, 1), any(2), any(2))));
  }

  /** Posts a letter for each pair, and collects them in the opposite order. */
  private static Script<PostOffice<String>> everyPair() {
    List<Call<PostOffice<String>>> calls = new ArrayList<>();
    for (int pair = 0; pair < PROCESSES * PROCESSES; pair++) {
      int from = pair / PROCESSES;
      int to = pair % PROCESSES;
      calls.addAll(pair, List.of(send(from, to, from + " to " + to), receive(to, from)));
    }
    return Script.calls("P0", calls);
  }

  private static Scenario<PostOffice<String>> twoSenders(
      Kind kind, String name, List<Call<PostOffice<String>>> receipts) {
    return scenario(kind, name)
        .thread(Script.calls("P0", send(0, 2, "a"), send(0, 2, "b")))
        .thread(Script.calls("P1", send(1, 2, "c")))
        .thread(Script.calls("P2", receipts));
  }

  private static Scenario<PostOffice<String>> scenario(Kind kind, String name) {
    return Scenario.of(kind, name, new PostOfficeChecks(), PROCESSES);
  }

  private static Call<PostOffice<String>> send(int from, int to, String text) {
    return Call.of("send", office -> office.send(from, to, text), from, to, text);
  }

  private static Call<PostOffice<String>> receive(int me, int from) {
    return Call.returning("receive", office -> office.receive(me, from), me, from);
  }

  private static Call<PostOffice<String>> any(int me) {
    return Call.returning("receiveAny", office -> office.receiveAny(me), me);
  }

  @Override
  public List<Letter> initial() {
    return List.of();
  }

  @Override
  public List<Effect<List<Letter>>> effects(List<Letter> letters, Attempt attempt) {
    Call<?> call = attempt.call();
    if (call.is("send")) {
      Letter letter = new Letter(call.number(0), call.number(1), (String) call.args().get(2));
      // A stable sort, so that only the order within each pair counts.
      return Effect.done(
          Immutable.append(letters, letter).stream()
              .sorted(Comparator.comparingInt(Letter::from).thenComparingInt(Letter::to))
              .toList());
    }
    boolean named = call.is("receive");
    return (named ? IntStream.of(call.number(1)) : IntStream.range(0, PROCESSES))
        .boxed()
        .flatMap(
            from ->
                letters.stream().filter(l -> l.from() == from && l.to() == call.number(0)).limit(1))
        .map(
            oldest ->
                new Effect<>(
                    Immutable.without(letters, oldest),
                    true,
                    named ? oldest.text() : new Envelope<>(oldest.from(), oldest.text())))
        .toList();
  }

  @Override
  public Message whyNot(List<Letter> letters, Attempt attempt) {
    return Message.of("rule.empty", attempt.threadName(), attempt.call());
  }
}
