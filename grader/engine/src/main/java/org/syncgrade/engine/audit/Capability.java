package org.syncgrade.engine.audit;

/** What a program gains by a use of something that it did not write. */
public enum Capability {
  /** No synchronization, and no reach outside the program. */
  FREE,
  /** A plain read or write of an atomic variable. */
  LOAD,
  /** {@code getAndSet}. */
  SWAP,
  /** The {@code compareAndSet} family. */
  CAS,
  /** Any other atomic update. */
  ATOMIC,
  /** Making an atomic field updater. */
  FIELD_UPDATER,
  PARK,
  MONITOR,
  SEMAPHORE,
  BINARY_SEMAPHORE,
  MESSAGE_QUEUE,
  CPU,
  TASK,
  /** A collection that is safe for threads and never makes one wait. */
  CONCURRENT_COLLECTION,
  /** Ready-made synchronization that the engine does not model. */
  UNMODELLED,
  /** Starting, joining or watching threads. */
  THREADS,
  /** Whatever is not on the allow-list. Code that has it must never run. */
  OUTSIDE;

  /** Tells whether the engine can run a solution that has this capability. */
  public boolean modelled() {
    return this != UNMODELLED && this != THREADS && this != OUTSIDE;
  }
}
