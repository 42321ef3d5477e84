package org.syncgrade.app.intake.tree;

/** How much more may be unpacked. */
public final class Allowance {
  /** The most bytes that one hand-in's archives may hold, all levels together. */
  static final long HAND_IN_BYTES = 512L << 20;

  /** The most files and folders in one hand-in. */
  static final int HAND_IN_ENTRIES = 20_000;

  private final long maxBytes;
  private final long maxEntries;
  private long bytes;
  private long entries;

  private Allowance(long maxBytes, long maxEntries) {
    this.maxBytes = maxBytes;
    this.maxEntries = maxEntries;
  }

  /** Returns the allowance of one student. */
  public static Allowance forHandIn() {
    return new Allowance(HAND_IN_BYTES, HAND_IN_ENTRIES);
  }

  /** Returns no limit, so that one student's excess cannot stop a whole download. */
  public static Allowance forClass() {
    return new Allowance(Long.MAX_VALUE, Long.MAX_VALUE);
  }

  /** Counts one entry that unpacks to {@code size} bytes. */
  public void charge(long size) throws Refusal {
    requireRoomFor(1);
    entries++;
    if (size < 0 || size > maxBytes - bytes) {
      throw tooLarge();
    }
    bytes += isLimited() ? size : 0;
  }

  boolean isLimited() {
    return maxBytes != Long.MAX_VALUE;
  }

  void requireRoomFor(long moreEntries) throws Refusal {
    if (moreEntries > maxEntries - entries) {
      throw Refusal.pastLimit("intake.limit.entries", maxEntries);
    }
  }

  static Refusal tooLarge() {
    return Refusal.pastLimit("intake.limit.unpacked", HAND_IN_BYTES >> 20);
  }
}
