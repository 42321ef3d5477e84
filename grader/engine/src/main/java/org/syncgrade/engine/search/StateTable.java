package org.syncgrade.engine.search;

import org.jspecify.annotations.Nullable;

/** Finds a state by its fingerprint. Open addressing, since every step looks into it. */
final class StateTable {
  private long[] keys = new long[256];
  private @Nullable State[] states = new State[256];
  private int size;

  @Nullable State get(long fingerprint) {
    return states[slot(fingerprint)];
  }

  void put(long fingerprint, State state) {
    if (2 * ++size > keys.length) {
      long[] oldKeys = keys;
      @Nullable State[] oldStates = states;
      keys = new long[4 * oldKeys.length];
      states = new State[keys.length];
      for (int i = 0; i < oldKeys.length; i++) {
        if (oldStates[i] != null) {
          store(oldKeys[i], oldStates[i]);
        }
      }
    }
    store(fingerprint, state);
  }

  private void store(long fingerprint, @Nullable State state) {
    int slot = slot(fingerprint);
    keys[slot] = fingerprint;
    states[slot] = state;
  }

  private int slot(long fingerprint) {
    int slot = (int) (fingerprint >>> 20) & (keys.length - 1);
    while (states[slot] != null && keys[slot] != fingerprint) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }
}
