package org.syncgrade.engine.library;

import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Stands for its namesake in {@code java.util}. */
public abstract class TimerTask implements Runnable {
  @Nullable Future<?> scheduled;
  boolean cancelled;

  public TimerTask() {}

  public boolean cancel() {
    cancelled = true;
    return scheduled != null && scheduled.cancel(false);
  }
}
