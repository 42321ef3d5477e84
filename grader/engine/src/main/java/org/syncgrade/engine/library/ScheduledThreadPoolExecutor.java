package org.syncgrade.engine.library;

import java.util.ArrayList;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.Delayed;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Access;

/**
 * Stands for its namesake. A delay is like a sleep, but tasks start in the order of their times.
 */
public class ScheduledThreadPoolExecutor extends ThreadPoolExecutor
    implements ScheduledExecutorService {
  static final long LONGEST_DELAY = Long.MAX_VALUE / 4;

  private long sequence;
  private boolean removesOnCancel;
  private boolean runsDelayed = true;

  public ScheduledThreadPoolExecutor(int core) {
    this(core, Executors.defaultThreadFactory());
  }

  public ScheduledThreadPoolExecutor(int core, ThreadFactory factory) {
    super(core, Integer.MAX_VALUE, 10, TimeUnit.MILLISECONDS, jobQueue(), factory);
  }

  public void setRemoveOnCancelPolicy(boolean remove) {
    removesOnCancel = remove;
  }

  public void setExecuteExistingDelayedTasksAfterShutdownPolicy(boolean execute) {
    runsDelayed = execute;
    if (shutdown) {
      shutdown();
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // What the task throws is lost, as in the JDK.
  public void execute(Runnable task) {
    schedule(task, 0, TimeUnit.NANOSECONDS);
  }

  @Override
  public <T> Future<T> submit(Callable<T> task) {
    return schedule(task, 0, TimeUnit.NANOSECONDS);
  }

  @Override
  public <T> Future<T> submit(Runnable task, @Nullable T result) {
    return schedule(Executors.callable(task, result), 0, TimeUnit.NANOSECONDS);
  }

  @Override
  public Future<?> submit(Runnable task) {
    return schedule(task, 0, TimeUnit.NANOSECONDS);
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
    queue.enter();
    for (Runnable task : new ArrayList<>(queue.items)) {
      if (task instanceof Job<?> job
          && (job.period > 0 || job.done || (!runsDelayed && job.due > Steps.time()))
          && queue.removeAt(queue.indexOf(job, true))) {
        job.cancel(false);
      }
    }
  }

  @SuppressWarnings("unchecked") // It holds jobs alone, and they are both.
  private static BlockingQueue<Runnable> jobQueue() {
    return (BlockingQueue<Runnable>) (BlockingQueue<?>) new DelayQueue<>();
  }

  static long positive(long period, TimeUnit unit) {
    if (period <= 0) {
      throw new IllegalArgumentException();
    }
    return Math.min(unit.toNanos(period), LONGEST_DELAY);
  }

  private <V> Job<V> add(Callable<V> task, long delay, long period, boolean fixedRate) {
    Job<V> job = new Job<>(task, period, fixedRate);
    Steps.update(this, "schedule");
    job.due = Steps.time() + Math.max(0, Math.min(delay, LONGEST_DELAY));
    job.place = sequence++;
    if (shutdown) {
      reject(job);
    } else if (enqueue(job) && workers.size() < core) {
      addWorker(null);
    }
    return job;
  }

  private final class Job<V> extends FutureTask<V> implements ScheduledFuture<V> {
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
      if (period == 0) {
        super.run();
      } else if (!shutdown && runAndReset() && !shutdown) {
        due = Math.min(LONGEST_DELAY, fixedRate ? due : Math.max(due, Steps.time())) + period;
        enqueue(this);
      } else if (!done) {
        Steps.order(ScheduledThreadPoolExecutor.this, Access.ACQUIRE);
        cancel(false);
      }
    }

    @Override
    public boolean cancel(boolean interrupt) {
      boolean inTime = super.cancel(interrupt);
      if (inTime && removesOnCancel) {
        remove(this);
      }
      return inTime;
    }

    @Override
    public long getDelay(TimeUnit unit) {
      return unit.convert(due - Steps.time(), TimeUnit.NANOSECONDS);
    }

    @Override
    public int compareTo(Delayed other) {
      if (!(other instanceof Job<?> job)) {
        return Long.compare(due - Steps.time(), other.getDelay(TimeUnit.NANOSECONDS));
      }
      return due == job.due ? Long.compare(place, job.place) : Long.compare(due, job.due);
    }
  }
}
