package org.syncgrade.engine.library;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.InterruptCheck;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for its namesake. */
public class Exchanger<V extends @Nullable Object> {
  private static final class Offer<V extends @Nullable Object> {
    V value;
    boolean taken;

    Offer(V value) {
      this.value = value;
    }
  }

  private @Nullable Offer<V> waiting;

  public V exchange(V value) throws InterruptedException {
    return meet(value, Steps.UNTIMED).value;
  }

  public V exchange(V value, long time, TimeUnit unit)
      throws InterruptedException, TimeoutException {
    Offer<V> offer = meet(value, Steps.timeout(time, unit));
    if (!offer.taken) {
      throw new TimeoutException();
    }
    return offer.value;
  }

  private Offer<V> meet(V value, long timeout) throws InterruptedException {
    Steps.updateWhen(
        this, "exchange", Waiting.SIGNAL, Steps.UNTIMED, InterruptCheck.FIRST, () -> true);
    Offer<V> mine = new Offer<>(value);
    Offer<V> other = waiting;
    if (other != null) {
      waiting = null;
      mine.value = other.value;
      other.value = value;
      mine.taken = true;
      other.taken = true;
      return mine;
    }
    waiting = mine;
    try {
      Steps.updateWhen(
          this, "", Waiting.SIGNAL, timeout, InterruptCheck.WHEN_WAITING, () -> mine.taken);
    } finally {
      waiting = waiting == mine ? null : waiting;
    }
    return mine;
  }
}
