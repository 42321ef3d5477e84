package org.syncgrade.engine.library;

import java.util.Collection;
import java.util.PriorityQueue;
import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for its namesake. */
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
    return super.offer(item);
  }

  @Override
  public void put(E item) {
    super.add(item);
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
    Steps.read(this, "poll");
    E first = items.peek();
    boolean due = first != null && first.getDelay(TimeUnit.NANOSECONDS) <= 0;
    return handOut(due && items.peek() == first ? items.poll() : null);
  }

  @Override
  public int drainTo(Collection<? super E> sink, int most) {
    int drained = 0;
    for (E item = most > 0 ? poll() : null; item != null; item = ++drained < most ? poll() : null) {
      sink.add(item);
    }
    return drained;
  }

  @Override
  public int remainingCapacity() {
    return Integer.MAX_VALUE;
  }

  @Override
  @Nullable E extract(String method, long timeout) throws InterruptedException {
    while (Steps.updateWhen(this, method, timeout, () -> !items.isEmpty())) {
      E first = items.element();
      long delay = first.getDelay(TimeUnit.NANOSECONDS);
      if (delay <= 0 && items.peek() == first) {
        return handOut(items.poll());
      } else if (timeout == Steps.UNTIMED || delay <= timeout) {
        Steps.delayUnless(this, delay, () -> items.peek() != first);
      } else if (!Steps.readWhen(this, "", Waiting.SIGNAL, timeout, () -> items.peek() != first)) {
        break;
      }
    }
    return null;
  }
}
