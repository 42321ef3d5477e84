package org.syncgrade.engine.library;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Waiting;

/** What every future has: a value, a failure or a cancellation, and the ways to wait for it. */
public abstract class Outcome<V> implements Future<V> {
  boolean done;
  boolean cancelled;
  @Nullable V value;
  @Nullable Throwable failure;

  Outcome() {}

  @Override
  public boolean isDone() {
    Steps.read(this, "isDone");
    return Steps.show(done);
  }

  @Override
  public boolean isCancelled() {
    Steps.read(this, "isCancelled");
    return Steps.show(cancelled);
  }

  @Override
  public @Nullable V get() throws InterruptedException, ExecutionException {
    Steps.readWhen(this, "get", Waiting.COMPLETION, Steps.UNTIMED, () -> done);
    return report();
  }

  @Override
  public @Nullable V get(long time, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    if (!Steps.readWhen(this, "get", Waiting.COMPLETION, Steps.timeout(time, unit), () -> done)) {
      throw new TimeoutException();
    }
    return report();
  }

  public @Nullable V resultNow() {
    look("resultNow");
    if (!done || cancelled || failure != null) {
      throw new IllegalStateException("the task has no result");
    }
    return Steps.showIfAny(value);
  }

  public @Nullable Throwable exceptionNow() {
    look("exceptionNow");
    if (cancelled || failure == null) {
      throw new IllegalStateException("the task has not failed");
    }
    return cause();
  }

  public FutureState state() {
    look("state");
    if (!done || cancelled) {
      return Steps.show(done ? FutureState.CANCELLED : FutureState.RUNNING);
    }
    return Steps.show(failure == null ? FutureState.SUCCESS : FutureState.FAILED);
  }

  /** Yields before a call that tells whether it has failed. */
  final void look(String method) {
    Steps.read(this, method);
    Steps.outcomeSeen(this);
  }

  /** Returns the failure as {@code get} shows it. */
  @Nullable Throwable cause() {
    return failure;
  }

  private @Nullable V report() throws ExecutionException {
    Steps.outcomeSeen(this);
    if (cancelled) {
      throw new CancellationException();
    }
    if (failure != null) {
      throw new ExecutionException(cause());
    }
    return Steps.showIfAny(value);
  }
}
