package org.syncgrade.judge.crosscheck;

import static java.util.Objects.requireNonNull;

import org.jetbrains.lincheck.datastructures.Operation;
import org.jspecify.annotations.Nullable;

/** The one class that Lincheck tests, whatever the assignment. It makes one for each schedule. */
public final class Harness {
  /** The model checker switches threads after this many laps of any loop. */
  static final int LAPS_PER_SWITCH = 10;

  private static volatile @Nullable Round<?> round;

  /** Lincheck instruments the classes of the objects that it finds from here. */
  @SuppressWarnings("UnusedVariable")
  private final Object solution = requireNonNull(round).solution();

  /** Only Lincheck calls this. */
  public Harness() {}

  static void prepare(@Nullable Round<?> next) {
    round = next;
  }

  /** Makes one call of a script. The read of {@code round} lets another thread go first. */
  @Operation
  public void call(int thread, int step) {
    requireNonNull(round).call(thread, step);
  }

  /** Makes the model checker switch threads. */
  public static void letOthersRun() {
    int laps = 0;
    while (laps <= LAPS_PER_SWITCH) {
      laps++;
    }
  }
}
