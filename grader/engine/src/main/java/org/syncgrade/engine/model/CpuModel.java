package org.syncgrade.engine.model;

import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Strand;

/** Stands for the supplied {@code Cpu}. */
public final class CpuModel {
  private CpuModel() {}

  /** Keeps the running task on its CPU. */
  public static void disableInterrupts() {
    Action.run(
        "cli",
        Strand.current(),
        Access.NONE,
        task -> {
          task.interruptsOff = true;
          task.hasDisabledInterrupts = true;
        });
  }

  /** Lets the CPU switch tasks again. */
  public static void enableInterrupts() {
    Action.run("sti", Strand.current(), Access.NONE, task -> task.interruptsOff = false);
  }
}
