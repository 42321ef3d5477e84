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
      Steps.interrupt(runner);
    }
    done();
    return true;
  }

  protected void done() {}

  /** Runs the task, and tells whether it may run again. */
  final boolean attempt(boolean last) {
    Steps.read(this, "");
    if (done || runner != null) {
      return false;
    }
    runner = Thread.currentThread();
    V result = null;
    Throwable thrown = null;
    try {
      result = task.call();
    } catch (Throwable failed) {
      thrown = failed;
    }
    Steps.publish(this, "");
    runner = null;
    if (!done && (last || thrown != null)) {
      done = true;
      value = result;
      failure = thrown;
      if (thrown != null) {
        Steps.taskFailed(this, thrown);
      }
      done();
    }
    return !done;
  }
}
