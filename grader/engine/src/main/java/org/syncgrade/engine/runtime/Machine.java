package org.syncgrade.engine.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The simulated machine: which tasks its interrupt flags and strict priorities let run. */
final class Machine {
  private final List<Strand> tasks;
  private final @Nullable Strand[] lastOnCpu;

  Machine(int cpus, List<Strand> tasks) {
    this.tasks = tasks;
    this.lastOnCpu = new Strand[cpus];
  }

  void ran(Strand task) {
    lastOnCpu[cpuOf(task)] = task;
  }

  /** Returns the task that keeps the CPU of {@code task} by having interrupts off, if any. */
  @Nullable Strand keeper(Strand task) {
    Strand last = lastOnCpu[cpuOf(task)];
    boolean keeps =
        last != null && last.interruptsOff && (last.depth == 0 || last.pending.ways(last) > 0);
    return keeps ? last : null;
  }

  /** While all are at rest, whoever is inside is idle, and so a task of any priority may run. */
  boolean mayRun(Strand task, boolean atRest) {
    Strand keeper = keeper(task);
    if (keeper != null || atRest) {
      return keeper == null || keeper == task;
    }
    for (Strand other : tasks) {
      if (other.priority > task.priority && cpuOf(other) == cpuOf(task) && isReady(other)) {
        return false;
      }
    }
    return true;
  }

  void addTo(Fingerprint fingerprint) {
    for (Strand task : tasks) {
      fingerprint.add(keeper(task) == task);
    }
  }

  private static boolean isReady(Strand task) {
    return task.pending.ways(task) > 0 && task.pending.kind(task) != StepKind.ARRIVAL;
  }

  private int cpuOf(Strand task) {
    return task.index() % lastOnCpu.length;
  }
}
