package org.syncgrade.engine.library;

import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.InterruptCheck;

/** Stands for its namesake. */
public class PriorityBlockingQueue<E> extends Channel<E> {
  public PriorityBlockingQueue() {
    this(1);
  }

  public PriorityBlockingQueue(int initialCapacity) {
    this(initialCapacity, null);
  }

  public PriorityBlockingQueue(int initialCapacity, @Nullable Comparator<? super E> order) {
    super(new PriorityQueue<>(initialCapacity, order), Integer.MAX_VALUE);
  }

  public PriorityBlockingQueue(Collection<? extends E> first) {
    super(
        new PriorityQueue<>(first instanceof Channel<? extends E> queue ? queue.items : first),
        Integer.MAX_VALUE);
  }

  public @Nullable Comparator<? super E> comparator() {
    return ((PriorityQueue<E>) items).comparator();
  }

  @Override
  public int remainingCapacity() {
    return Integer.MAX_VALUE;
  }

  @Override
  InterruptCheck interruptCheck(boolean putting, boolean timed) {
    return putting ? InterruptCheck.WHEN_WAITING : InterruptCheck.FIRST;
  }
}
