package org.syncgrade.api;

/** Several semaphores, each asked for with a threshold and an amount. */
public interface SemaphoreSet {
  /** Waits until every value reaches its threshold, then takes every amount at once. */
  void acquire(Demand... demands) throws InterruptedException;

  /** Gives back every amount at once. */
  void release(Demand... demands) throws InterruptedException;
}
