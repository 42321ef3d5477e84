package org.syncgrade.engine.race;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cell of a slot of an object. Most executions touch a few, and sorting those into rows
 * by their slot alone is far cheaper than giving each new object an identity hash.
 */
final class CellTable {
  private static final int ROWS = 16;
  private static final int MOST_IN_ROWS = 32;

  private final @Nullable Cell[] rows = new Cell[ROWS];
  private @Nullable IdentityHashMap<Object, Map<Integer, Cell>> further;
  private int size;

  int size() {
    return size;
  }

  @Nullable Cell find(Object target, int slot) {
    for (Cell cell = rows[slot & (ROWS - 1)]; cell != null; cell = cell.next) {
      if (cell.target == target && cell.slot == slot) {
        return cell;
      }
    }
    Map<Integer, Cell> ofTarget = further == null ? null : further.get(target);
    return ofTarget == null ? null : ofTarget.get(slot);
  }

  Cell findOrAdd(Object target, int slot) {
    Cell cell = find(target, slot);
    return cell == null ? add(new Cell(target, slot)) : cell;
  }

  private Cell add(Cell cell) {
    if (size++ < MOST_IN_ROWS) {
      cell.next = rows[cell.slot & (ROWS - 1)];
      rows[cell.slot & (ROWS - 1)] = cell;
    } else {
      if (further == null) {
        further = new IdentityHashMap<>();
      }
      further.computeIfAbsent(cell.target, unused -> new HashMap<>(4)).put(cell.slot, cell);
    }
    return cell;
  }
}
