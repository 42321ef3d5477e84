package org.syncgrade.engine.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The simulated machine: which tasks its interrupt flags and strict priorities let run. */
final class Machine {
  private final List<ModelThread> tasks;
  private final @Nullable ModelThread[] lastOnCpu;

  Machine(int cpus, List<ModelThread> tasks) {
    this.tasks = tasks;
    this.lastOnCpu = new ModelThread[cpus];
  }

  void ran(ModelThread task) {
    lastOnCpu[cpuOf(task)] = task;
  }

  /** Returns the task that keeps the CPU of {@code task} by having interrupts off, if any. */
  @Nullable ModelThread keeper(ModelThread task) {
    ModelThread last = lastOnCpu[cpuOf(task)];
    boolean keeps =
        last != null && last.interruptsOff && (last.depth == 0 || last.pending.ways(last) > 0);
    return keeps ? last : null;
  }

  /** While all are at rest, whoever is inside is idle, and so a task of any priority may run. */
  boolean mayRun(ModelThread task, boolean atRest) {
    ModelThread keeper = keeper(task);
    if (keeper != null || atRest) {
      return keeper == null || keeper == task;
    }
    for (ModelThread other : tasks) {
      if (other.priority > task.priority && cpuOf(other) == cpuOf(task) && isReady(other)) {
        return false;
      }
    }
    return true;
  }

  void addTo(Fingerprint fingerprint) {
    for (ModelThread task : tasks) {
      fingerprint.add(keeper(task) == task);
    }
  }

  private static boolean isReady(ModelThread task) {
    return task.pending.ways(task) > 0 && task.pending.kind(task) != StepKind.ARRIVAL;
  }

  private int cpuOf(ModelThread task) {
    return task.index() % lastOnCpu.length;
  }
}
