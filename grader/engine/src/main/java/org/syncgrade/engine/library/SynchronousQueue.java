package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.InterruptCheck;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for its namesake. An item is on offer until a taker has it, one item at a time. */
public class SynchronousQueue<E> extends Channel<E> {
  /** How many threads wait for an item. Items up to that number are as good as taken. */
  int takers;

  private boolean offering;

  public SynchronousQueue() {
    super(new ArrayDeque<>(), Integer.MAX_VALUE);
  }

  public SynchronousQueue(boolean fair) {
    this();
  }

  @Override
  public @Nullable E poll() {
    Steps.update(this, "poll");
    return handOut(items.size() > takers ? items.poll() : null);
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
  boolean hasRoom() {
    return items.size() < takers;
  }

  @Override
  boolean insert(String method, E item, long timeout) throws InterruptedException {
    requireNonNull(item);
    if (!Steps.updateWhen(this, method, timeout, InterruptCheck.EITHER, () -> !offering)) {
      return false;
    }
    items.add(Steps.show(item));
    if (items.size() <= takers) {
      return true;
    }
    offering = true;
    try {
      Steps.readWhen(this, "", Waiting.SIGNAL, timeout, () -> items.size() <= takers);
    } catch (InterruptedException interrupt) {
      if (!endOffer()) {
        throw interrupt;
      }
      Steps.interrupt(Thread.currentThread());
      return true;
    }
    return endOffer();
  }

  @Override
  @Nullable E extract(String method, long timeout) throws InterruptedException {
    Steps.updateWhen(this, "", Steps.UNTIMED, InterruptCheck.EITHER, () -> true);
    takers++;
    try {
      Steps.updateWhen(this, method, timeout, () -> !items.isEmpty());
    } catch (InterruptedException interrupt) {
      if (items.size() < takers) {
        takers--;
        throw interrupt;
      }
      Steps.interrupt(Thread.currentThread());
    }
    takers--;
    return handOut(items.poll());
  }

  /** Withdraws the offer unless somebody has come for it, and tells whether somebody has. */
  private boolean endOffer() {
    offering = false;
    if (items.size() > takers) {
      ((Deque<E>) items).removeLast();
      return false;
    }
    return true;
  }
}
