package org.syncgrade.api;

/** A semaphore. */
public interface Sem {
  /** P: waits for a permit and takes it. */
  void acquire() throws InterruptedException;

  /** V: adds a permit. Any thread may call it. */
  void release() throws InterruptedException;
}
