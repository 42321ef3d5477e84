package org.syncgrade.engine.race;

import org.jspecify.annotations.Nullable;

/** One variable or lock: what its releases published, and each thread's latest accesses. */
final class Cell {
  private static final int[] NO_TIMES = {};
  private static final Race.Side[] NO_SIDES = {};

  final Object target;
  final int slot;

  /** The next cell in its row of the {@link CellTable}. */
  @Nullable Cell next;

  int[] published = NO_TIMES;

  /** When each thread last wrote it and last read it, by its own clock; zero for never. */
  int[] times = NO_TIMES;

  /** The accesses that go with the times. */
  Race.@Nullable Side[] sides = NO_SIDES;

  Cell(Object target, int slot) {
    this.target = target;
    this.slot = slot;
  }

  /** Returns where a thread's latest write is kept. */
  static int writeOf(int thread) {
    return 2 * thread;
  }

  /** Returns where a thread's latest read is kept. */
  static int readOf(int thread) {
    return 2 * thread + 1;
  }

  /** Returns how many threads it has room for. */
  int threads() {
    return times.length >> 1;
  }

  void makeRoomFor(int threads) {
    int[] oldTimes = times;
    Race.@Nullable Side[] oldSides = sides;
    times = new int[2 * threads];
    sides = new Race.Side[2 * threads];
    if (oldTimes.length > 0) {
      System.arraycopy(oldTimes, 0, times, 0, oldTimes.length);
      System.arraycopy(oldSides, 0, sides, 0, oldSides.length);
    }
  }
}
