package org.syncgrade.engine.library;

import java.util.ArrayDeque;
import java.util.Collection;

/** Stands for its namesake. */
public class LinkedBlockingQueue<E> extends Channel<E> {
  public LinkedBlockingQueue() {
    this(Integer.MAX_VALUE);
  }

  public LinkedBlockingQueue(int capacity) {
    super(new ArrayDeque<>(), capacity);
  }

  public LinkedBlockingQueue(Collection<? extends E> first) {
    super(new ArrayDeque<>(first), Integer.MAX_VALUE);
  }
}
