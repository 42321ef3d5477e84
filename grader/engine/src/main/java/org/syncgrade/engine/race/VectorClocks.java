package org.syncgrade.engine.race;

import java.util.Arrays;
import java.util.List;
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

  private static final int FEW_THREADS = 6;
  private static final int[] NO_TIMES = {};
  private static final Stamp[] NO_STAMPS = {};

  /** Further plain variables go unwatched, to bound the memory. That can only hide a race. */
  private static final int MOST_CELLS = 200_000;

  private record Stamp(Race.Side side, int time) {}

  /** One variable or lock: what its releases published, and each thread's latest accesses. */
  private static final class Cell {
    int[] published = NO_TIMES;
    @Nullable Stamp[] reads = NO_STAMPS;
    @Nullable Stamp[] writes = NO_STAMPS;
  }

  private int[][] clocks = {};
  private final CellTable<Cell> cells = new CellTable<>();
  private final Consumer<Race> onRace;

  /** A collection's step comes before its callbacks, but it unlocks only after them. */
  private @Nullable Cell lastLock;

  /** Watches this many threads, and those that they start. All come after the constructor. */
  public VectorClocks(int threads, Consumer<Race> onRace) {
    this.onRace = onRace;
    addClocks(threads);
  }

  /** Notes that a thread writes the data that the solution guards. */
  public void writeGuardedData(Strand strand) {
    check(cell(GUARDED_DATA, 0), Race.side(strand, null), Access.PLAIN_WRITE);
  }

  @Override
  public void before(Strand strand, Operation operation) {
    addClocks(strand.index() + 1);
    if (strand.interrupted) {
      synchronize(cell(strand, MemoryAccess.WHOLE), strand, Access.ACQUIRE);
    }
    Access access = operation.access();
    Object target = operation.target();
    if (access == Access.NONE || target == null) {
      List<?> others = operation.alsoAcquires(strand);
      for (int i = 0; i < others.size(); i++) {
        synchronize(cell(others.get(i), MemoryAccess.WHOLE), strand, Access.ACQUIRE);
      }
      return;
    }
    Cell cell = null;
    if (operation instanceof MemoryAccess memory && access.isPlain()) {
      check(target, memory, Race.side(strand, memory));
    } else {
      cell = cell(target, operation instanceof MemoryAccess one ? one.slot() : MemoryAccess.WHOLE);
      synchronize(cell, strand, access);
    }
    if (!strand.isUnderJdkLock()) {
      lastLock = cell;
    } else if (lastLock != null) {
      synchronize(lastLock, strand, Access.RELEASE);
    }
  }

  private void check(Object target, MemoryAccess memory, Race.Side side) {
    if (target.getClass().isArray()) {
      if (side.strand().execution().program().isWhole()) {
        side.strand().spend(8 * Math.min(MOST_CELLS, Math.max(0, memory.end() - memory.slot())));
      }
      for (int i = Math.max(0, memory.slot()); i < Math.min(memory.end(), MOST_CELLS); i++) {
        checkSlot(target, i, side, memory.access());
      }
      return;
    }
    checkSlot(target, memory.slot(), side, memory.access());
    if (memory.shape() == MemoryAccess.Shape.CONTAINER && memory.slot() != MemoryAccess.WHOLE) {
      checkSlot(target, MemoryAccess.WHOLE, side, Access.PLAIN_READ);
    }
  }

  private void checkSlot(Object target, int slot, Race.Side side, Access access) {
    Cell cell = cells.size() < MOST_CELLS ? cell(target, slot) : cells.get(target, slot);
    if (cell != null) {
      check(cell, side, access);
    }
  }

  private void check(Cell cell, Race.Side side, Access access) {
    int thread = side.strand().index();
    int[] clock = clocks[thread];
    if (cell.reads.length <= thread) {
      // Where threads are many, most variables belong to one.
      int length = Math.max(thread + 1, Math.min(clocks.length, FEW_THREADS));
      cell.reads = grown(cell.reads, length);
      cell.writes = grown(cell.writes, length);
    }
    for (int other = 0; other < cell.reads.length; other++) {
      int known = other < clock.length ? clock[other] : 0;
      Stamp earlier = cell.writes[other];
      if ((earlier == null || earlier.time() <= known) && !access.isRead()) {
        earlier = cell.reads[other];
      }
      if (earlier != null && earlier.time() > known) {
        onRace.accept(new Race(earlier.side(), side));
      }
    }
    (access.isRead() ? cell.reads : cell.writes)[thread] = new Stamp(side, clock[thread]);
  }

  private void synchronize(Cell cell, Strand strand, Access access) {
    int thread = strand.index();
    if (access != Access.RELEASE) {
      clocks[thread] = join(clocks[thread], cell.published);
    }
    if (access != Access.ACQUIRE) {
      cell.published = join(cell.published, clocks[thread]);
      clocks[thread][thread]++;
    }
  }

  private static @Nullable Stamp[] grown(@Nullable Stamp[] stamps, int length) {
    Stamp[] longer = new Stamp[length];
    System.arraycopy(stamps, 0, longer, 0, stamps.length);
    return longer;
  }

  private static int[] join(int[] into, int[] other) {
    int[] joined = into.length < other.length ? Arrays.copyOf(into, other.length) : into;
    for (int i = 0; i < other.length; i++) {
      joined[i] = Math.max(joined[i], other[i]);
    }
    return joined;
  }

  private void addClocks(int threads) {
    int known = clocks.length;
    if (known < threads) {
      clocks = Arrays.copyOf(clocks, threads);
      for (int i = known; i < threads; i++) {
        clocks[i] = new int[threads];
        clocks[i][i] = 1;
      }
    }
  }

  private Cell cell(Object target, int slot) {
    Cell cell = cells.get(target, slot);
    if (cell == null) {
      cell = new Cell();
      cells.add(target, slot, cell);
    }
    return cell;
  }
}
