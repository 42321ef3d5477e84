package org.syncgrade.engine.search;

/**
 * What a {@link Harness} says of a state. Sets of threads have one bit each.
 *
 * @param progressIsOwed whether something must get done, even if nobody comes or goes
 * @param awaitsTime whether a timer is yet to expire, as it does in any fair run
 * @param able the threads that have no right to wait
 * @param entering the threads that want to get somewhere, and so can be starved
 */
public record Label(boolean progressIsOwed, boolean awaitsTime, int able, int entering) {
  /** A label says nothing of further threads. */
  public static final int MOST_THREADS = 30;

  /** Tells whether a thread has no right to wait. */
  public boolean isAble(int thread) {
    return thread >= MOST_THREADS || (able >> thread & 1) != 0;
  }

  /** Tells whether a thread can be starved. */
  public boolean isEntering(int thread) {
    return thread < MOST_THREADS && (entering >> thread & 1) != 0;
  }
}
