package org.syncgrade.judge.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/** Holds the oracle against Herlihy and Wing's definition, tried on every order of the calls. */
class OracleTest {
  private static final List<String> THREADS = List.of("A", "B", "C");
  private static final int NOT_YET = Integer.MAX_VALUE;
  private static final List<Call<?>> CALLS =
      List.of(
          Call.of("put", buffer -> {}, 0),
          Call.of("put", buffer -> {}, 1),
          Call.returning("take", buffer -> 0),
          Call.returning("takeAny", buffer -> 0));

  /** A buffer of two places. One of its calls has a choice of results. */
  private static final class Buffer implements Specification<List<Integer>> {
    @Override
    public List<Integer> initial() {
      return List.of();
    }

    @Override
    public List<Effect<List<Integer>>> effects(List<Integer> items, Attempt attempt) {
      return of(items, attempt.call());
    }

    static List<Effect<List<Integer>>> of(List<Integer> items, Call<?> call) {
      if (call.is("put")) {
        return Effect.doneIf(
            items.size() < 2, Stream.concat(items.stream(), Stream.of(call.number(0))).toList());
      }
      return IntStream.range(0, items.size())
          .limit(call.is("take") ? 1 : 2)
          .mapToObj(i -> new Effect<>(without(items, i), true, items.get(i)))
          .toList();
    }

    @Override
    public Message whyNot(List<Integer> items, Attempt attempt) {
      return Message.of("fault.early");
    }
  }

  private record Made(int thread, Call<?> call, int start, int end, Object result) {}

  @Test
  void acceptsJustTheLinearizableHistoriesAndKnowsWhenAllMayWait() {
    History empty = History.start(new Buffer(), THREADS);
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      History history = empty;
      List<Made> made = new ArrayList<>();
      for (int time = 0; time < 14; time++) {
        int thread = random.nextInt(THREADS.size());
        Made open =
            made.stream()
                .filter(one -> one.thread() == thread && one.end() == NOT_YET)
                .findAny()
                .orElse(null);
        if (open == null) {
          Call<?> call = CALLS.get(random.nextInt(CALLS.size()));
          made.add(new Made(thread, call, time, NOT_YET, null));
          history = history.call(thread, call);
        } else {
          Object result = open.call().is("put") ? null : random.nextInt(2);
          List<Made> longer = without(made, made.indexOf(open));
          longer.add(new Made(thread, open.call(), open.start(), time, result));
          History next = history.returned(thread, result);
          assertThat(next != null).as("%s", longer).isEqualTo(fits(List.of(), longer, false));
          seen.add("accepted " + (next != null));
          made = next == null ? made : longer;
          history = next == null ? history : next;
        }
        assertThat(history.someoneCanGoOn()).as("%s", made).isEqualTo(!fits(List.of(), made, true));
        seen.add("can go on " + history.someoneCanGoOn());
      }
    }
    assertThat(seen).hasSize(4);
  }

  /**
   * Tells whether some order of the calls keeps real time and the specification. A pending call may
   * be left out. With {@code resting} all must be, and must be unable to take effect at the end.
   */
  private static boolean fits(List<Integer> items, List<Made> left, boolean resting) {
    int firstEnd = left.stream().mapToInt(Made::end).min().orElse(NOT_YET);
    if (firstEnd == NOT_YET) {
      return !resting || left.stream().allMatch(one -> Buffer.of(items, one.call()).isEmpty());
    }
    for (int i = 0; i < left.size(); i++) {
      Made next = left.get(i);
      for (Effect<List<Integer>> effect : Buffer.of(items, next.call())) {
        boolean allowed =
            next.end() == NOT_YET ? !resting : Objects.equals(effect.result(), next.result());
        if (allowed && next.start() < firstEnd && fits(effect.state(), without(left, i), resting)) {
          return true;
        }
      }
    }
    return false;
  }

  private static <T> List<T> without(List<T> all, int position) {
    List<T> rest = new ArrayList<>(all);
    rest.remove(position);
    return rest;
  }
}
