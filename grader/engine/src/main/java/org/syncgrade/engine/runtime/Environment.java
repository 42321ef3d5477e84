package org.syncgrade.engine.runtime;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;

/** An execution's virtual clock and random numbers, which repeat with its schedule. */
public final class Environment {
  private static final long NANOS_PER_READING = 100_000;
  private static final long START = 1_700_000_000_000_000_000L;
  private static final long LONGEST_PAUSE = TimeUnit.DAYS.toNanos(2);

  private final long seed;
  private long now = START;
  private long draws;
  private boolean read;

  Environment(long seed) {
    this.seed = seed;
  }

  /** Reads the clock, in nanoseconds since 1970. Each reading moves it on. */
  public long now() {
    read = true;
    now += NANOS_PER_READING;
    return now;
  }

  /** Moves the clock on. */
  public void pass(long nanos) {
    now += Math.max(0, Math.min(nanos, LONGEST_PAUSE));
  }

  /** Returns a new seed for a random generator. */
  public long draw() {
    read = true;
    return new SplittableRandom(seed * 1_000_003 + draws++).nextLong();
  }

  boolean wasRead() {
    return read;
  }
}
