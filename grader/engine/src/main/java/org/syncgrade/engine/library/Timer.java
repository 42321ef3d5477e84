package org.syncgrade.engine.library;

import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Stands for its namesake in {@code java.util}. */
public class Timer {
  private static int timers;

  private final ScheduledThreadPoolExecutor pool;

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
    ThreadFactory factory =
        new ThreadFactory() {
          @Override
          public Thread newThread(Runnable task) {
            Thread thread = new Thread(task, name);
            thread.setDaemon(daemon);
            return thread;
          }
        };
    pool = new ScheduledThreadPoolExecutor(1, factory);
    // A real one ends when it has no tasks and is garbage, so an idle one hangs no program.
    pool.allowCoreThreadTimeOut(true);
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
    pool.shutdown();
    pool.queue.items.clear();
  }

  private void add(TimerTask task, long delay, long period, boolean fixedRate) {
    if (delay < 0) {
      throw new IllegalArgumentException("the delay is negative");
    }
    if (pool.shutdown || task.cancelled || task.scheduled != null) {
      throw new IllegalStateException("the timer or the task is cancelled, or the task scheduled");
    }
    ScheduledThreadPoolExecutor.Job<?> job =
        pool.new Job<>(Executors.callable(task), period, fixedRate);
    task.scheduled = job;
    pool.queue(job, TimeUnit.MILLISECONDS.toNanos(delay));
  }
}
