package org.syncgrade.engine.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** The steps that are possible in one state. A choice is a thread and a way, packed in an int. */
public final class Choices {
  /** The choice that declares all threads at rest. */
  public static final int REST = 0xFF00;

  /** A step has no more ways than this, however many threads a {@code notify} could wake. */
  public static final int MOST_WAYS = 256;

  private int[] choices = new int[8];
  private StepKind[] kinds = new StepKind[8];
  private long[] served = new long[8];
  private int size;

  Choices() {}

  /** Packs a choice. */
  public static int of(int thread, int way) {
    return thread << 8 | way;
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
    return choices[position];
  }

  /** Returns the kind of the step at a position. */
  public StepKind kind(int position) {
    return kinds[position];
  }

  /**
   * Returns whom the step at a position serves, for fairness: bit i if thread i takes it, and bit
   * 32 + i if it picks thread i out of several waiters.
   */
  public long served(int position) {
    return served[position];
  }

  /** Tells whether there is a step of this kind. */
  public boolean has(StepKind kind) {
    for (int i = 0; i < size; i++) {
      if (kinds[i] == kind) {
        return true;
      }
    }
    return false;
  }

  /** Returns whom the steps serve that a fair schedule cannot put off for ever. */
  public long owed(boolean withDepartures) {
    long owed = 0;
    for (int i = 0; i < size; i++) {
      if (kinds[i] == StepKind.INNER || (withDepartures && kinds[i] == StepKind.DEPARTURE)) {
        owed |= served[i];
      }
    }
    return owed;
  }

  /** Returns the position of a choice, or -1. */
  public int indexOf(int choice) {
    for (int i = 0; i < size; i++) {
      if (choices[i] == choice) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the position of one of a thread's steps, picked at random, or -1 if it has none. */
  public int anyOf(int thread, SplittableRandom random) {
    int first = indexOf(of(thread, 0));
    int ways = 1;
    while (first >= 0 && first + ways < size && thread(choices[first + ways]) == thread) {
      ways++;
    }
    return ways == 1 ? first : first + random.nextInt(ways);
  }

  /** Drops the steps of a kind. */
  public void remove(StepKind kind) {
    removeIf(position -> kinds[position] == kind);
  }

  /** Drops the steps of a thread. */
  public void removeThread(int thread) {
    removeIf(position -> thread(choices[position]) == thread);
  }

  /** Drops the steps at some positions. */
  public void removeIf(IntPredicate dropped) {
    int count = size;
    size = 0;
    for (int i = 0; i < count; i++) {
      if (!dropped.test(i)) {
        add(choices[i], kinds[i], served[i]);
      }
    }
  }

  /** Offers to declare rest. */
  public void addRest() {
    add(REST, StepKind.REST, 0);
  }

  /** Lists the threads' steps. While they are at rest, those are only the beginnings of calls. */
  void collect(Execution execution, List<Strand> strands, boolean resting) {
    size = 0;
    for (int i = 0, count = strands.size(); i < count; i++) {
      Strand strand = strands.get(i);
      Operation operation = strand.pending;
      int ways = operation.ways(strand);
      if (ways == 0) {
        continue;
      }
      StepKind kind = operation.kind(strand);
      if ((resting && kind == StepKind.INNER) || !execution.mayRun(strand)) {
        continue;
      }
      for (int way = 0; way < ways; way++) {
        Strand chosen = operation.chosenBy(way);
        add(of(i, way), kind, (1L << i) | (chosen == null ? 0 : 1L << (32 + chosen.index())));
      }
    }
  }

  private void add(int choice, StepKind kind, long serves) {
    if (size == choices.length) {
      choices = Arrays.copyOf(choices, 2 * size);
      kinds = Arrays.copyOf(kinds, 2 * size);
      served = Arrays.copyOf(served, 2 * size);
    }
    choices[size] = choice;
    kinds[size] = kind;
    served[size++] = serves;
  }
}
