package org.syncgrade.engine.library;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Access;

/** Stands for its namesake in {@code java.util}. */
public class Timer {
  private static int timers;

  private final Agenda agenda = new Agenda();

  public Timer() {
    this(false);
  }

  public Timer(boolean daemon) {
    this("Timer-" + timers++, daemon);
  }

  public Timer(String name) {
    this(name, false);
  }

  public Timer(String name, boolean daemon) {
    Thread thread = new Thread(agenda, name);
    thread.setDaemon(daemon);
    thread.start();
  }

  public void schedule(TimerTask task, long delay) {
    add(task, delay, 0, false);
  }

  public void schedule(TimerTask task, long delay, long period) {
    add(task, delay, ScheduledThreadPoolExecutor.positive(period, TimeUnit.MILLISECONDS), false);
  }

  public void scheduleAtFixedRate(TimerTask task, long delay, long period) {
    add(task, delay, ScheduledThreadPoolExecutor.positive(period, TimeUnit.MILLISECONDS), true);
  }

  public void cancel() {
    Steps.update(agenda, "cancel");
    agenda.closed = true;
    agenda.tasks.clear();
  }

  public int purge() {
    Steps.update(agenda, "purge");
    int before = agenda.tasks.size();
    agenda.tasks.removeIf(task -> task.cancelled);
    return before - agenda.tasks.size();
  }

  private void add(TimerTask task, long delay, long period, boolean fixedRate) {
    if (delay < 0) {
      throw new IllegalArgumentException("the delay is negative");
    }
    Steps.update(agenda, "schedule");
    Steps.order(task, Access.UPDATE);
    if (agenda.closed || task.cancelled || task.scheduled) {
      throw new IllegalStateException("the timer or the task is cancelled, or the task scheduled");
    }
    task.scheduled = true;
    task.period = period;
    task.fixedRate = fixedRate;
    agenda.add(task, Steps.time(), TimeUnit.MILLISECONDS.toNanos(delay));
  }

  /** What the timer's thread does. It does not refer to the timer, which can so become garbage. */
  private static final class Agenda implements Runnable {
    /** In the order of their times. */
    final List<TimerTask> tasks = new ArrayList<>();

    boolean closed;

    @Override
    public void run() {
      try {
        while (!closed) {
          runNext();
        }
      } finally {
        Steps.update(this, "");
        closed = true;
        tasks.clear();
      }
    }

    void add(TimerTask task, long from, long delay) {
      long longest = ScheduledThreadPoolExecutor.LONGEST_DELAY;
      task.due = Math.min(from, longest) + Math.min(delay, longest);
      int place = tasks.size();
      while (place > 0 && tasks.get(place - 1).due > task.due) {
        place--;
      }
      tasks.add(place, task);
    }

    /** Waits once, and runs the first task if its time has come. */
    private void runNext() {
      TimerTask task = tasks.isEmpty() ? null : tasks.get(0);
      try {
        if (task == null) {
          // The collector ends the thread of a timer that has no tasks and that nothing refers to.
          Steps.idleUntil(
              this,
              () -> closed || !tasks.isEmpty(),
              object -> object instanceof Timer timer && timer.agenda == this);
          closed |= tasks.isEmpty();
          return;
        }
        long left = task.cancelled ? 0 : task.due - Steps.time();
        if (Steps.delayUnless(this, left, () -> tasks.isEmpty() || tasks.get(0) != task)) {
          return;
        }
      } catch (InterruptedException ignored) {
        return;
      }
      tasks.remove(0);
      Steps.order(this, Access.RELEASE);
      Steps.order(task, Access.UPDATE);
      if (!task.cancelled) {
        task.spent = task.period == 0;
        if (!task.spent) {
          add(task, task.fixedRate ? task.due : Math.max(task.due, Steps.time()), task.period);
        }
        task.run();
        Steps.worked();
      }
    }
  }
}
