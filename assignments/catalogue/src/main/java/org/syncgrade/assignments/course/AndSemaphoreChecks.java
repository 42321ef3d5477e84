package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.syncgrade.api.AndSemaphores;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;

/** One of each semaphore, all or none. A waiter holds nothing and holds up nobody. */
final class AndSemaphoreChecks {
  private AndSemaphoreChecks() {}

  static Assignment<AndSemaphores> and(String id) {
    return Assignment.<AndSemaphores>of(id, AndSemaphores.class, int[].class)
        .judgedOn(Criterion.NO_BUSY_WAIT, Criterion.CONCURRENCY)
        .checkedBy(AndSemaphoreChecks::scenarios);
  }

  private static List<Scenario<AndSemaphores>> scenarios() {
    List<Scenario<AndSemaphores>> scenarios = new ArrayList<>();
    Collections.addAll(
        scenarios,
        scenario(Kind.BASIC, "in turn", 1, 1)
            .thread(use("T0", 0, 1).then(take("T0", 0, 1)))
            .thread(take("T1", 0, 1)),
        scenario(Kind.FREE, "one waiter", 1).thread(use("T0", 0)).thread(use("T1", 0)),
        scenario(Kind.FREE, "opposite orders", 1, 1)
            .thread(use("T0", 0, 1).times(2))
            .thread(use("T1", 1, 0).times(2)),
        scenario(Kind.FREE, "one at a time", 0, 0)
            .thread(take("T0", 0, 1))
            .thread(give("T1", 0))
            .thread(give("T2", 1)),
        scenario(Kind.FREE, "separate waiters", 0, 0)
            .thread(take("T0", 0))
            .thread(take("T1", 1))
            .thread(give("T2", 1).then(give("T2", 0))),
        scenario(Kind.FREE, "one release for two", 0, 0)
            .thread(take("T0", 0))
            .thread(take("T1", 1))
            .thread(give("T2", 0, 1)),
        scenario(Kind.FREE, "beyond the initial value", 1)
            .thread(take("T0", 0).times(2))
            .thread(take("T1", 0).times(2))
            .thread(give("T2", 0).times(2)),
        scenario(Kind.FREE, "enough for one of two waiters", 0, 0)
            .thread(take("T0", 0, 1))
            .thread(take("T1", 0))
            .thread(give("T2", 0)),
        ring(Kind.FREE),
        scenario(Kind.FREE, "shared and single", 2, 1)
            .thread(use("T0", 0))
            .thread(use("T1", 0, 1))
            .thread(use("T2", 1, 0))
            .thread(use("T3", 0)),
        scenario(Kind.FREE, "three of four", 1, 1, 1, 1)
            .thread(use("T0", 0, 1, 2))
            .thread(use("T1", 3, 2))
            .thread(use("T2", 3, 0).times(2)),
        ring(Kind.CROSS_CHECK));
    scenarios.addAll(
        Overlap.of(
            scenario(Kind.STAGED, "a waiter holds nothing", 1, 1)
                .thread(use("T0", 0))
                .thread(use("T1", 1))
                .thread(use("T2", 0, 1))
                .thread(use("T3", 1, 0)),
            Overlap.NEWCOMER_PASSES_WAITERS,
            Overlap.WAITER_PASSES_WAITERS));
    scenarios.add(
        scenario(Kind.STAGED, "two permits", 2, 2)
            .thread(use("T0", 0, 1))
            .thread(use("T1", 0, 1))
            .rule(Overlap.NEWCOMER_PASSES_WAITERS));
    return scenarios;
  }

  private static Scenario<AndSemaphores> ring(Kind kind) {
    return scenario(kind, "ring", 1, 1, 1)
        .thread(use("T0", 0, 1))
        .thread(use("T1", 1, 2))
        .thread(use("T2", 2, 0));
  }

  private static Scenario<AndSemaphores> scenario(Kind kind, String name, int... values) {
    return Demands.scenario(kind, name, values);
  }

  private static Script<AndSemaphores> use(String thread, int... ids) {
    return Script.visit(thread, acquire(ids), release(ids));
  }

  private static Script<AndSemaphores> take(String thread, int... ids) {
    return Script.calls(thread, acquire(ids));
  }

  private static Script<AndSemaphores> give(String thread, int... ids) {
    return Script.calls(thread, release(ids));
  }

  private static Call<AndSemaphores> acquire(int... ids) {
    return Call.of(
        "acquireAll", s -> s.acquireAll(ids.clone()), Arrays.stream(ids).boxed().toArray());
  }

  private static Call<AndSemaphores> release(int... ids) {
    return Call.of(
        "releaseAll", s -> s.releaseAll(ids.clone()), Arrays.stream(ids).boxed().toArray());
  }
}
