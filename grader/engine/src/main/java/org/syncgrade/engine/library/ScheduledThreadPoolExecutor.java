package org.syncgrade.engine.library;

import java.util.ArrayList;
import java.util.concurrent.Callable;
import java.util.concurrent.Delayed;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.syncgrade.engine.model.Steps;

/**
 * Stands for its namesake. A delay is like a sleep, but tasks start in the order of their times.
 */
public class ScheduledThreadPoolExecutor extends ThreadPoolExecutor
    implements ScheduledExecutorService {
  private static final long LONGEST_DELAY = Long.MAX_VALUE / 4;

  private long sequence;

  public ScheduledThreadPoolExecutor(int core) {
    this(core, Executors.defaultThreadFactory());
  }

  public ScheduledThreadPoolExecutor(int core, ThreadFactory factory) {
    super(core, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new PriorityBlockingQueue<>(), factory);
  }

  @Override
  public void execute(Runnable task) {
    queue(new Job<>(Executors.callable(task), 0, false), 0);
  }

  @Override
  public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
    return add(Executors.callable(task), unit.toNanos(delay), 0, false);
  }

  @Override
  public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
    return add(task, unit.toNanos(delay), 0, false);
  }

  @Override
  public ScheduledFuture<?> scheduleAtFixedRate(
      Runnable task, long delay, long period, TimeUnit unit) {
    return add(Executors.callable(task), unit.toNanos(delay), positive(period, unit), true);
  }

  @Override
  public ScheduledFuture<?> scheduleWithFixedDelay(
      Runnable task, long delay, long period, TimeUnit unit) {
    return add(Executors.callable(task), unit.toNanos(delay), positive(period, unit), false);
  }

  @Override
  void onShutdown() {
    for (Runnable task : new ArrayList<>(queue.items)) {
      if (task instanceof Job<?> job && (job.period > 0 || job.done)) {
        queue.items.remove(job);
        job.cancelled |= !job.done;
        job.done = true;
      }
    }
  }

  @Override
  boolean isDue(Runnable task) {
    Job<?> job = (Job<?>) task;
    long left = job.due - Steps.time();
    try {
      return left <= 0
          || job.done
          || !Steps.delayUnless(queue, left, () -> queue.items.peek() != job);
    } catch (InterruptedException lookAgain) {
      return false;
    }
  }

  static long positive(long period, TimeUnit unit) {
    if (period <= 0) {
      throw new IllegalArgumentException();
    }
    return Math.min(unit.toNanos(period), LONGEST_DELAY);
  }

  private <V> Job<V> add(Callable<V> task, long delay, long period, boolean fixedRate) {
    Job<V> job = new Job<>(task, period, fixedRate);
    queue(job, delay);
    return job;
  }

  final void queue(Job<?> job, long delay) {
    Steps.publish(queue, "schedule");
    job.due = Steps.time() + Math.max(0, Math.min(delay, LONGEST_DELAY));
    job.place = sequence++;
    if (shutdown) {
      reject(job);
    } else {
      enqueue(job);
    }
  }

  final class Job<V> extends FutureTask<V> implements ScheduledFuture<V> {
    final long period;
    final boolean fixedRate;
    long due;
    long place;

    Job(Callable<V> task, long period, boolean fixedRate) {
      super(task);
      this.period = period;
      this.fixedRate = fixedRate;
    }

    @Override
    public void run() {
      if (attempt(period == 0)) {
        Steps.repeated();
        Steps.publish(queue, "");
        due = Math.min(LONGEST_DELAY, fixedRate ? due : Math.max(due, Steps.time())) + period;
        enqueue(this);
        if (shutdown) {
          onShutdown();
        }
      }
    }

    @Override
    public long getDelay(TimeUnit unit) {
      return unit.convert(due - Steps.time(), TimeUnit.NANOSECONDS);
    }

    @Override
    public int compareTo(Delayed other) {
      Job<?> job = (Job<?>) other;
      return due == job.due ? Long.compare(place, job.place) : Long.compare(due, job.due);
    }
  }
}
