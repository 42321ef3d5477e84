package org.syncgrade.api;

/** A monitor with numbered conditions. */
public interface Monitor {
  /** Waits until the caller is alone inside. */
  void enter() throws InterruptedException;

  /** Leaves the monitor. */
  void leave() throws InterruptedException;

  /** Leaves and waits in one step, and returns inside once signalled. */
  void await(int condition) throws InterruptedException;

  /** Wakes one thread that waits on the condition, if there is one. */
  void signal(int condition) throws InterruptedException;
}
