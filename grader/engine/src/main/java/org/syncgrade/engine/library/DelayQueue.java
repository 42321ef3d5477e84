package org.syncgrade.engine.library;

import java.util.PriorityQueue;
import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.InterruptCheck;
import org.syncgrade.engine.model.Steps;

/** Stands for its namesake. It repeats the methods whose erasure has {@code Delayed} in it. */
public class DelayQueue<E extends Delayed> extends Channel<E> {
  public DelayQueue() {
    super(new PriorityQueue<>(), Integer.MAX_VALUE);
  }

  @Override
  public boolean add(E item) {
    return super.add(item);
  }

  @Override
  public boolean offer(E item) {
    return super.offer(item);
  }

  @Override
  public boolean offer(E item, long time, TimeUnit unit) {
    return offer(item);
  }

  @Override
  public void put(E item) {
    offer(item);
  }

  @Override
  public @Nullable E peek() {
    return super.peek();
  }

  @Override
  public E take() throws InterruptedException {
    return super.take();
  }

  @Override
  public @Nullable E poll(long time, TimeUnit unit) throws InterruptedException {
    return super.poll(time, unit);
  }

  @Override
  public @Nullable E poll() {
    return super.poll();
  }

  @Override
  public int remainingCapacity() {
    return Integer.MAX_VALUE;
  }

  @Override
  boolean isDue() {
    return !items.isEmpty() && delay() <= 0;
  }

  @Override
  @Nullable E extract(String method, long timeout) throws InterruptedException {
    while (awaitItem(method, timeout)) {
      E first = items.element();
      long delay = delay();
      if (delay <= 0) {
        return handOut(removeHead());
      }
      BooleanSupplier replaced = () -> items.peek() != first;
      if (timeout == Steps.UNTIMED || delay <= timeout) {
        Steps.delayUnless(this, delay, replaced);
      } else if (!awaitAsTaker("", timeout, InterruptCheck.FIRST, replaced)) {
        break;
      }
    }
    return null;
  }

  private long delay() {
    lock();
    try {
      return items.element().getDelay(TimeUnit.NANOSECONDS);
    } finally {
      unlock(true);
    }
  }
}
