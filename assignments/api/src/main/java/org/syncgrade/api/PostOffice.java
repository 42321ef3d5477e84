package org.syncgrade.api;

/** Messages between numbered processes, in order for each sender and receiver. */
public interface PostOffice<T> {
  /** Posts a message without waiting. */
  void send(int from, int to, T message) throws InterruptedException;

  /** Waits for the oldest message from one sender. */
  T receive(int me, int from) throws InterruptedException;

  /** Waits for a message from any sender. */
  Envelope<T> receiveAny(int me) throws InterruptedException;
}
