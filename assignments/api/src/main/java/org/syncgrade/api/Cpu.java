package org.syncgrade.api;

import java.util.concurrent.locks.ReentrantLock;

/**
 * The interrupt flag of the simulated machine's CPU.
 *
 * <p>Outside the grader, code that runs with interrupts off excludes only other such code.
 */
public final class Cpu {
  static final ReentrantLock INTERRUPTS_OFF = new ReentrantLock(true);

  private Cpu() {}

  /** Keeps the running task on the CPU until it blocks or enables interrupts. Not a count. */
  public static void disableInterrupts() {
    if (!INTERRUPTS_OFF.isHeldByCurrentThread()) {
      INTERRUPTS_OFF.lock();
    }
  }

  /** Lets the CPU switch tasks again. */
  public static void enableInterrupts() {
    if (INTERRUPTS_OFF.isHeldByCurrentThread()) {
      INTERRUPTS_OFF.unlock();
    }
  }
}
