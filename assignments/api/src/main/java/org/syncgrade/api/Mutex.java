package org.syncgrade.api;

/** A lock that is not re-entrant. */
public interface Mutex {
  /** Waits until the caller alone holds the lock. */
  void acquire() throws InterruptedException;

  /** Gives back the lock that the caller holds. */
  void release() throws InterruptedException;
}
