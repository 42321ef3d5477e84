package org.syncgrade.engine.runtime;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The steps that are possible in one state. A choice is a thread and a way, packed in an int. */
@SuppressWarnings("EnumOrdinal") // Kinds are packed in numbers that never leave this class.
public final class Choices {
  /** The choice that declares all threads at rest. */
  public static final int QUIESCE = 0xFF00;

  /** A step has no more ways than this, however many threads a {@code notify} could wake. */
  public static final int MOST_WAYS = 255;

  private static final StepKind[] KINDS = StepKind.values();

  private static final int KIND_BITS = 3;

  private final ModelThreads threads;

  /** Each holds a choice, and its kind in the lowest bits. */
  private int[] steps = new int[8];

  private int size;

  /** One bit for each kind that is present. */
  private int present;

  Choices(ModelThreads threads) {
    this.threads = threads;
  }

  /** Packs a choice. */
  public static int of(int threadIndex, int way) {
    return threadIndex << 8 | way;
  }

  /** Packs the value that a thread draws. */
  public static int ofDraw(int value) {
    return QUIESCE + 1 + value;
  }

  /** Returns the value that a choice draws, or a negative number if it is a step. */
  public static int drawn(int choice) {
    return thread(choice) == thread(QUIESCE) ? way(choice) - 1 : -1;
  }

  /** Returns the thread of a choice. */
  public static int thread(int choice) {
    return choice >> 8;
  }

  /** Returns the way of a choice. */
  public static int way(int choice) {
    return choice & 0xFF;
  }

  /** Returns how many there are. */
  public int size() {
    return size;
  }

  /** Returns the choice at a position. */
  public int get(int position) {
    return steps[position] >> KIND_BITS;
  }

  /** Returns the kind of the step at a position. */
  public StepKind kind(int position) {
    return KINDS[steps[position] & ((1 << KIND_BITS) - 1)];
  }

  /** Returns the thread that takes the step at a position, or null if that declares rest. */
  public @Nullable ModelThread threadAt(int position) {
    return get(position) == QUIESCE ? null : threads.get(thread(get(position)));
  }

  /**
   * Returns whom the step at a position serves, for fairness: bit i if thread i takes it, and bit
   * 32 + i if it picks thread i out of several waiters.
   */
  public long served(int position) {
    ModelThread thread = threadAt(position);
    ModelThread chosen = thread == null ? null : thread.pending.chosenBy(way(get(position)));
    return (thread == null ? 0 : 1L << thread.index())
        | (chosen == null ? 0 : 1L << (32 + chosen.index()));
  }

  /** Tells whether there is a step of this kind. */
  public boolean has(StepKind kind) {
    return (present >> kind.ordinal() & 1) != 0;
  }

  /** Returns whom the steps serve that a fair schedule cannot put off for ever. */
  public long owed(boolean withDepartures) {
    long owed = 0;
    for (int i = 0; i < size; i++) {
      owed |= kind(i).isOwed(withDepartures) ? served(i) : 0;
    }
    return owed;
  }

  /** Returns the position of a choice, or -1. */
  public int indexOf(int choice) {
    for (int i = 0; i < size; i++) {
      if (get(i) == choice) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the position of one of a thread's steps, picked at random, or -1 if it has none. */
  public int anyOf(int threadIndex, SplittableRandom random) {
    int first = indexOf(of(threadIndex, 0));
    int ways = 1;
    while (first >= 0 && first + ways < size && thread(get(first + ways)) == threadIndex) {
      ways++;
    }
    return ways == 1 ? first : first + random.nextInt(ways);
  }

  /** Drops the steps at some positions, unless that would leave none. */
  public void avoid(IntPredicate unwanted) {
    if (!IntStream.range(0, size).allMatch(unwanted)) {
      removeIf(unwanted);
    }
  }

  /** Drops the steps at some positions. */
  public void removeIf(IntPredicate dropped) {
    int count = size;
    size = 0;
    present = 0;
    for (int i = 0; i < count; i++) {
      if (!dropped.test(i)) {
        add(get(i), kind(i));
      }
    }
  }

  /** Lists the threads' steps. While they are at rest, those are only the beginnings of calls. */
  void collect(@Nullable Machine machine, boolean resting) {
    size = 0;
    present = 0;
    ModelThread[] all = threads.array();
    for (int i = 0, count = threads.size(); i < count; i++) {
      ModelThread thread = all[i];
      int ways = thread.ways();
      StepKind kind = ways == 0 ? null : thread.nextKind();
      if (kind != null
          && !(resting && kind == StepKind.INNER)
          && (machine == null || machine.mayRun(thread, resting))) {
        for (int way = 0; way < ways; way++) {
          add(of(i, way), kind);
        }
      }
    }
  }

  void add(int choice, StepKind kind) {
    if (size == steps.length) {
      steps = Arrays.copyOf(steps, 2 * size);
    }
    steps[size++] = (choice << KIND_BITS) | kind.ordinal();
    present |= 1 << kind.ordinal();
  }
}
