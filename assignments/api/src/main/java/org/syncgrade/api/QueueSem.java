package org.syncgrade.api;

/** A semaphore whose waiters go in the order of their arrival. */
public interface QueueSem extends Sem {
  /** Returns the permits left, or -k while k threads wait. */
  int value() throws InterruptedException;
}
