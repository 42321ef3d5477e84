package org.syncgrade.assignments.course;

import java.util.List;
import org.syncgrade.api.Mailbox;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;

/** First in, first out, each message once; {@code send} and {@code tryReceive} never wait. */
final class MailboxChecks {
  private static final Call<Mailbox<String>> RECEIVE = Call.returning("receive", Mailbox::receive);
  private static final Call<Mailbox<String>> TRY =
      Call.returning("tryReceive", Mailbox::tryReceive);
  private static final Traffic<Mailbox<String>> TRAFFIC =
      new Traffic<>(message -> Call.of("send", box -> box.send(message), message), RECEIVE);

  /** A {@code tryReceive} that misses a message during other calls loses only linearizability. */
  private static final Fifo LOOSE = new Fifo(Integer.MAX_VALUE, false);

  private static final Fifo STRICT = new Fifo(Integer.MAX_VALUE, true);

  private MailboxChecks() {}

  static Assignment<Mailbox<String>> mailbox(String id) {
    return Assignment.<Mailbox<String>>of(id, Mailbox.class)
        .judgedOn(Criterion.NO_BUSY_WAIT)
        .checkedBy(MailboxChecks::scenarios);
  }

  private static List<Scenario<Mailbox<String>>> scenarios() {
    return List.of(
        traffic(Kind.BASIC, "", List.of(1), List.of(2)),
        traffic(Kind.FREE, "", List.of(3), List.of(3)),
        traffic(Kind.FREE, "tries", List.of(2), List.of())
            .thread(Script.calls("C0", TRY, TRY, RECEIVE, TRY)),
        traffic(Kind.FREE, "", List.of(2), List.of(1, 1)),
        traffic(Kind.FREE, "tries", List.of(2), List.of(1)).thread(Script.calls("C1", TRY, TRY)),
        traffic(Kind.FREE, "two try", List.of(1), List.of())
            .thread(Script.calls("C0", TRY))
            .thread(Script.calls("C1", TRY)),
        traffic(Kind.FREE, "", List.of(1, 1), List.of(1, 1)),
        traffic(Kind.FREE, "tries", List.of(2, 1), List.of(2)).thread(Script.calls("C1", TRY)),
        Scenario.<Mailbox<String>>of(Kind.FREE, "unbounded", LOOSE)
            .thread(TRAFFIC.producer(0, 130).then(Script.calls("P0", RECEIVE).times(130))),
        TRAFFIC.inOrder("grows while in use", LOOSE, "++-".repeat(40) + "-".repeat(41)),
        TRAFFIC.inOrder("1,100 unread", LOOSE, "+".repeat(1_100) + "---"),
        traffic(Kind.CROSS_CHECK, "", List.of(1, 1), List.of(2)),
        Scenario.<Mailbox<String>>of(Kind.CROSS_CHECK, "strict", STRICT)
            .thread(TRAFFIC.producer(0, 1))
            .thread(TRAFFIC.producer(1, 1).then(Script.calls("P1", RECEIVE, TRY)))
            .with(Scenario.Trait.MODEL_CHECKER_ONLY),
        Scenario.<Mailbox<String>>of(Kind.CROSS_CHECK, "strict with a receiver", STRICT)
            .thread(Script.calls("C0", RECEIVE))
            .thread(
                Script.calls(
                    "P0",
                    TRAFFIC.put().apply("a1"),
                    TRY,
                    TRAFFIC.put().apply("a2"),
                    TRY,
                    TRAFFIC.put().apply("a3")))
            .with(Scenario.Trait.MODEL_CHECKER_ONLY));
  }

  private static Scenario<Mailbox<String>> traffic(
      Kind kind, String name, List<Integer> senders, List<Integer> receivers) {
    return TRAFFIC.between(Scenario.of(kind, name, LOOSE), senders, receivers);
  }
}
