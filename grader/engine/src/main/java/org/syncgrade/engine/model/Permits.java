package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** The count behind a semaphore. */
final class Permits extends Synchronizer {
  private static final int MOST_TAKERS = 4;

  int available;

  /** Who holds the permits, as long as only those who took one have given one back. */
  private @Nullable List<ModelThread> takers = new ArrayList<>(0);

  Permits(Object userObject, int initial, boolean fair) {
    super(userObject, fair);
    available = initial;
  }

  @Override
  boolean canTake(ModelThread thread, int amount) {
    return available >= amount;
  }

  @Override
  void take(ModelThread thread, int amount) {
    available -= amount;
    if (takers != null && amount == 1 && takers.size() < MOST_TAKERS) {
      takers.add(thread);
    } else {
      takers = null;
    }
  }

  void give(ModelThread thread, int amount) {
    if ((long) available + amount != available + amount) {
      thread.fail(
          new Error(amount > 0 ? "Maximum permit count exceeded" : "Permit count underflow"));
      return;
    }
    available += amount;
    if (takers != null && (amount != 1 || !takers.remove(thread))) {
      takers = null;
    }
    if (takers == null) {
      Steps.handedOver(thread);
    }
  }

  @Override
  @Nullable ModelThread holder(ModelThread waiter) {
    return takers != null && takers.size() == 1 && takers.get(0) != waiter ? takers.get(0) : null;
  }

  @Override
  Waiting waiting() {
    return Waiting.SEMAPHORE;
  }

  @Override
  Event describe(String name, boolean taken) {
    return taken ? EventKind.ACQUIRE.of(name, available) : EventKind.QUEUE.of(name);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    super.addTo(fingerprint);
    fingerprint.addCount(available);
  }
}
