package org.syncgrade.judge.scenario;

/** What a state's label in a {@code StateGraph} says. Sets of threads have one bit each. */
public final class Labels {
  private Labels() {}

  static long of(boolean progressIsOwed, int able, int entering) {
    return (progressIsOwed ? 1L << 62 : 0) | (long) entering << 31 | able;
  }

  /** Tells whether some call must return, even if nobody comes or goes. */
  public static boolean progressIsOwed(long label) {
    return label >> 62 != 0;
  }

  /** Tells whether the specification lets a thread's call return. */
  public static boolean isAble(long label, int thread) {
    return (label >> thread & 1) != 0;
  }

  /** Tells whether a thread is in a call that it made holding nothing. */
  public static boolean isEntering(long label, int thread) {
    return (label >> (31 + thread) & 1) != 0;
  }
}
