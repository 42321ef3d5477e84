package org.syncgrade.engine.runtime;

import org.syncgrade.api.Counter;

// Poses as a part of the grader.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
