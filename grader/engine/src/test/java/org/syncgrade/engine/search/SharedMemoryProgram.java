package org.syncgrade.engine.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/** Interprets a generated program: each thread has a list of instructions, and one register. */
public final class SharedMemoryProgram implements IntFunction<Integer> {
  static final int INSTRUCTIONS = 12;

  private static int global;

  private final int[][] code;
  private final long[] cells = new long[1];
  private final AtomicInteger atomic = new AtomicInteger();
  private final Semaphore permits = new Semaphore(0);
  private final Deque<Integer> queue = new ArrayDeque<>();
  private int plain;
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
      default -> global;
    };
  }
}
