package org.syncgrade.api;

/** A way to pass messages between threads. */
public interface Channel<T> {
  /** Hands over a message. */
  void send(T message) throws InterruptedException;

  /** Waits for a message and returns it. */
  T receive() throws InterruptedException;
}
