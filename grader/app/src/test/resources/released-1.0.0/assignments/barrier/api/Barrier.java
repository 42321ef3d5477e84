package org.syncgrade.api;

/** A meeting point for a fixed number of threads, which can be used again and again. */
public interface Barrier {
  /** Returns once all the threads have arrived for this round. */
  void await() throws InterruptedException;
}
