package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TransferQueue;
import org.syncgrade.engine.model.InterruptCheck;
import org.syncgrade.engine.model.Steps;

/** Stands for its namesake. */
public class LinkedTransferQueue<E> extends DualQueue<E> implements TransferQueue<E> {
  public LinkedTransferQueue() {
    super(true);
  }

  @SuppressWarnings("this-escape") // It only fills its own list.
  public LinkedTransferQueue(Collection<? extends E> first) {
    this();
    for (E item : first) {
      enqueue(item);
    }
  }

  @Override
  public void transfer(E item) throws InterruptedException {
    transfer("transfer", item, Steps.UNTIMED);
  }

  @Override
  public boolean tryTransfer(E item, long time, TimeUnit unit) throws InterruptedException {
    return transfer("tryTransfer", item, Steps.timeout(time, unit));
  }

  @Override
  public boolean tryTransfer(E item) {
    requireNonNull(item);
    change("tryTransfer");
    return Steps.show(handOver(item));
  }

  @Override
  public boolean hasWaitingConsumer() {
    return getWaitingConsumerCount() > 0;
  }

  @Override
  public int getWaitingConsumerCount() {
    look("getWaitingConsumerCount");
    return Steps.show(takers.size());
  }

  @Override
  public int remainingCapacity() {
    return Integer.MAX_VALUE;
  }

  @Override
  boolean admit(E item) {
    if (!handOver(item)) {
      enqueue(item);
    }
    return true;
  }

  @Override
  InterruptCheck interruptCheck(boolean putting, boolean timed) {
    return InterruptCheck.WHEN_WAITING;
  }
}
