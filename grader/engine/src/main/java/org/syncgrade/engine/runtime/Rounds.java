package org.syncgrade.engine.runtime;

import java.util.HashMap;
import java.util.Map;

/**
 * The laps of the loops that could end. One in which every lap updates shared data is doing its
 * job, and its way out is an emergency exit, such as {@code if (inside > 1) break}.
 */
public final class Rounds {
  private static final int ENOUGH_LAPS = 3;

  private static final class Tally {
    int updates;
    int acquisitions;
    int laps;
    boolean alwaysUpdated = true;
  }

  private final Map<Long, Tally> tallies = new HashMap<>();

  /** Has seen no lap yet. */
  public Rounds() {}

  /** Tells whether some thread has updated shared data in every lap of some loop. */
  public boolean showSteadyWork() {
    return tallies.values().stream().anyMatch(one -> one.alwaysUpdated && one.laps > ENOUGH_LAPS);
  }

  /**
   * Notes a lap. Spinning may count too, so a loop with a condition must also take a lock.
   *
   * @param bare whether the loop is written {@code while (true)}
   */
  void note(ModelThread thread, int loop, boolean bare) {
    Tally tally = tallies.computeIfAbsent(((long) loop << 32) | thread.index(), key -> new Tally());
    Activity activity = thread.activity;
    tally.alwaysUpdated &=
        tally.laps++ == 0
            || (activity.updates != tally.updates
                && (bare || activity.acquisitions != tally.acquisitions));
    tally.updates = activity.updates;
    tally.acquisitions = activity.acquisitions;
  }
}
