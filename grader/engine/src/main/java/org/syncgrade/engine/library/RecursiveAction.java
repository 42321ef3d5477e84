package org.syncgrade.engine.library;

import org.jspecify.annotations.Nullable;

/** Stands for its namesake. */
public abstract class RecursiveAction extends ForkJoinTask<Void> {
  protected abstract void compute();

  @Override
  public final @Nullable Void getRawResult() {
    return null;
  }

  @Override
  protected final void setRawResult(@Nullable Void nothing) {}

  @Override
  protected final boolean exec() {
    compute();
    return true;
  }
}
