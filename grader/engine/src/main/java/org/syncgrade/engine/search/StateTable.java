package org.syncgrade.engine.search;

/** Finds a state's number by its fingerprint. Open addressing, since there are very many. */
final class StateTable {
  static final int ABSENT = -1;

  private long[] keys = new long[256];
  private int[] statesPlusOne = new int[256];
  private int size;

  int get(long fingerprint) {
    return statesPlusOne[slot(fingerprint)] - 1;
  }

  void put(long fingerprint, int state) {
    if (2 * ++size > keys.length) {
      long[] oldKeys = keys;
      int[] oldStates = statesPlusOne;
      keys = new long[4 * oldKeys.length];
      statesPlusOne = new int[keys.length];
      for (int i = 0; i < oldKeys.length; i++) {
        if (oldStates[i] != 0) {
          store(oldKeys[i], oldStates[i]);
        }
      }
    }
    store(fingerprint, state + 1);
  }

  private void store(long fingerprint, int statePlusOne) {
    int slot = slot(fingerprint);
    keys[slot] = fingerprint;
    statesPlusOne[slot] = statePlusOne;
  }

  private int slot(long fingerprint) {
    int slot = (int) (fingerprint >>> 20) & keys.length - 1;
    while (statesPlusOne[slot] != 0 && keys[slot] != fingerprint) {
      slot = slot + 1 & keys.length - 1;
    }
    return slot;
  }
}
