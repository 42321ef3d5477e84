package org.syncgrade.engine.library;

import java.util.ArrayDeque;
import java.util.Queue;

/** Stands for its namesake. Unless it is fair it serves the latest comer, as the JDK's does. */
public class SynchronousQueue<E> extends DualQueue<E> {
  public SynchronousQueue() {
    this(false);
  }

  public SynchronousQueue(boolean fair) {
    super(fair);
  }

  @Override
  public int remainingCapacity() {
    return 0;
  }

  @Override
  Queue<E> visible() {
    return new ArrayDeque<>();
  }

  @Override
  boolean admit(E item) {
    return handOver(item);
  }

  @Override
  boolean insert(String method, E item, long timeout) throws InterruptedException {
    return transfer(method, item, timeout);
  }
}
