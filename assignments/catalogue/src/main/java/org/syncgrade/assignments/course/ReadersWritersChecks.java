package org.syncgrade.assignments.course;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.api.ReadersWriters;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Caller;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Cues;
import org.syncgrade.checks.Moment;
import org.syncgrade.checks.Rule;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;
import org.syncgrade.engine.trace.Message;

/**
 * A writer is alone, readers overlap, and a policy says who goes next.
 *
 * <p>Each script is a text: R reads and W writes; r and w start to, and stay inside.
 */
final class ReadersWritersChecks {
  private static final Call<ReadersWriters> READ = Call.of("startRead", ReadersWriters::startRead);
  private static final Call<ReadersWriters> WRITE =
      Call.of("startWrite", ReadersWriters::startWrite);
  private static final Call<ReadersWriters> END_READ = Call.of("endRead", ReadersWriters::endRead);
  private static final Call<ReadersWriters> END_WRITE =
      Call.of("endWrite", ReadersWriters::endWrite);
  private static final int CROWD = 12;

  private ReadersWritersChecks() {}

  /** A reader joins readers although a writer waits. */
  static Assignment<ReadersWriters> readersFirst(String id) {
    return assignment(
        id,
        whileWriterWaits(
            "rule.readers-first",
            moment ->
                moment.waiting("startRead").filter(r -> moment.inside("startRead").count() > 0)));
  }

  /** A reader that arrives while a writer waits or writes goes in only once no writer waits. */
  static Assignment<ReadersWriters> writersFirst(String id) {
    return assignment(
        id,
        whileWriterWaits(
            "rule.writers-first",
            moment -> moment.returned("startRead").filter(r -> r.met().contains("startWrite"))));
  }

  /** Nobody overtakes a conflicting thread that was already waiting. */
  static Assignment<ReadersWriters> inOrder(String id) {
    return assignment(
        id,
        Order.noOvertaking(
            (first, second) ->
                second.name().startsWith("start")
                    && (first.is("startWrite") || second.is("startWrite"))));
  }

  private static Rule whileWriterWaits(String message, Function<Moment, Stream<Caller>> readers) {
    return new Rule(
        Criterion.POLICY,
        moment ->
            moment
                .waiting("startWrite")
                .flatMap(
                    w -> readers.apply(moment).map(r -> Message.of(message, r.name(), w.name())))
                .findFirst());
  }

  private static Assignment<ReadersWriters> assignment(String id, Rule policy) {
    return Assignment.<ReadersWriters>of(id, ReadersWriters.class)
        .judgedOn(Criterion.NO_BUSY_WAIT, Criterion.CONCURRENCY, Criterion.POLICY)
        .checkedBy(() -> scenarios(policy));
  }

  private static List<Scenario<ReadersWriters>> scenarios(Rule policy) {
    Function<Scenario<ReadersWriters>, Scenario<ReadersWriters>> ruled =
        staged -> staged.rule(Overlap.WAITER_GETS_IN).rule(policy);
    return List.of(
        scenario(Kind.BASIC, "R", "W", "r", "w"),
        scenario(Kind.BASIC, "w", "r"),
        scenario(Kind.FREE, "R", "W"),
        scenario(Kind.FREE, "R", "R", "W"),
        scenario(Kind.FREE, "R", "W", "W"),
        scenario(Kind.FREE, "W", "W", "W"),
        scenario(Kind.FREE, "RWR", "WRW"),
        scenario(Kind.FREE, "RR", "RR", "WW"),
        scenario(Kind.FREE, "R", "R", "W", "W"),
        scenario(Kind.FREE, "RW".repeat(150)).named("RW x150"),
        ruled.apply(scenario(Kind.STAGED, "R", "R", "W")),
        ruled.apply(scenario(Kind.STAGED, "R", "R", "W", "W")),
        ruled.apply(scenario(Kind.STAGED, "R", "R", "R", "W")),
        ruled.apply(scenario(Kind.STAGED, "R", "W", "W", "W")),
        ruled.apply(scenario(Kind.STAGED, "R", "R", "R", "W", "W")),
        crowd(),
        scenario(Kind.ENDLESS, "R", "W"),
        scenario(Kind.ENDLESS, "R", "R", "W"),
        scenario(Kind.ENDLESS, "R", "W", "W"),
        scenario(Kind.CROSS_CHECK, "RW", "WR"),
        scenario(Kind.CROSS_CHECK, "R", "R", "W"));
  }

  /** More readers are inside at once than a limit such as five or ten would admit. */
  private static Scenario<ReadersWriters> crowd() {
    List<Integer> inThenOut = IntStream.range(0, 2 * CROWD).mapToObj(n -> n % CROWD).toList();
    Cues<?> inTurn = new Cues<>(new WriterAlone(), inThenOut);
    return Scenario.<ReadersWriters>of(Kind.STAGED, "R x" + CROWD, inTurn)
        .threads(Script.visit("R", READ, END_READ).copies(CROWD))
        .rule(Overlap.NEWCOMER_GETS_IN);
  }

  private static Scenario<ReadersWriters> scenario(Kind kind, String... scripts) {
    Scenario<ReadersWriters> scenario =
        Scenario.of(kind, String.join(" | ", scripts), new WriterAlone());
    for (String text : scripts) {
      boolean oneRole = text.chars().distinct().count() == 1;
      String role = oneRole ? text.substring(0, 1).toUpperCase(Locale.ROOT) : "T";
      String name = role + scenario.scripts().size();
      Script<ReadersWriters> script = Script.calls(name);
      for (int step : text.chars().toArray()) {
        script =
            script.then(
                switch (step) {
                  case 'R' -> Script.visit(name, READ, END_READ);
                  case 'W' -> Script.visit(name, WRITE, END_WRITE);
                  default -> Script.visit(name, step == 'r' ? READ : WRITE);
                });
      }
      scenario = scenario.thread(script);
    }
    return scenario;
  }
}
