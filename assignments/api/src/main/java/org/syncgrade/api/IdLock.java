package org.syncgrade.api;

/** A lock whose callers name themselves: each thread has one id, from 0 to n-1. */
public interface IdLock {
  /** Waits until thread {@code id} may enter the critical section. */
  void lock(int id) throws InterruptedException;

  /** Leaves the critical section. */
  void unlock(int id) throws InterruptedException;
}
