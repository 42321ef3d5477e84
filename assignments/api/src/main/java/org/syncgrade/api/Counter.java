package org.syncgrade.api;

/** A counter that several threads share. It starts at 0. */
public interface Counter {
  /** Adds one. */
  void increment() throws InterruptedException;

  /** Takes one away. */
  void decrement() throws InterruptedException;

  /** Returns the current value. */
  int get() throws InterruptedException;
}
