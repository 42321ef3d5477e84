package org.syncgrade.engine.search;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;

/** Makes a failing schedule easier to read: fewer steps, and fewer switches between threads. */
public final class Shrinker {
  /** A switch is harder to follow than a step. */
  private static final int SWITCH_COST = 3;

  private final Function<int[], int @Nullable []> attempt;
  private final BooleanSupplier mayGoOn;
  private int[] best = {};

  /**
   * Prepares to shrink for as long as {@code mayGoOn} says.
   *
   * @param attempt runs a schedule, skipping impossible choices, and returns the choices that it
   *     made up to the failure, or null if there was none
   */
  public Shrinker(Function<int[], int @Nullable []> attempt, BooleanSupplier mayGoOn) {
    this.attempt = attempt;
    this.mayGoOn = mayGoOn;
  }

  /** Returns the simplest variant found that still fails. */
  public int[] shrink(int[] schedule) {
    best = schedule;
    for (int cost = Integer.MAX_VALUE; cost(best) < cost; ) {
      cost = cost(best);
      for (int thread : Arrays.stream(best).map(Choices::thread).distinct().toArray()) {
        tryOut(Arrays.stream(best).filter(choice -> Choices.thread(choice) != thread).toArray());
      }
      mergeRuns();
      dropSteps();
    }
    return best;
  }

  /** Drops each run of one thread, or else moves it next to that thread's previous or next run. */
  private void mergeRuns() {
    for (int start = 0; start < best.length && mayGoOn.getAsBoolean(); start = endOfRun(start)) {
      int end = endOfRun(start);
      int thread = Choices.thread(best[start]);
      int previous = start;
      while (previous > 0 && Choices.thread(best[previous - 1]) != thread) {
        previous--;
      }
      int next = end;
      while (next < best.length && Choices.thread(best[next]) != thread) {
        next++;
      }
      if (!tryOut(without(start, end)) && !tryOut(swapped(previous, start, end))) {
        tryOut(swapped(start, end, next));
      }
    }
  }

  private void dropSteps() {
    for (int size = Integer.highestOneBit(Math.max(1, best.length / 2)); size > 0; size /= 2) {
      for (int end = best.length;
          end >= size && mayGoOn.getAsBoolean();
          end = Math.min(end - size, best.length)) {
        tryOut(without(end - size, end));
      }
    }
  }

  private int endOfRun(int start) {
    int end = start + 1;
    while (end < best.length && Choices.thread(best[end]) == Choices.thread(best[start])) {
      end++;
    }
    return end;
  }

  private int[] without(int start, int end) {
    int[] rest = Arrays.copyOf(best, best.length - (end - start));
    System.arraycopy(best, end, rest, start, best.length - end);
    return rest;
  }

  private int[] swapped(int start, int middle, int end) {
    int[] swapped = best.clone();
    System.arraycopy(best, middle, swapped, start, end - middle);
    System.arraycopy(best, start, swapped, start + end - middle, middle - start);
    return swapped;
  }

  private boolean tryOut(int[] candidate) {
    int[] failing =
        mayGoOn.getAsBoolean() && !Arrays.equals(candidate, best) ? attempt.apply(candidate) : null;
    if (failing == null || cost(failing) >= cost(best)) {
      return false;
    }
    best = failing;
    return true;
  }

  private static int cost(int[] schedule) {
    int cost = schedule.length;
    for (int i = 1; i < schedule.length; i++) {
      cost += Choices.thread(schedule[i]) == Choices.thread(schedule[i - 1]) ? 0 : SWITCH_COST;
    }
    return cost;
  }
}
