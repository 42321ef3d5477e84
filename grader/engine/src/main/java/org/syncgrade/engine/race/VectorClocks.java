package org.syncgrade.engine.race;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.runtime.Strand;

/**
 * Finds the races of one execution, however far apart their accesses are.
 *
 * <p>A complete search needs only {@link Race#imminentIn}, since a program that has a race can also
 * bring two racing accesses side by side. A sample would seldom do so.
 */
public final class VectorClocks implements StepListener {
  private static final Object GUARDED_DATA = new Object();

  private record Stamp(Race.Side side, int time) {}

  /** One variable or lock: what its releases published, and each thread's latest accesses. */
  private final class Cell {
    final int[] published = new int[clocks.length];
    final @Nullable Stamp[] reads = new Stamp[clocks.length];
    final @Nullable Stamp[] writes = new Stamp[clocks.length];
  }

  private final int[][] clocks;
  private final IdentityHashMap<Object, Map<Integer, Cell>> cells = new IdentityHashMap<>();
  private final Consumer<Race> onRace;

  /** Watches this many threads. All of them come after the constructor. */
  public VectorClocks(int threads, Consumer<Race> onRace) {
    this.onRace = onRace;
    clocks = new int[threads][threads];
    for (int i = 0; i < threads; i++) {
      clocks[i][i] = 1;
    }
  }

  /** Notes that a thread writes the data that the solution guards. */
  public void writeGuardedData(Strand strand) {
    check(cell(GUARDED_DATA, 0), Race.side(strand, null), Access.PLAIN_WRITE);
  }

  @Override
  public void before(Strand strand, Operation operation) {
    Access access = operation.access();
    Object target = operation.target();
    if (access == Access.NONE || target == null) {
      return;
    }
    if (!(operation instanceof MemoryAccess memory)) {
      synchronize(cell(target, MemoryAccess.WHOLE), strand, access);
    } else if (memory.slot() == MemoryAccess.WHOLE && target.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(target); i++) {
        check(cell(target, i), Race.side(strand, memory), access);
      }
    } else if (access.isPlain()) {
      check(cell(target, memory.slot()), Race.side(strand, memory), access);
    } else {
      synchronize(cell(target, memory.slot()), strand, access);
    }
  }

  private void synchronize(Cell cell, Strand strand, Access access) {
    int[] clock = clocks[strand.index()];
    if (access != Access.RELEASE) {
      Arrays.setAll(clock, i -> Math.max(clock[i], cell.published[i]));
    }
    if (access != Access.ACQUIRE) {
      Arrays.setAll(cell.published, i -> Math.max(clock[i], cell.published[i]));
      clock[strand.index()]++;
    }
  }

  private void check(Cell cell, Race.Side side, Access access) {
    int thread = side.strand().index();
    int[] clock = clocks[thread];
    for (int other = 0; other < clock.length; other++) {
      Stamp earlier = cell.writes[other];
      if ((earlier == null || earlier.time() <= clock[other]) && !access.isRead()) {
        earlier = cell.reads[other];
      }
      if (earlier != null && earlier.time() > clock[other]) {
        onRace.accept(new Race(earlier.side(), side));
      }
    }
    (access.isRead() ? cell.reads : cell.writes)[thread] = new Stamp(side, clock[thread]);
  }

  private Cell cell(Object target, int slot) {
    return cells
        .computeIfAbsent(target, unused -> new HashMap<>())
        .computeIfAbsent(slot, unused -> new Cell());
  }
}
