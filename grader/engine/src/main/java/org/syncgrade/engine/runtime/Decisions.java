package org.syncgrade.engine.runtime;

import java.util.HashSet;
import java.util.Set;

/**
 * The values that a whole program's branches have compared. A loop that is on its way to an end
 * keeps comparing new ones, and one that waits does not, whatever else it counts.
 */
public final class Decisions {
  private static final int MOST_REMEMBERED = 20_000;

  private final Set<Long> seen = new HashSet<>();
  private long last;
  private long news;

  /** Has seen nothing yet. */
  public Decisions() {}

  /** Returns how many comparisons were unlike all before them. */
  public long news() {
    return news;
  }

  void note(int branch, long one, long other) {
    long key = ((branch + 1) * 0x9E3779B97F4A7C15L + one) * 0xC2B2AE3D27D4EB4FL + other;
    if (key != last && (seen.size() == MOST_REMEMBERED || seen.add(key))) {
      news++;
    }
    last = key;
  }
}
