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
  private static final int GROWTH = Abstraction.COARSE.small + Abstraction.COARSE.mostValues;

  final BitSet found = new BitSet();
  boolean sawGrowth;

  private final Map<Integer, Set<Long>> largeValues = new HashMap<>();
  private final Abstraction limits;

  Counters(Abstraction limits) {
    this.limits = limits;
  }

  /** Notes a value of a variable, and tells whether that variable is left out. */
  boolean ignores(int variable, long value) {
    if (found.get(variable)) {
      return true;
    }
    sawGrowth |= value > GROWTH;
    if ((value > limits.small || value < -limits.small) && limits.mostValues < Integer.MAX_VALUE) {
      Set<Long> seen = largeValues.computeIfAbsent(variable, unused -> new HashSet<>());
      found.set(variable, seen.add(value) && seen.size() > limits.mostValues);
    }
    return false;
  }
}
