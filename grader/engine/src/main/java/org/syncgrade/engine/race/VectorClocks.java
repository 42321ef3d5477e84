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
  private static final int ANY_PART = -3;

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
    if (operation instanceof MemoryAccess memory
        && memory.shape() == MemoryAccess.Shape.CONTAINER) {
      cell = call(thread, memory, true);
    } else if (operation instanceof MemoryAccess memory && access != Access.NONE) {
      call(thread, memory.next(), false);
      if (access.isPlain()) {
        checkSlot(memory.target(), memory.slot(), Race.side(thread, memory), access);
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

  /**
   * Watches the accesses of a call of the JDK, and returns the cell of the first one's lock.
   *
   * @param encloses whether the first is on the receiver, whose locks are held for the others too
   */
  private @Nullable Cell call(ModelThread thread, @Nullable MemoryAccess first, boolean encloses) {
    Cell lock = null;
    for (MemoryAccess part = first; part != null; part = encloses ? null : part.next()) {
      List<Object> monitors = part.monitors();
      for (int i = 0; i < monitors.size(); i++) {
        lock = cell(monitors.get(i), MemoryAccess.WHOLE);
        synchronize(lock, thread, Access.ACQUIRE);
      }
      Cell own = part.data().isPlain() ? null : cell(part.target(), MemoryAccess.WHOLE);
      if (own != null) {
        synchronize(own, thread, Access.ACQUIRE);
      }
      if (encloses) {
        call(thread, part.next(), false);
      }
      if (own == null) {
        checkRange(part, Race.side(thread, part));
      } else if (!part.access().isRead()) {
        synchronize(own, thread, Access.RELEASE);
      }
      for (int i = 0; i < monitors.size(); i++) {
        synchronize(cell(monitors.get(i), MemoryAccess.WHOLE), thread, Access.RELEASE);
      }
      lock = lock == null ? own : lock;
    }
    return lock;
  }

  /** An access to the whole is held against a summary of those to the parts, not against each. */
  private void checkRange(MemoryAccess part, Race.Side side) {
    Object target = part.target();
    Access access = part.data();
    int end = (int) Math.min(part.end(), (long) part.slot() + MOST_CELLS);
    side.thread().spend(8 * (end - part.slot() - 1));
    for (int slot = part.slot(); slot < end; slot++) {
      checkSlot(target, slot, side, access);
    }
    if (!target.getClass().isArray()) {
      boolean whole = part.slot() == MemoryAccess.WHOLE;
      Cell other = cells.find(target, whole ? ANY_PART : MemoryAccess.WHOLE);
      if (other != null) {
        compare(other, side, access);
      }
      if (!whole && cells.size() < MOST_CELLS) {
        note(cell(target, ANY_PART), side, access);
      }
    }
  }

  private void checkSlot(Object target, int slot, Race.Side side, Access access) {
    Cell cell = cells.size() < MOST_CELLS ? cell(target, slot) : cells.find(target, slot);
    if (cell != null) {
      check(cell, side, access);
    }
  }

  private void check(Cell cell, Race.Side side, Access access) {
    compare(cell, side, access);
    note(cell, side, access);
  }

  private void compare(Cell cell, Race.Side side, Access access) {
    int[] clock = clocks[side.thread().index()];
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
  }

  private void note(Cell cell, Race.Side side, Access access) {
    int threadIndex = side.thread().index();
    if (cell.threads() <= threadIndex) {
      // Where threads are many, most variables belong to one.
      cell.makeRoomFor(Math.max(threadIndex + 1, Math.min(clocks.length, FEW_THREADS)));
    }
    int own = access.isRead() ? Cell.readOf(threadIndex) : Cell.writeOf(threadIndex);
    cell.times[own] = clocks[threadIndex][threadIndex];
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
    if (access != Access.ACQUIRE && access != Access.ACQUIRING_UPDATE) {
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
