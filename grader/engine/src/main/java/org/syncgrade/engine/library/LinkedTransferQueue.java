package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TransferQueue;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.InterruptCheck;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for its namesake. */
public class LinkedTransferQueue<E> extends Channel<E> implements TransferQueue<E> {
  private int takers;

  public LinkedTransferQueue() {
    super(new ArrayDeque<>(), Integer.MAX_VALUE);
  }

  @Override
  public void transfer(E item) throws InterruptedException {
    handOver("transfer", item, Steps.UNTIMED);
  }

  @Override
  public boolean tryTransfer(E item, long time, TimeUnit unit) throws InterruptedException {
    return handOver("tryTransfer", item, Steps.timeout(time, unit));
  }

  @Override
  public boolean tryTransfer(E item) {
    requireNonNull(item);
    Steps.update(this, "tryTransfer");
    return Steps.show(items.size() < takers && items.add(item));
  }

  @Override
  public boolean hasWaitingConsumer() {
    return getWaitingConsumerCount() > 0;
  }

  @Override
  public int getWaitingConsumerCount() {
    Steps.read(this, "getWaitingConsumerCount");
    return Steps.show(Math.max(0, takers - items.size()));
  }

  @Override
  public int remainingCapacity() {
    return Integer.MAX_VALUE;
  }

  @Override
  @Nullable E extract(String method, long timeout) throws InterruptedException {
    Steps.read(this, "");
    takers++;
    try {
      return super.extract(method, timeout);
    } finally {
      takers--;
    }
  }

  @Override
  InterruptCheck checkOfPut(boolean timed) {
    return InterruptCheck.WHEN_WAITING;
  }

  @Override
  InterruptCheck checkOfTake(boolean timed) {
    return InterruptCheck.EITHER;
  }

  private boolean handOver(String method, E item, long timeout) throws InterruptedException {
    requireNonNull(item);
    Steps.updateWhen(this, method, Steps.UNTIMED, InterruptCheck.EITHER, () -> true);
    items.add(Steps.show(item));
    if (items.size() <= takers) {
      return true;
    }
    boolean taken = false;
    try {
      taken = Steps.readWhen(this, "", Waiting.SIGNAL, timeout, () -> !holds(item));
    } finally {
      if (!taken) {
        ((Deque<E>) items).removeLastOccurrence(item);
      }
    }
    return taken;
  }

  @InScheduler
  private boolean holds(E item) {
    return items.stream().anyMatch(queued -> queued == item);
  }
}
