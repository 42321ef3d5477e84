package org.syncgrade.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Interprets a generated program: each thread has a list of instructions, and one register. */
public final class SharedMemoryProgram implements IntFunction<Integer> {
  static final int INSTRUCTIONS = 26;

  private static int global;

  private final int[][] code;
  private final long[] cells = new long[1];
  private final AtomicInteger atomic = new AtomicInteger();
  private final Semaphore permits = new Semaphore(0);
  private final Deque<Integer> queue = new ArrayDeque<>();
  private final List<Integer> slots = new ArrayList<>(List.of(0, 0));
  private final AtomicInteger statistic = new AtomicInteger();
  private volatile String text;
  private volatile Object boxed = Boolean.TRUE;
  private volatile Thread helper;
  private int plain;

  /** Reads and writes shared memory while it is being constructed. */
  private static final class Ticket {
    final int number = global++;
  }

  /** Is initialised by whichever thread comes first. */
  private static final class Late {
    static final int SEEN = global++;
  }

  private volatile double flag;

  public SharedMemoryProgram(int[][] code) {
    this.code = code;
  }

  @Override
  public Integer apply(int thread) {
    int register = thread + 1;
    for (int instruction : code[thread]) {
      register = (2 * register + execute(instruction, register)) % 7;
    }
    return register;
  }

  private int execute(int instruction, int register) {
    switch (instruction) {
      case 0 -> plain = register;
      case 1 -> flag = register;
      case 2 -> permits.release();
      case 3 -> permits.acquireUninterruptibly();
      case 4 -> queue.add(register);
      case 5 -> {
        synchronized (this) {
          return global++;
        }
      }
      default -> {
        return read(instruction, register);
      }
    }
    return 0;
  }

  private int read(int instruction, int register) {
    return switch (instruction) {
      case 6 -> plain;
      case 7 -> (int) flag;
      case 8 -> (int) cells[0]++;
      case 9 -> atomic.getAndSet(register);
      case 10 -> Objects.requireNonNullElse(queue.poll(), 0);
      case 11 -> global;
      default -> rarer(instruction, register);
    };
  }

  private int rarer(int instruction, int register) {
    switch (instruction) {
      // The two strings have one hashCode.
      case 12 -> text = register % 2 == 0 ? "Aa" : "BB";
      case 13 -> boxed = register % 2 == 0 ? null : (Object) (-1);
      case 14 -> IntStream.range(0, 2).forEach(i -> plain += i);
      case 15 -> slots.set(register % 2, register);
      case 16 -> statistic.addAndGet(register);
      case 17 -> {
        Thread made = new Thread(() -> flag = 5);
        helper = made;
        made.start();
      }
      case 18 -> {
        while (flag == 0) {
          Thread.onSpinWait();
        }
      }
      default -> {
        return rarerRead(instruction);
      }
    }
    return 0;
  }

  private int rarerRead(int instruction) {
    return switch (instruction) {
      case 19 -> String.valueOf(text).charAt(0);
      case 20 -> boxed == null ? 1 : boxed instanceof Integer ? 2 : 3;
      case 21 -> new Ticket().number;
      case 22 -> Late.SEEN;
      case 23 -> slots.get(0) + 2 * slots.get(1);
      case 24 -> helper == null ? 0 : helper.isAlive() ? 1 : 2;
      default -> new Random().nextInt(3);
    };
  }
}
