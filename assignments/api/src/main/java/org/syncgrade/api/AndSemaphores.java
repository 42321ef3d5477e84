package org.syncgrade.api;

/** Several semaphores, of which a thread takes a whole group or nothing. */
public interface AndSemaphores {
  /** Waits until each named semaphore has a permit, then takes one of each at once. */
  void acquireAll(int... ids) throws InterruptedException;

  /** Adds a permit to each named semaphore. */
  void releaseAll(int... ids) throws InterruptedException;
}
