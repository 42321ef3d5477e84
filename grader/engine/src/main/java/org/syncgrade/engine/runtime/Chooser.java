package org.syncgrade.engine.runtime;

/** Decides what happens next in an execution. */
@FunctionalInterface
public interface Chooser {
  /** Ends the execution. */
  int STOP = -1;

  /** Returns one of the execution's {@link Choices}, or {@link #STOP}. */
  int choose();
}
