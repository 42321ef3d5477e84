package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.syncgrade.api.Buffer;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;

/**
 * First in, first out, each item once, and exactly {@code capacity} items held.
 *
 * @param sized whether the constructor takes the capacity
 */
record BufferChecks(boolean sized) {
  private static final Traffic<Buffer<String>> TRAFFIC =
      new Traffic<>(
          item -> Call.of("put", buffer -> buffer.put(item), item),
          Call.returning("take", Buffer::take));

  static Assignment<Buffer<String>> singleSlot(String id) {
    return Assignment.<Buffer<String>>of(id, Buffer.class)
        .judgedOn(Criterion.NO_BUSY_WAIT)
        .checkedBy(() -> new BufferChecks(false).pair(1));
  }

  static Assignment<Buffer<String>> oneToOne(String id) {
    return Assignment.<Buffer<String>>of(id, Buffer.class, int.class)
        .checkedBy(() -> new BufferChecks(true).pair(3));
  }

  static Assignment<Buffer<String>> manyToMany(String id) {
    return Assignment.<Buffer<String>>of(id, Buffer.class, int.class)
        .judgedOn(Criterion.NO_BUSY_WAIT)
        .checkedBy(() -> new BufferChecks(true).crowd());
  }

  private List<Scenario<Buffer<String>>> pair(int largest) {
    int usual = Math.min(2, largest);
    List<Scenario<Buffer<String>>> scenarios = new ArrayList<>();
    scenarios.add(traffic(Kind.BASIC, usual, List.of(1), List.of(2)));
    scenarios.add(
        traffic(Kind.BASIC, usual, List.of(usual + 1), List.of()).with(Scenario.Trait.MAY_STALL));
    for (int capacity = 1; capacity <= largest; capacity++) {
      int twiceRound = 2 * capacity + 2;
      scenarios.add(traffic(Kind.FREE, capacity, List.of(twiceRound), List.of(twiceRound)));
    }
    // Indices outgrow a byte and the cached Integers, and then the last take must still wait.
    String ahead = "+".repeat(largest - 1);
    scenarios.add(inOrder("300 items", largest, ahead + "+-".repeat(300) + "-".repeat(largest)));
    if (sized) {
      scenarios.add(
          inOrder("twice full", 12, "+-" + "+".repeat(12) + "-".repeat(12) + "+".repeat(13)));
    }
    scenarios.add(traffic(Kind.CROSS_CHECK, 1, List.of(3), List.of(3)));
    return scenarios;
  }

  private List<Scenario<Buffer<String>>> crowd() {
    List<Scenario<Buffer<String>>> scenarios = pair(3);
    Collections.addAll(
        scenarios,
        traffic(Kind.FREE, 1, List.of(2), List.of(1, 1)),
        traffic(Kind.FREE, 1, List.of(2, 1), List.of(3)),
        traffic(Kind.FREE, 1, List.of(1, 1), List.of(1, 1)),
        traffic(Kind.FREE, 2, List.of(1, 1), List.of(1, 1)),
        traffic(Kind.FREE, 2, List.of(3, 1), List.of(4)),
        traffic(Kind.FREE, 2, List.of(4), List.of(2, 2)),
        traffic(Kind.FREE, 1, List.of(2, 2), List.of(2, 2)),
        traffic(Kind.FREE, 3, List.of(3, 2), List.of(3, 2)),
        traffic(Kind.FREE, 1, List.of(1, 1, 1), List.of(1, 1, 1)),
        traffic(Kind.CROSS_CHECK, 2, List.of(1, 2), List.of(3)));
    return scenarios;
  }

  private Scenario<Buffer<String>> traffic(
      Kind kind, int capacity, List<Integer> producers, List<Integer> consumers) {
    return TRAFFIC.between(
        Scenario.of(kind, "capacity=" + capacity, new Fifo(capacity, true), arguments(capacity)),
        producers,
        consumers);
  }

  private Scenario<Buffer<String>> inOrder(String name, int capacity, String calls) {
    return TRAFFIC.inOrder(
        "capacity=" + capacity + " " + name, new Fifo(capacity, true), calls, arguments(capacity));
  }

  private Object[] arguments(int capacity) {
    return sized ? new Object[] {capacity} : new Object[0];
  }
}
