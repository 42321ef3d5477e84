package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.syncgrade.api.DiningTable;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;

/** Neighbours never eat together. */
final class DiningChecks {
  private DiningChecks() {}

  static Assignment<DiningTable> table(String id) {
    return Assignment.<DiningTable>of(id, DiningTable.class, int.class)
        .judgedOn(Criterion.NO_BUSY_WAIT, Criterion.CONCURRENCY)
        .checkedBy(DiningChecks::scenarios);
  }

  private static List<Scenario<DiningTable>> scenarios() {
    List<Scenario<DiningTable>> scenarios = new ArrayList<>();
    Collections.addAll(
        scenarios,
        meals(Kind.BASIC, 1, 1, 0, 0, 0),
        empty(Kind.BASIC, "held", 5)
            .thread(Script.visit("P0", pickUp(0)))
            .thread(Script.visit("P1", pickUp(1))),
        meals(Kind.FREE, 1, 1, 1),
        meals(Kind.FREE, 1, 1),
        meals(Kind.FREE, 2, 2),
        meals(Kind.FREE, 2, 2, 2),
        meals(Kind.FREE, 2, 1, 2, 0),
        meals(Kind.FREE, 1, 1, 1, 1),
        meals(Kind.FREE, 1, 0, 0, 1, 1),
        meals(Kind.FREE, 1, 1, 1, 1, 1),
        meals(Kind.FREE, 0, 300),
        meals(Kind.ENDLESS, 1, 1),
        meals(Kind.ENDLESS, 1, 1, 1),
        meals(Kind.ENDLESS, 1, 1, 1, 0),
        meals(Kind.ENDLESS, 1, 1, 0, 0, 1),
        meals(Kind.ENDLESS, 1, 1, 1, 1, 1),
        meals(Kind.CROSS_CHECK, 2, 2),
        meals(Kind.CROSS_CHECK, 1, 1, 1));
    for (Scenario<DiningTable> staged :
        List.of(meals(Kind.STAGED, 1, 1, 1, 1), meals(Kind.STAGED, 1, 1, 1, 1, 1))) {
      scenarios.addAll(Overlap.of(staged, Overlap.NEWCOMER_GETS_IN, Overlap.WAITER_GETS_IN));
    }
    return scenarios;
  }

  /** Seats one philosopher for each number, who eats that many times. */
  private static Scenario<DiningTable> meals(Kind kind, int... meals) {
    Scenario<DiningTable> scenario = empty(kind, "meals=" + Arrays.toString(meals), meals.length);
    for (int i = 0; i < meals.length; i++) {
      int seat = i;
      Call<DiningTable> putDown = Call.of("putDown", table -> table.putDown(seat), seat);
      scenario =
          scenario.thread(Script.visit("P" + seat, pickUp(seat), putDown).times(meals[seat]));
    }
    return scenario;
  }

  private static Scenario<DiningTable> empty(Kind kind, String name, int seats) {
    Exclusion forks =
        new Exclusion(
            "pickUp",
            call -> List.of(call.number(0), (call.number(0) + 1) % seats),
            "rule.neighbours");
    return Scenario.of(kind, name, forks, seats);
  }

  private static Call<DiningTable> pickUp(int seat) {
    return Call.of("pickUp", table -> table.pickUp(seat), seat);
  }
}
