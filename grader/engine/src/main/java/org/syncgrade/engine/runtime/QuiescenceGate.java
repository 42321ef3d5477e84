package org.syncgrade.engine.runtime;

/** What it means to a harness that all threads have come to rest. */
public interface QuiescenceGate {
  /** Nothing but time is held back. */
  QuiescenceGate NONE = new QuiescenceGate() {};

  /** Tells whether the threads are at rest, so that nothing happens until a call begins. */
  default boolean isOpen() {
    return false;
  }

  /** Tells whether the harness wants to know when they next are. */
  default boolean mayQuiesce() {
    return false;
  }

  /** Takes the news that they are. */
  default void quiesce() {}

  /** Tells whether time passes while no thread can move, rather than a call begins. */
  default boolean waitsForTime() {
    return true;
  }

  /** Tells whether its first thread starts all the others, as a {@code main} does. */
  default boolean startsThreads() {
    return false;
  }
}
