package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.syncgrade.api.QueueSem;
import org.syncgrade.api.Sem;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Rule;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;

/**
 * Acquires never exceed the permits plus the releases.
 *
 * <p>Each script is a text: P acquires, V releases, and L does both, holding the permit in between.
 */
record SemaphoreChecks<S extends Sem>(int most) {
  private static final int UNLIMITED = Integer.MAX_VALUE - 1;

  /** Waiters go in the order of arrival, and no newcomer takes a permit released to a waiter. */
  private static final Rule IN_ORDER =
      Order.noOvertaking((first, second) -> first.is("acquire") && second.is("acquire"));

  static Assignment<Sem> binary(String id) {
    return Assignment.<Sem>of(id, Sem.class, int.class)
        .judgedOn(Criterion.NO_BUSY_WAIT)
        .checkedBy(() -> new SemaphoreChecks<Sem>(1).upToOne());
  }

  static Assignment<Sem> counting(String id) {
    return Assignment.<Sem>of(id, Sem.class, int.class)
        .judgedOn(Criterion.CONCURRENCY)
        .checkedBy(() -> new SemaphoreChecks<Sem>(UNLIMITED).anyCount());
  }

  static Assignment<QueueSem> queueing(String id) {
    return Assignment.<QueueSem>of(id, QueueSem.class, int.class)
        .judgedOn(Criterion.NO_BUSY_WAIT, Criterion.CONCURRENCY, Criterion.POLICY)
        .checkedBy(SemaphoreChecks::withQueue);
  }

  private static List<Scenario<QueueSem>> withQueue() {
    SemaphoreChecks<QueueSem> checks = new SemaphoreChecks<>(UNLIMITED);
    Script<QueueSem> observer = Script.calls("Observer", Call.returning("value", QueueSem::value));
    List<Scenario<QueueSem>> scenarios = new ArrayList<>(checks.anyCount());
    scenarios.add(checks.scenario(Kind.STAGED, 2, "PP", "P", "VV").thread(observer));
    Stream.of(
            checks.scenario(Kind.STAGED, 0, "P", "P", "VV"),
            checks.scenario(Kind.STAGED, 1, "LL", "L", "L"),
            checks.scenario(Kind.STAGED, 0, "P", "P", "P", "VVV").thread(observer))
        .map(scenario -> scenario.rule(IN_ORDER).with(Scenario.Trait.NEWCOMER_RACES))
        .forEach(scenarios::add);
    return scenarios;
  }

  private List<Scenario<S>> upToOne() {
    return List.of(
        scenario(Kind.BASIC, 1, "LP", "P"),
        scenario(Kind.FREE, 0, "P", "V"),
        scenario(Kind.FREE, 1, "L", "L").with(Scenario.Trait.GUARDS_DATA),
        scenario(Kind.FREE, 1, "VVPPPP"),
        scenario(Kind.FREE, 1, "LL", "LL").with(Scenario.Trait.GUARDS_DATA),
        scenario(Kind.FREE, 0, "PP", "P", "V"),
        scenario(Kind.FREE, 0, "P", "P", "VV"),
        scenario(Kind.FREE, 0, "PP", "V", "V"),
        scenario(Kind.FREE, 1, "L", "L", "L").with(Scenario.Trait.GUARDS_DATA),
        scenario(Kind.FREE, 0, "P", "P", "V", "V"),
        scenario(Kind.FREE, 0, "P", "P", "P", "VVV"),
        scenario(Kind.FREE, 1, "LL", "LL", "LL").with(Scenario.Trait.GUARDS_DATA),
        scenario(Kind.CROSS_CHECK, 1, "LL", "LL"),
        scenario(Kind.CROSS_CHECK, 0, "L", "L", "V"));
  }

  private List<Scenario<S>> anyCount() {
    List<Scenario<S>> scenarios = new ArrayList<>(upToOne());
    scenarios.add(scenario(Kind.FREE, 2, "L", "L", "L"));
    scenarios.add(scenario(Kind.FREE, 2, "LL", "L", "L", "L"));
    scenarios.add(scenario(Kind.FREE, 0, "V".repeat(300) + "P".repeat(301)).named("0: V x300, P"));
    scenarios.add(scenario(Kind.STAGED, 2, "L", "L").rule(Overlap.NEWCOMER_GETS_IN));
    scenarios.add(scenario(Kind.STAGED, 3, "L", "L", "L").rule(Overlap.NEWCOMER_GETS_IN));
    return scenarios;
  }

  private Scenario<S> scenario(Kind kind, int permits, String... scripts) {
    Call<S> acquire = Call.of("acquire", Sem::acquire);
    Call<S> release = Call.of("release", Sem::release);
    String name = permits + ": " + String.join(" | ", scripts);
    Scenario<S> scenario = Scenario.of(kind, name, new Permits(permits, most), permits);
    for (String text : scripts) {
      String thread = "T" + scenario.scripts().size();
      Script<S> script = Script.calls(thread);
      for (int step : text.chars().toArray()) {
        script =
            script.then(
                step == 'L'
                    ? Script.visit(thread, acquire, release)
                    : Script.calls(thread, step == 'P' ? acquire : release));
      }
      scenario = scenario.thread(script);
    }
    return scenario;
  }
}
