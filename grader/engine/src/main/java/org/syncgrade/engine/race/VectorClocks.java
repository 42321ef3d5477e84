package org.syncgrade.engine.race;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fence;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.MemoryAccess.Shape;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Notes;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Speculation;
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
  private static final int[] NO_TIMES = {};
  private static final Race.Side[] NO_SIDES = {};

  /** Further plain variables go unwatched, to bound the memory. That can only hide a race. */
  private static final int MOST_CELLS = 200_000;

  /** One variable or lock: what its releases published, and each thread's latest accesses. */
  private static final class Cell {
    int[] published = NO_TIMES;

    /**
     * By the thread's own clock, or zero for never. Thread t's write is at 2t, its read at 2t + 1.
     */
    int[] times = NO_TIMES;

    Race.@Nullable Side[] sides = NO_SIDES;
  }

  private int[][] clocks = {};
  private final Notes<Cell> cells = new Notes<>();
  private final Consumer<Race> onRace;

  /** By thread: what its latest release fence has made ready for its next stores to publish. */
  private final IdentityHashMap<ModelThread, Cell> fenced = new IdentityHashMap<>(2);

  /** By thread: what its unordered reads have seen published, for its next acquire fence. */
  private final IdentityHashMap<ModelThread, Cell> seen = new IdentityHashMap<>(2);

  /** A collection's step comes before its callbacks, but it unlocks only after them. */
  private @Nullable Cell lastLock;

  /** Watches this many threads, and those that they start. All come after the constructor. */
  public VectorClocks(int threads, Consumer<Race> onRace) {
    this.onRace = onRace;
    addClocks(threads);
  }

  /** Notes that a thread writes the data that the solution guards. */
  public void writeGuardedData(ModelThread thread) {
    checkSlot(GUARDED_DATA, 0, Race.side(thread, null), Access.PLAIN_WRITE);
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    addClocks(thread.index() + 1);
    if (thread.interrupted) {
      synchronize(whole(thread), thread, Access.ACQUIRE);
    }
    Access access = operation.access();
    Cell cell = null;
    if (operation instanceof MemoryAccess memory && memory.shape() == Shape.CONTAINER) {
      cell = call(thread, memory, true);
    } else if (operation instanceof MemoryAccess memory) {
      call(thread, memory.next(), false);
      if (access.isPlain()) {
        checkSlot(memory.target(), memory.slot(), Race.side(thread, memory), access);
      } else {
        cell = cell(memory.target(), memory.slot());
        synchronize(cell, thread, access);
        orderByFences(cell, thread, access);
      }
    } else if (operation instanceof Fence) {
      fence(thread, access);
      return;
    } else if (access != Access.NONE && operation.target() != null) {
      cell = whole(requireNonNull(operation.target()));
      synchronize(cell, thread, access);
    } else {
      return;
    }
    if (!thread.isUnderJdkLock()) {
      lastLock = cell;
    } else if (lastLock != null) {
      synchronize(lastLock, thread, Access.RELEASE);
    }
  }

  @Override
  public void orders(ModelThread thread, Object target, Access access) {
    addClocks(thread.index() + 1);
    synchronize(whole(target), thread, access);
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
        lock = whole(monitors.get(i));
        synchronize(lock, thread, Access.ACQUIRE);
      }
      Cell own = part.data().isPlain() ? null : whole(part.target());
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
        synchronize(whole(monitors.get(i)), thread, Access.RELEASE);
      }
      lock = lock == null ? own : lock;
    }
    return lock;
  }

  /**
   * Fences order as in C++11: through a store after the one, which a load before the other sees.
   */
  private void fence(ModelThread thread, Access access) {
    if (access.acquires()) {
      synchronize(seen.computeIfAbsent(thread, unused -> new Cell()), thread, Access.ACQUIRE);
    }
    if (access.releases()) {
      synchronize(fenced.computeIfAbsent(thread, unused -> new Cell()), thread, Access.RELEASE);
    }
  }

  private void orderByFences(Cell variable, ModelThread thread, Access access) {
    if (!access.acquires() && variable.published.length > 0) {
      publish(seen.computeIfAbsent(thread, unused -> new Cell()), variable.published);
    }
    Cell ready = fenced.isEmpty() || access.isRead() ? null : fenced.get(thread);
    if (ready != null) {
      publish(variable, ready.published);
    }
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
      Cell other = cells.get(target, whole ? ANY_PART : MemoryAccess.WHOLE);
      if (other != null) {
        compare(other, side, access);
      }
      if (!whole && cells.size() < MOST_CELLS) {
        note(cell(target, ANY_PART), side, access);
      }
    }
  }

  private void checkSlot(Object target, int slot, Race.Side side, Access access) {
    boolean watched = cells.size() < MOST_CELLS || target == GUARDED_DATA;
    Cell cell = watched ? cell(target, slot) : cells.get(target, slot);
    if (cell != null) {
      compare(cell, side, access);
      note(cell, side, access);
    }
  }

  private void compare(Cell cell, Race.Side side, Access access) {
    int[] clock = clocks[side.thread().index()];
    boolean reads = access.isRead();
    int[] times = cell.times;
    for (int other = 0; 2 * other < times.length; other++) {
      int known = other < clock.length ? clock[other] : 0;
      int last = reads || times[2 * other] > known ? 2 * other : 2 * other + 1;
      if (times[last] > known && !(reads && side.thread().speculation() == Speculation.FAILED)) {
        onRace.accept(new Race(requireNonNull(cell.sides[last]), side));
      }
    }
  }

  private void note(Cell cell, Race.Side side, Access access) {
    if (access.isRead() && side.thread().speculation() != Speculation.NONE) {
      return; // Validation, and not an order, guards it against later writes.
    }
    int threadIndex = side.thread().index();
    int own = 2 * threadIndex + (access.isRead() ? 1 : 0);
    if (own >= cell.times.length) {
      // Where threads are many, most variables belong to one.
      int room = 2 * Math.max(threadIndex + 1, Math.min(clocks.length, FEW_THREADS));
      cell.times = Arrays.copyOf(cell.times, room);
      cell.sides = cell.sides == NO_SIDES ? new Race.Side[room] : Arrays.copyOf(cell.sides, room);
    }
    cell.times[own] = clocks[threadIndex][threadIndex];
    cell.sides[own] = side;
  }

  private void synchronize(Cell cell, ModelThread thread, Access access) {
    int threadIndex = thread.index();
    int[] clock = clocks[threadIndex];
    if (access.acquires()) {
      if (clock.length < cell.published.length) {
        clock = Arrays.copyOf(clock, cell.published.length);
        clocks[threadIndex] = clock;
      }
      join(clock, cell.published);
    }
    if (access.releases()) {
      publish(cell, clock);
      clock[threadIndex]++;
    }
  }

  private static void publish(Cell cell, int[] clock) {
    if (cell.published.length < clock.length) {
      cell.published = Arrays.copyOf(cell.published, clock.length);
    }
    join(cell.published, clock);
  }

  private static void join(int[] into, int[] other) {
    for (int i = 0; i < other.length; i++) {
      into[i] = Math.max(into[i], other[i]);
    }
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

  private Cell whole(Object target) {
    return cell(target, MemoryAccess.WHOLE);
  }

  private Cell cell(Object target, int slot) {
    Cell cell = cells.get(target, slot);
    return cell == null ? cells.add(target, slot, new Cell()) : cell;
  }
}
