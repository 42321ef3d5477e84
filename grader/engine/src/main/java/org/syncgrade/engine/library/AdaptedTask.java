package org.syncgrade.engine.library;

import java.util.concurrent.Callable;
import java.util.concurrent.RunnableFuture;
import org.jspecify.annotations.Nullable;

/** A {@code Callable} or a {@code Runnable} as a {@link ForkJoinTask}. */
final class AdaptedTask<V> extends ForkJoinTask<V> implements RunnableFuture<V> {
  private final Callable<? extends V> task;
  private @Nullable V result;
  private @Nullable Exception checked;

  AdaptedTask(Callable<? extends V> task) {
    this.task = task;
  }

  @Override
  public void run() {
    invoke();
  }

  @Override
  public @Nullable V getRawResult() {
    return result;
  }

  @Override
  protected void setRawResult(@Nullable V newResult) {
    result = newResult;
  }

  @Override
  protected boolean exec() {
    try {
      result = task.call();
      return true;
    } catch (RuntimeException unchecked) {
      throw unchecked;
    } catch (Exception thrown) {
      checked = thrown;
      throw new RuntimeException(thrown);
    }
  }

  @Override
  Throwable reported(Throwable thrown) {
    return checked == null ? thrown : checked;
  }
}
