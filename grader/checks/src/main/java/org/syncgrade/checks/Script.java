package org.syncgrade.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The calls that one thread makes, in order.
 *
 * @param <S> the solution's interface
 * @param name the thread's name in a trace
 * @param priority its base priority on the simulated machine
 */
public record Script<S>(String name, int priority, List<Step<S>> steps) {

  /**
   * One call of a script.
   *
   * @param fromInside whether the thread holds something when it makes the call. Such a call is
   *     sure to come; any other may be put off for ever.
   */
  public record Step<S>(Call<S> call, boolean fromInside) {}

  /** Describes a thread that makes these calls and holds nothing in between. */
  @SafeVarargs
  public static <S> Script<S> calls(String name, Call<S>... calls) {
    List<Step<S>> steps = new ArrayList<>();
    for (Call<S> call : calls) {
      steps.add(new Step<>(call, false));
    }
    return new Script<>(name, 0, List.copyOf(steps));
  }

  /** Describes a thread that makes these calls and holds nothing in between. */
  public static <S> Script<S> calls(String name, List<Call<S>> calls) {
    return new Script<>(name, 0, calls.stream().map(call -> new Step<>(call, false)).toList());
  }

  /** Describes a thread that goes in by {@code entry}, and is inside until its last call. */
  @SafeVarargs
  public static <S> Script<S> visit(String name, Call<S> entry, Call<S>... fromInside) {
    List<Step<S>> steps = new ArrayList<>(List.of(new Step<>(entry, false)));
    for (Call<S> call : fromInside) {
      steps.add(new Step<>(call, true));
    }
    return new Script<>(name, 0, List.copyOf(steps));
  }

  /**
   * Describes a thread that makes one call {@link Call#withWork}. The specification sees that call
   * return when the work starts, and then a call named {@link Call#END_OF_WORK}.
   */
  public static <S> Script<S> working(String name, Call<S> call) {
    return visit(name, call, Call.endOfWork(call.args().toArray()));
  }

  /** Returns {@code count} threads with this script, whose names are numbered from 1. */
  public List<Script<S>> copies(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(n -> new Script<>(name + n, priority, steps))
        .toList();
  }

  /** Returns this script followed by the calls of another. */
  public Script<S> then(Script<S> next) {
    return new Script<>(
        name, priority, Stream.concat(steps.stream(), next.steps.stream()).toList());
  }

  /** Returns this script, run {@code rounds} times over. */
  public Script<S> times(int rounds) {
    return new Script<>(
        name, priority, Collections.nCopies(rounds, steps).stream().flatMap(List::stream).toList());
  }

  /** Returns this script for a task of the given base priority. */
  public Script<S> atPriority(int basePriority) {
    return new Script<>(name, basePriority, steps);
  }
}
