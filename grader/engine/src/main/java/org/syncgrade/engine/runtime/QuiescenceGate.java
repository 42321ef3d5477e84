package org.syncgrade.engine.runtime;

/** Lets calls begin only once all threads have come to rest. */
public interface QuiescenceGate {
  /** Tells whether the threads are at rest, so that nothing happens until a call begins. */
  boolean isOpen();

  /** Takes the news that all threads are at rest. */
  void rest();

  /** Tells whether rest can be declared now. */
  default boolean mayQuiesce() {
    return !isOpen();
  }
}
