package org.syncgrade.engine.runtime;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Finds the variables that take value after value: spin counts, tickets, time stamps, logs.
 *
 * <p>While they count, no state ever repeats, so fingerprints leave them out. That can merge states
 * that differ, which makes a search incomplete, but never accuses: evidence is replayed for real.
 */
final class Counters {
  private static final int SMALL = 12;
  private static final int MOST_LARGE_VALUES = 36;

  private final BitSet counters = new BitSet();
  private final Map<Integer, Set<Long>> largeValues = new HashMap<>();

  private int mostLargeValues = MOST_LARGE_VALUES;

  void tolerate(int largeValues) {
    mostLargeValues = largeValues;
  }

  /** Notes a value of a variable, and tells whether that variable is left out. */
  boolean ignores(int variable, long value) {
    if (counters.get(variable)) {
      return true;
    }
    if (value > SMALL || value < -SMALL) {
      Set<Long> seen = largeValues.computeIfAbsent(variable, unused -> new HashSet<>());
      if (seen.add(value) && seen.size() > mostLargeValues) {
        counters.set(variable);
      }
    }
    return false;
  }

  int size() {
    return counters.cardinality();
  }
}
