package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** The count behind a semaphore. */
final class Permits extends Synchronizer {

  int available;

  /** Who holds the permits, as long as only those who took one have given one back. */
  private @Nullable List<ModelThread> takers = new ArrayList<>(0);

  Permits(Object userObject, int initial, boolean fair) {
    super(userObject, fair, Waiting.SEMAPHORE);
    available = initial;
  }

  @Override
  boolean canTake(ModelThread thread, int amount) {
    return available >= amount;
  }

  @Override
  void take(ModelThread thread, int amount) {
    available -= amount;
    if (takers != null && amount == 1) {
      takers.add(thread);
    } else {
      takers = null;
    }
  }

  void release(int amount) {
    ModelThread thread = ModelThread.current();
    if (!Action.of(EventKind.RELEASE, userObject, Access.RELEASE).await()) {
      return;
    } else if ((long) available + amount != available + amount) {
      throw new Error(amount > 0 ? "Maximum permit count exceeded" : "Permit count underflow");
    }
    available += amount;
    // From the end, since a thread may have taken any number of permits before the others did.
    int place = takers == null || amount != 1 ? -1 : takers.lastIndexOf(thread);
    if (takers != null && place >= 0) {
      takers.remove(place);
    } else {
      takers = null;
      Steps.handedOver(thread);
    }
  }

  @Override
  @Nullable ModelThread holder(ModelThread waiter) {
    return takers != null && takers.size() == 1 && takers.get(0) != waiter ? takers.get(0) : null;
  }

  @Override
  Event taken(String name) {
    return EventKind.ACQUIRE.of(name, available);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    super.addTo(fingerprint);
    fingerprint.addCount(available);
  }
}
