package org.syncgrade.engine.library;

import org.jspecify.annotations.Nullable;

/** Stands for its namesake. */
public abstract class RecursiveTask<V> extends ForkJoinTask<V> {
  private @Nullable V result;

  protected abstract @Nullable V compute();

  @Override
  public final @Nullable V getRawResult() {
    return result;
  }

  @Override
  protected final void setRawResult(@Nullable V newResult) {
    result = newResult;
  }

  @Override
  protected final boolean exec() {
    result = compute();
    return true;
  }
}
