package org.syncgrade.engine.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Values by the identity of an object and a slot in it. Most executions need a few or none, and
 * sorting those by their slot alone is far cheaper than giving each new object an identity hash.
 */
public final class Notes<V> {
  private static final int FEW_ROWS = 16;
  private static final @Nullable Entry[] NO_ROWS = new Entry[1];

  private record Entry(Object target, int slot, Object value, @Nullable Entry next) {}

  private @Nullable Entry[] rows = NO_ROWS;
  private int size;

  /** Returns how many values it holds. */
  public int size() {
    return size;
  }

  /** Returns the value of a slot, if it has one. */
  @SuppressWarnings("unchecked")
  public @Nullable V get(Object target, int slot) {
    Entry entry = rows[row(target, slot)];
    while (entry != null && (entry.target != target || entry.slot != slot)) {
      entry = entry.next;
    }
    return entry == null ? null : (V) entry.value;
  }

  /** Gives a value to a slot that has none, and returns it. */
  public V add(Object target, int slot, V value) {
    if (size == 0 || size == 2 * rows.length) {
      @Nullable Entry[] old = rows;
      rows = new Entry[Math.max(FEW_ROWS, 4 * size)];
      for (Entry first : old) {
        for (Entry entry = first; entry != null; entry = entry.next) {
          link(entry.target, entry.slot, entry.value);
        }
      }
    }
    link(target, slot, value);
    size++;
    return value;
  }

  void clear() {
    rows = NO_ROWS;
    size = 0;
  }

  private void link(Object target, int slot, Object value) {
    int row = row(target, slot);
    rows[row] = new Entry(target, slot, value, rows[row]);
  }

  private int row(Object target, int slot) {
    int hash = rows.length <= FEW_ROWS ? slot : slot + System.identityHashCode(target);
    return hash & (rows.length - 1);
  }
}
