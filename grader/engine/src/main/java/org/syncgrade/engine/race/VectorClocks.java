package org.syncgrade.engine.race;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepListener;

/**
 * Finds the races of one execution, however far apart their accesses are.
 *
 * <p>A complete search needs only {@link Race#imminentIn}, since a program that has a race can also
 * bring two racing accesses side by side. A sample would seldom do so.
 */
public final class VectorClocks implements StepListener {
  private static final Object GUARDED_DATA = new Object();

  private static final int FEW_THREADS = 6;

  /** Further plain variables go unwatched, to bound the memory. That can only hide a race. */
  private static final int MOST_CELLS = 200_000;

  private int[][] clocks = {};
  private final CellTable cells = new CellTable();
  private final Consumer<Race> onRace;

  /** A collection's step comes before its callbacks, but it unlocks only after them. */
  private @Nullable Cell lastLock;

  /** Watches this many threads, and those that they start. All come after the constructor. */
  public VectorClocks(int threads, Consumer<Race> onRace) {
    this.onRace = onRace;
    addClocks(threads);
  }

  /** Notes that a thread writes the data that the solution guards. */
  public void writeGuardedData(ModelThread thread) {
    check(cell(GUARDED_DATA, 0), Race.side(thread, null), Access.PLAIN_WRITE);
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    if (thread.index() >= clocks.length) {
      addClocks(thread.index() + 1);
    }
    if (thread.interrupted) {
      synchronize(cell(thread, MemoryAccess.WHOLE), thread, Access.ACQUIRE);
    }
    Access access = operation.access();
    Cell cell = null;
    if (operation instanceof MemoryAccess memory && access != Access.NONE) {
      if (access.isPlain()) {
        check(memory.target(), memory, Race.side(thread, memory));
      } else {
        cell = cell(memory.target(), memory.slot());
        synchronize(cell, thread, access);
      }
    } else {
      Object target = access == Access.NONE ? null : operation.target();
      if (target == null) {
        List<?> others = operation.alsoAcquires(thread);
        for (int i = 0; i < others.size(); i++) {
          synchronize(cell(others.get(i), MemoryAccess.WHOLE), thread, Access.ACQUIRE);
        }
        return;
      }
      cell = cell(target, MemoryAccess.WHOLE);
      synchronize(cell, thread, access);
    }
    if (!thread.isUnderJdkLock()) {
      lastLock = cell;
    } else if (lastLock != null) {
      synchronize(lastLock, thread, Access.RELEASE);
    }
  }

  @Override
  public void orders(ModelThread thread, Object target, Access access) {
    if (thread.index() >= clocks.length) {
      addClocks(thread.index() + 1);
    }
    synchronize(cell(target, MemoryAccess.WHOLE), thread, access);
  }

  private void check(Object target, MemoryAccess memory, Race.Side side) {
    if (target.getClass().isArray()) {
      side.thread().spend(8 * Math.min(MOST_CELLS, Math.max(0, memory.end() - memory.slot() - 1)));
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
    Cell cell = cells.size() < MOST_CELLS ? cell(target, slot) : cells.find(target, slot);
    if (cell != null) {
      check(cell, side, access);
    }
  }

  private void check(Cell cell, Race.Side side, Access access) {
    int threadIndex = side.thread().index();
    int[] clock = clocks[threadIndex];
    if (cell.threads() <= threadIndex) {
      // Where threads are many, most variables belong to one.
      cell.makeRoomFor(Math.max(threadIndex + 1, Math.min(clocks.length, FEW_THREADS)));
    }
    boolean reads = access.isRead();
    int[] times = cell.times;
    for (int other = 0, threads = cell.threads(); other < threads; other++) {
      int known = other < clock.length ? clock[other] : 0;
      if (times[Cell.writeOf(other)] > known) {
        onRace.accept(new Race(requireNonNull(cell.sides[Cell.writeOf(other)]), side));
      } else if (!reads && times[Cell.readOf(other)] > known) {
        onRace.accept(new Race(requireNonNull(cell.sides[Cell.readOf(other)]), side));
      }
    }
    int own = reads ? Cell.readOf(threadIndex) : Cell.writeOf(threadIndex);
    times[own] = clock[threadIndex];
    cell.sides[own] = side;
  }

  private void synchronize(Cell cell, ModelThread thread, Access access) {
    int threadIndex = thread.index();
    int[] clock = clocks[threadIndex];
    if (access != Access.RELEASE) {
      if (clock.length < cell.published.length) {
        clock = Arrays.copyOf(clock, cell.published.length);
        clocks[threadIndex] = clock;
      }
      join(clock, cell.published);
    }
    if (access != Access.ACQUIRE) {
      if (cell.published.length < clock.length) {
        cell.published = Arrays.copyOf(cell.published, clock.length);
      }
      join(cell.published, clock);
      clock[threadIndex]++;
    }
  }

  private static void join(int[] into, int[] other) {
    for (int i = 0; i < other.length; i++) {
      int mine = into[i];
      int theirs = other[i];
      into[i] = mine > theirs ? mine : theirs;
    }
  }

  private void addClocks(int threads) {
    int[][] known = clocks;
    clocks = new int[threads][];
    System.arraycopy(known, 0, clocks, 0, known.length);
    for (int i = known.length; i < threads; i++) {
      clocks[i] = new int[threads];
      clocks[i][i] = 1;
    }
  }

  private Cell cell(Object target, int slot) {
    return cells.findOrAdd(target, slot);
  }
}
