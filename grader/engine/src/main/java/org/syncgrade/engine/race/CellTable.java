package org.syncgrade.engine.race;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the record of a slot of an object. Most executions touch a few, and scanning those is far
 * cheaper than giving each new object an identity hash.
 */
final class CellTable<C> {
  private static final int MOST_SCANNED = 24;

  private final Object[] targets = new Object[MOST_SCANNED];
  private final int[] slots = new int[MOST_SCANNED];
  private final ArrayList<C> scanned = new ArrayList<>(MOST_SCANNED);
  private @Nullable IdentityHashMap<Object, Map<Integer, C>> further;
  private int size;

  int size() {
    return size;
  }

  @Nullable C get(Object target, int slot) {
    for (int i = Math.min(size, MOST_SCANNED) - 1; i >= 0; i--) {
      if (targets[i] == target && slots[i] == slot) {
        return scanned.get(i);
      }
    }
    Map<Integer, C> ofTarget = further == null ? null : further.get(target);
    return ofTarget == null ? null : ofTarget.get(slot);
  }

  void add(Object target, int slot, C cell) {
    if (size < MOST_SCANNED) {
      targets[size] = target;
      slots[size] = slot;
      scanned.add(cell);
    } else {
      if (further == null) {
        further = new IdentityHashMap<>();
      }
      further.computeIfAbsent(target, unused -> new HashMap<>(4)).put(slot, cell);
    }
    size++;
  }
}
