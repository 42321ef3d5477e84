package org.syncgrade.engine.runtime;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;

/** An execution's virtual clock and random numbers, which repeat with its schedule. */
public final class Environment {
  static final long FOR_EVER = TimeUnit.DAYS.toNanos(30 * 365);
  static final long DOUBTFUL_STALL = TimeUnit.SECONDS.toNanos(5);

  private static final long NOTICEABLE_DELAY = TimeUnit.MILLISECONDS.toNanos(500);
  private static final long NANOS_PER_READING = 100_000;
  private static final long START = 1_700_000_000_000_000_000L;
  private static final long LONGEST_PAUSE = TimeUnit.DAYS.toNanos(2);

  private final long seed;
  private long now = START;
  private long elapsed;
  private long delay;
  private long draws;
  private boolean read;
  private boolean strained;

  Environment(long seed) {
    this.seed = seed;
  }

  /** Reads the clock, in nanoseconds since 1970. Each reading moves it on. */
  public long now() {
    read = true;
    now += NANOS_PER_READING;
    delay += NANOS_PER_READING;
    strained |= delay >= NOTICEABLE_DELAY;
    return now;
  }

  /** Moves the clock on. */
  public void pass(long nanos) {
    now += Math.max(0, Math.min(nanos, LONGEST_PAUSE));
  }

  /** Lets time pass in which no thread has anything to do. */
  public void idle(long nanos) {
    // Past this, a sum of times would overflow.
    long passed = Math.max(0, Math.min(nanos, 3 * FOR_EVER - elapsed));
    elapsed += passed;
    now = shownAfter(passed);
  }

  /** Returns the nanoseconds that would have passed on a machine of endless speed. */
  public long elapsed() {
    return elapsed;
  }

  /** Tells whether the schedule needs so slow a machine that a whole program may well complain. */
  public boolean isStrained() {
    return strained;
  }

  /** Returns a new seed for a random generator. */
  public long draw() {
    read = true;
    return drawForDelay();
  }

  /** Returns a seed whose numbers will move the clock, and decide nothing else. */
  public long drawForDelay() {
    return new SplittableRandom(seed * 1_000_003 + draws++).nextLong();
  }

  long shownAfter(long nanos) {
    return Math.max(now, Math.min(now + nanos, START + 6 * FOR_EVER));
  }

  /** Moves the clock to the end of a wait, while other threads stand still. */
  void hurry(long shown, boolean strains) {
    delay += Math.max(0, shown - now);
    now = Math.max(now, shown);
    strained |= strains;
  }

  boolean wasRead() {
    return read;
  }
}
