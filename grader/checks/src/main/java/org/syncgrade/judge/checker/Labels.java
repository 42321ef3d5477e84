package org.syncgrade.judge.checker;

import org.syncgrade.engine.search.StateGraph;

/** What a state's label in a {@link StateGraph} says. Sets of threads have one bit each. */
public final class Labels {
  /** A label says nothing of further threads. */
  public static final int MOST_THREADS = 30;

  private static final int ALL = (1 << MOST_THREADS) - 1;

  private Labels() {}

  /** Makes a label. */
  public static long of(boolean progressIsOwed, boolean awaitsTime, int able, int entering) {
    return (progressIsOwed ? 1L << 62 : 0)
        | (awaitsTime ? 1L << 61 : 0)
        | (long) (entering & ALL) << MOST_THREADS
        | (able & ALL);
  }

  /** Tells whether something must get done, even if nobody comes or goes. */
  static boolean progressIsOwed(long label) {
    return (label >> 62 & 1) != 0;
  }

  /** Tells whether a timer is yet to expire, as it does in any fair run. */
  static boolean awaitsTime(long label) {
    return (label >> 61 & 1) != 0;
  }

  /** Tells whether a thread has no right to wait. */
  static boolean isAble(long label, int thread) {
    return thread >= MOST_THREADS || (label >> thread & 1) != 0;
  }

  /** Tells what {@link Run#isEntering} said. */
  static boolean isEntering(long label, int thread) {
    return thread < MOST_THREADS && (label >> (MOST_THREADS + thread) & 1) != 0;
  }
}
