package org.syncgrade.engine.library;

import java.util.ArrayDeque;
import java.util.Collection;

/** Stands for its namesake. Blocked threads may go on in any order, even if it is fair. */
public class ArrayBlockingQueue<E> extends Channel<E> {
  public ArrayBlockingQueue(int capacity) {
    super(new ArrayDeque<>(), capacity);
  }

  public ArrayBlockingQueue(int capacity, boolean fair) {
    this(capacity);
  }

  public ArrayBlockingQueue(int capacity, boolean fair, Collection<? extends E> first) {
    super(new ArrayDeque<>(first), capacity);
    if (first.size() > capacity) {
      throw new IllegalArgumentException();
    }
  }
}
