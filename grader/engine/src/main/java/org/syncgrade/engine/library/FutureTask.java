package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import java.util.concurrent.RunnableFuture;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Steps;

/** Stands for its namesake. */
public class FutureTask<V> extends Outcome<V> implements RunnableFuture<V> {
  private final Callable<V> task;
  private @Nullable Thread runner;

  public FutureTask(Callable<V> task) {
    this.task = requireNonNull(task);
  }

  public FutureTask(Runnable task, @Nullable V result) {
    this(Executors.callable(task, result));
  }

  @Override
  public void run() {
    attempt(true);
  }

  @Override
  public boolean cancel(boolean interrupt) {
    Steps.update(this, "cancel");
    if (done) {
      return false;
    }
    done = true;
    cancelled = true;
    if (interrupt && runner != null) {
      interrupt(runner);
    }
    done();
    return true;
  }

  protected void done() {}

  protected void set(@Nullable V result) {
    finish(result, null);
  }

  protected void setException(Throwable thrown) {
    finish(null, thrown);
  }

  protected boolean runAndReset() {
    return attempt(false);
  }

  /** Interrupts a thread within the present step, unless the program has its own way to. */
  static void interrupt(Thread thread) {
    if (Steps.overrides(thread, "interrupt")) {
      thread.interrupt();
    } else {
      Steps.interrupt(thread);
    }
  }

  /** Runs the task, and tells whether it may run again. */
  private boolean attempt(boolean last) {
    Steps.update(this, "");
    if (done || runner != null) {
      return false;
    }
    runner = Thread.currentThread();
    try {
      V result;
      try {
        result = task.call();
      } catch (Throwable thrown) {
        setException(thrown);
        return false;
      }
      if (last) {
        set(result);
      } else {
        Steps.update(this, "");
      }
      return !done;
    } finally {
      runner = null;
    }
  }

  private void finish(@Nullable V result, @Nullable Throwable thrown) {
    Steps.update(this, "");
    if (!done) {
      done = true;
      value = result;
      failure = thrown;
      if (thrown != null) {
        Steps.taskFailed(this, thrown);
      }
      if (thrown != null && Steps.overrides(this, "setException")) {
        Steps.outcomeSeen(this);
      }
      done();
    }
  }
}
