package org.syncgrade.engine.library;

import org.syncgrade.engine.model.Steps;

/** Stands for its namesake in {@code java.util}. */
public abstract class TimerTask implements Runnable {
  boolean scheduled;
  boolean cancelled;

  /** Whether it was to run once, and has begun to. */
  boolean spent;

  long due;
  long period;
  boolean fixedRate;

  public boolean cancel() {
    Steps.update(this, "cancel");
    boolean inTime = scheduled && !cancelled && !spent;
    cancelled = true;
    return inTime;
  }
}
