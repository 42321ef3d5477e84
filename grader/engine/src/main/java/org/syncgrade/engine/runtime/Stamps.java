package org.syncgrade.engine.runtime;

import java.util.BitSet;

/**
 * The stamps of one execution's {@code StampedLock}s. A stamp is a tag, a version and a mode.
 *
 * <p>Versions are only ever compared for equality, so a {@link Fingerprint} knows a stamp by its
 * tag and numbers the versions in the order in which it meets them. States then repeat.
 */
public final class Stamps {
  /** The mode of a stamp that holds the lock for reading. With neither mode, it is optimistic. */
  public static final long READ = 1;

  /** The mode of a stamp that holds the lock for writing. */
  public static final long WRITE = 2;

  private static final long MODES = READ | WRITE;
  private static final long TAG = 0x57A3_9D1BL;

  private final BitSet outdated = new BitSet(0);
  private int versions;

  /** Whether any thread has begun an optimistic read. */
  boolean optimistic;

  Stamps() {}

  /** Returns the optimistic stamp of a new version, which outdates that of another stamp. */
  public long next(long previous) {
    if (isStamp(previous)) {
      outdated.set(numberOf(previous));
    }
    return withNumber(0, versions++);
  }

  /** Notes that a thread begins an optimistic read, with a stamp that may be 0. */
  public long begin(ModelThread reader, long stamp) {
    optimistic = true;
    reader.latestStamp = stamp;
    return stamp;
  }

  /** Returns a stamp without its mode. */
  public static long versionOf(long stamp) {
    return stamp & ~MODES;
  }

  /** Returns the mode of a stamp. */
  public static long modeOf(long stamp) {
    return stamp & MODES;
  }

  /** Says what holding a stamp, or 0, makes of a thread's reads. */
  Speculation speculationOf(long stamp) {
    if (stamp != 0 && (!isStamp(stamp) || modeOf(stamp) != 0)) {
      return Speculation.NONE;
    }
    return stamp == 0 || outdated.get(numberOf(stamp)) ? Speculation.FAILED : Speculation.VALID;
  }

  static boolean isStamp(long number) {
    return number >>> 32 == TAG;
  }

  static long withNumber(long stamp, int number) {
    return TAG << 32 | (long) number << 2 | modeOf(stamp);
  }

  private static int numberOf(long stamp) {
    return (int) stamp >>> 2;
  }
}
