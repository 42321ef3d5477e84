package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.syncgrade.api.Demand;
import org.syncgrade.api.SemaphoreSet;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;

/** Waits for every threshold, then takes every amount at once. */
final class SemaphoreSetChecks {
  private static final Demand ONE = new Demand(0, 1, 1);
  private static final Demand TWO = new Demand(0, 2, 2);
  private static final Demand ONE_OF_TWO = new Demand(0, 2, 1);
  private static final Demand OTHER = new Demand(1, 1, 1);
  private static final Demand GATE = new Demand(1, 1, 0);

  private SemaphoreSetChecks() {}

  static Assignment<SemaphoreSet> set(String id) {
    return Assignment.<SemaphoreSet>of(id, SemaphoreSet.class, int[].class)
        .judgedOn(Criterion.NO_BUSY_WAIT, Criterion.CONCURRENCY)
        .checkedBy(SemaphoreSetChecks::scenarios);
  }

  private static List<Scenario<SemaphoreSet>> scenarios() {
    List<Scenario<SemaphoreSet>> scenarios = new ArrayList<>();
    Collections.addAll(
        scenarios,
        scenario(Kind.BASIC, "in turn", 1)
            .thread(use("T0", ONE).then(take("T0", ONE)))
            .thread(take("T1", ONE)),
        scenario(Kind.FREE, "one waiter", 1).thread(use("T0", ONE)).thread(use("T1", ONE)),
        scenario(Kind.FREE, "opposite orders", 1, 1)
            .thread(use("T0", ONE, OTHER).times(2))
            .thread(use("T1", OTHER, ONE).times(2)),
        amounts(Kind.FREE),
        scenario(Kind.FREE, "threshold above amount", 3)
            .thread(use("T0", ONE_OF_TWO).times(2))
            .thread(use("T1", ONE_OF_TWO))
            .thread(use("T2", ONE_OF_TWO)),
        scenario(Kind.FREE, "the gate opens", 0, 0)
            .thread(take("T0", GATE))
            .thread(take("T1", GATE))
            .thread(give("T2", GATE).then(give("T2", OTHER))),
        scenario(Kind.FREE, "one release for two", 0)
            .thread(take("T0", ONE).times(2))
            .thread(take("T1", ONE))
            .thread(give("T2", TWO)),
        scenario(Kind.FREE, "separate waiters", 0, 0)
            .thread(take("T0", TWO))
            .thread(take("T1", OTHER))
            .thread(give("T2", ONE, OTHER).then(give("T2", ONE))),
        scenario(Kind.FREE, "enough for one of three waiters", 0, 0)
            .thread(take("T0", TWO))
            .thread(take("T1", ONE, OTHER))
            .thread(take("T2", ONE))
            .thread(give("T3", ONE)),
        readersAndWriter(Kind.FREE),
        amounts(Kind.CROSS_CHECK));
    scenarios.add(readersAndWriter(Kind.STAGED).rule(Overlap.NEWCOMER_PASSES_WAITERS));
    scenarios.addAll(
        Overlap.of(
            scenario(Kind.STAGED, "a waiter holds nothing", 2, 1)
                .thread(use("T0", ONE))
                .thread(use("T1", OTHER))
                .thread(use("T2", OTHER, TWO))
                .thread(use("T3", ONE, OTHER)),
            Overlap.NEWCOMER_PASSES_WAITERS,
            Overlap.WAITER_PASSES_WAITERS));
    return scenarios;
  }

  private static Scenario<SemaphoreSet> amounts(Kind kind) {
    return scenario(kind, "amounts", 2)
        .thread(use("T0", TWO))
        .thread(use("T1", ONE))
        .thread(use("T2", ONE));
  }

  /** The textbook's use: semaphore 0 counts the free seats, and 1 is the writer's gate. */
  private static Scenario<SemaphoreSet> readersAndWriter(Kind kind) {
    return scenario(kind, "readers and a writer", 2, 1)
        .thread(use("T0", ONE, GATE))
        .thread(use("T1", GATE, ONE))
        .thread(use("T2", OTHER, new Demand(0, 2, 0)));
  }

  private static Scenario<SemaphoreSet> scenario(Kind kind, String name, int... values) {
    return Demands.scenario(kind, name, values);
  }

  private static Script<SemaphoreSet> use(String thread, Demand... demands) {
    return Script.visit(thread, acquire(demands), release(demands));
  }

  private static Script<SemaphoreSet> take(String thread, Demand... demands) {
    return Script.calls(thread, acquire(demands));
  }

  private static Script<SemaphoreSet> give(String thread, Demand... demands) {
    return Script.calls(thread, release(demands));
  }

  private static Call<SemaphoreSet> acquire(Demand... demands) {
    return Call.of("acquire", set -> set.acquire(demands.clone()), (Object[]) demands);
  }

  private static Call<SemaphoreSet> release(Demand... demands) {
    return Call.of("release", set -> set.release(demands.clone()), (Object[]) demands);
  }
}
