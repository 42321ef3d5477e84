package org.syncgrade.assignments.course;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Cues;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Script;
import org.syncgrade.checks.Specification;

/**
 * Producers and consumers.
 *
 * @param put the call that hands over an item
 * @param take the call that waits for one
 */
record Traffic<S>(Function<String, Call<S>> put, Call<S> take) {
  /** Adds threads that make as many calls as the numbers say. */
  Scenario<S> between(Scenario<S> empty, List<Integer> producers, List<Integer> consumers) {
    Scenario<S> scenario =
        empty.named((empty.name() + " " + producers + " to " + consumers).trim());
    for (int i = 0; i < producers.size(); i++) {
      scenario = scenario.thread(producer(i, producers.get(i)));
    }
    for (int i = 0; i < consumers.size(); i++) {
      scenario = scenario.thread(Script.calls("C" + i, take).times(consumers.get(i)));
    }
    return scenario;
  }

  /**
   * Returns a staged scenario of one producer and one consumer, whose calls come in the order of a
   * text: each + puts, and each - takes. The items come round again, and each is put twice in a
   * row, since nothing says that items differ.
   */
  Scenario<S> inOrder(String name, Specification<?> rules, String calls, Object... arguments) {
    List<Integer> threads = calls.chars().mapToObj(call -> call == '+' ? 0 : 1).toList();
    int items = Collections.frequency(threads, 0);
    List<Call<S>> kinds = Stream.of("c", "a", "e", "b", "d").map(put).toList();
    List<Call<S>> puts =
        IntStream.range(0, items).mapToObj(n -> kinds.get(n / 2 % kinds.size())).toList();
    return Scenario.<S>of(Scenario.Kind.STAGED, name, new Cues<>(rules, threads), arguments)
        .thread(Script.calls("P0", puts))
        .thread(Script.calls("C0", Collections.nCopies(threads.size() - items, take)))
        .with(Scenario.Trait.NEEDS_PROGRESS);
  }

  /** Returns the script of producer 0, who puts a1, a2 and so on, or of producer 1 with b1. */
  Script<S> producer(int index, int items) {
    return Script.calls(
        "P" + index,
        IntStream.rangeClosed(1, items)
            .mapToObj(n -> put.apply((char) ('a' + index) + "" + n))
            .toList());
  }
}
