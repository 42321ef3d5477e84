package org.syncgrade.engine.runtime;

import java.util.Scanner;

/**
 * The world that an execution runs in.
 *
 * @param lateStores whether a {@code lazySet} may reach other threads after the writer's next reads
 * @param cpus how many CPUs the simulated machine has, or 0 for ordinary Java threads
 * @param horizon in nanoseconds: a time-out as long as this expires only when nobody else can move
 * @param seed the source of the random numbers that the program draws
 */
public record Semantics(
    boolean fifoSemaphores,
    boolean spuriousWakeups,
    boolean lateStores,
    int cpus,
    long horizon,
    long seed) {
  /** Ordinary Java threads, any of which may be held up for a day. */
  public static final Semantics JAVA = new Semantics(false, false, false, 0, Clock.DAY, 1);

  /** Returns the same world with other random numbers. */
  public Semantics withSeed(long other) {
    return new Semantics(fifoSemaphores, spuriousWakeups, lateStores, cpus, horizon, other);
  }

  /** Returns the same world with or without spurious wake-ups. */
  public Semantics withSpuriousWakeups(boolean on) {
    return new Semantics(fifoSemaphores, on, lateStores, cpus, horizon, seed);
  }

  /** Returns the same world with stores that arrive late. */
  public Semantics withLateStores() {
    return new Semantics(fifoSemaphores, spuriousWakeups, true, cpus, horizon, seed);
  }

  /** Reads what {@link #toString} wrote, from a scanner that splits at bars. */
  public static Semantics read(Scanner in) {
    return new Semantics(
        in.nextBoolean(),
        in.nextBoolean(),
        in.nextBoolean(),
        in.nextInt(),
        in.nextLong(),
        in.nextLong());
  }

  @Override
  public String toString() {
    return "%s|%s|%s|%s|%s|%s"
        .formatted(fifoSemaphores, spuriousWakeups, lateStores, cpus, horizon, seed);
  }
}
