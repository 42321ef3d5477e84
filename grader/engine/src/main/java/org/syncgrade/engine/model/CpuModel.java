package org.syncgrade.engine.model;

import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.trace.EventKind;

/** Stands for the supplied {@code Cpu}. */
public final class CpuModel {
  private CpuModel() {}

  /** Keeps the running task on its CPU. */
  public static void disableInterrupts() {
    ModelThread task = ModelThread.current();
    if (Action.of(EventKind.INTERRUPTS_OFF, task, Access.NONE).await()) {
      task.interruptsOff = true;
      task.hasDisabledInterrupts = true;
    }
  }

  /** Lets the CPU switch tasks again. */
  public static void enableInterrupts() {
    ModelThread task = ModelThread.current();
    if (Action.of(EventKind.INTERRUPTS_ON, task, Access.NONE).await()) {
      task.interruptsOff = false;
    }
  }
}
