package org.syncgrade.engine.runtime;

/** Lets another thread see whether the engine is taking steps, at no cost to a step. */
public final class Pulse {
  private Pulse() {}

  /** Returns a number that changes with each step and with each new execution. */
  public static long read() {
    Strand running = Hooks.current;
    if (running == null) {
      return 0;
    }
    Execution execution = running.execution();
    return ((long) System.identityHashCode(execution) << Integer.SIZE) + execution.work();
  }
}
