package org.syncgrade.api;

import java.util.concurrent.locks.Condition;

/**
 * A task of the simulated machine, which runs a ready task of the highest priority.
 *
 * <p>Outside the grader each thread is a task, and priorities are kept but not obeyed.
 */
public final class Task {
  private static final ThreadLocal<Task> CURRENT = ThreadLocal.withInitial(Task::new);

  private final Condition woken = Cpu.INTERRUPTS_OFF.newCondition();
  private final int basePriority = Thread.currentThread().getPriority();
  private volatile int priority = basePriority;
  private boolean blocked;

  private Task() {}

  /** Returns the running task. */
  public static Task current() {
    return CURRENT.get();
  }

  /** Blocks the running task until it is woken. It resumes with interrupts as it left them. */
  public static void block() {
    Cpu.INTERRUPTS_OFF.lock();
    try {
      Task task = current();
      task.blocked = true;
      while (task.blocked) {
        task.woken.awaitUninterruptibly();
      }
    } finally {
      Cpu.INTERRUPTS_OFF.unlock();
    }
  }

  /** Makes this task ready. It has no effect on a task that is not blocked. */
  public void wakeUp() {
    Cpu.INTERRUPTS_OFF.lock();
    try {
      blocked = false;
      woken.signal();
    } finally {
      Cpu.INTERRUPTS_OFF.unlock();
    }
  }

  /** Returns the priority that this task was created with. */
  public int basePriority() {
    return basePriority;
  }

  /** Returns the priority that this task is scheduled by. The largest number runs first. */
  public int priority() {
    return priority;
  }

  /** Sets the priority that this task is scheduled by. */
  public void setPriority(int priority) {
    this.priority = priority;
  }
}
