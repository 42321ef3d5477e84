package org.syncgrade.engine.model;

import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.trace.EventKind;

/** Stands for the supplied {@code Cpu}. */
public final class CpuModel {
  private CpuModel() {}

  /** Keeps the running task on its CPU. */
  public static void disableInterrupts() {
    Action.run(
        EventKind.INTERRUPTS_OFF,
        ModelThread.current(),
        Access.NONE,
        task -> {
          task.interruptsOff = true;
          task.hasDisabledInterrupts = true;
        });
  }

  /** Lets the CPU switch tasks again. */
  public static void enableInterrupts() {
    Action.run(
        EventKind.INTERRUPTS_ON,
        ModelThread.current(),
        Access.NONE,
        task -> task.interruptsOff = false);
  }
}
