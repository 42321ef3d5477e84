package org.syncgrade.engine.library;

import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Steps;

/** Stands for its namesake. */
public class ForkJoinWorkerThread extends Thread {
  final ForkJoinPool pool;
  final WorkQueue queue;

  /** Whether it has a task. */
  boolean busy;

  /** Whether that task has said that it blocks. */
  boolean blocks;

  private final int index;

  @SuppressWarnings("this-escape") // The thread has not been started.
  public ForkJoinWorkerThread(ForkJoinPool pool) {
    super(pool.name + "-worker-" + (pool.made + 1));
    this.pool = pool;
    queue = new WorkQueue(pool);
    index = pool.made++;
    setDaemon(true);
    if (pool.handler != null) {
      setUncaughtExceptionHandler(pool.handler);
    }
  }

  public ForkJoinPool getPool() {
    return pool;
  }

  public int getPoolIndex() {
    return index;
  }

  @Override
  public void run() {
    Throwable failure = null;
    try {
      onStart();
      for (ForkJoinTask<?> task = pool.nextTask(this); task != null; task = pool.nextTask(this)) {
        if (!task.done) {
          task.perform();
        }
        Steps.worked();
      }
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
      throw thrown;
    } finally {
      try {
        onTermination(failure);
      } finally {
        pool.dismiss(this);
      }
    }
  }

  protected void onStart() {}

  protected void onTermination(@Nullable Throwable failure) {}

  static @Nullable ForkJoinWorkerThread current() {
    return Thread.currentThread() instanceof ForkJoinWorkerThread worker ? worker : null;
  }
}
