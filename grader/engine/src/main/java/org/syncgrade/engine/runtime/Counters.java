package org.syncgrade.engine.runtime;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Finds the variables that take value after value although they can matter: tickets, spin counts.
 *
 * <p>While they count, no state ever repeats, so fingerprints leave them out. That can merge states
 * that differ, which is a {@link CutOff}, but never accuses: evidence is replayed for real.
 */
final class Counters {
  private static final int SMALL = 12;
  private static final int USUAL_VALUES = 36;
  private static final int TINY = 4;
  private static final int FEW_VALUES = 2;

  private final BitSet counters = new BitSet();
  private final Map<Integer, Set<Long>> largeValues = new HashMap<>();
  private final int small;
  private final int mostLargeValues;
  private boolean sawGrowth;

  private Counters(int small, int mostLargeValues) {
    this.small = small;
    this.mostLargeValues = mostLargeValues;
  }

  static Counters usual() {
    return upTo(USUAL_VALUES);
  }

  static Counters upTo(int largeValues) {
    return new Counters(SMALL, largeValues);
  }

  static Counters eager() {
    return new Counters(TINY, FEW_VALUES);
  }

  /** Notes a value of a variable, and tells whether that variable is left out. */
  boolean ignores(int variable, long value) {
    if (counters.get(variable)) {
      return true;
    }
    sawGrowth |= value > TINY + FEW_VALUES;
    if ((value > small || value < -small) && mostLargeValues < Integer.MAX_VALUE) {
      Set<Long> seen = largeValues.computeIfAbsent(variable, unused -> new HashSet<>());
      if (seen.add(value) && seen.size() > mostLargeValues) {
        counters.set(variable);
      }
    }
    return false;
  }

  boolean sawGrowth() {
    return sawGrowth;
  }

  int size() {
    return counters.cardinality();
  }
}
