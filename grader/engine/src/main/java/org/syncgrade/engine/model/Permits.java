package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Message;

/** The count behind a semaphore. */
final class Permits extends Gate {
  private static final int MOST_TAKERS = 4;

  int available;

  /** Who holds the permits, as long as only those who took one have given one back. */
  private @Nullable List<Strand> takers = new ArrayList<>(0);

  Permits(Object face, int initial, boolean fair) {
    super(face, fair);
    available = initial;
  }

  @Override
  boolean canTake(Strand strand, int amount) {
    return available >= amount;
  }

  @Override
  void take(Strand strand, int amount) {
    available -= amount;
    strand.activity.tookPermit();
    if (takers != null && amount == 1 && takers.size() < MOST_TAKERS) {
      takers.add(strand);
    } else {
      takers = null;
    }
  }

  void give(Strand strand, int amount) {
    available += amount;
    strand.activity.changed();
    if (takers != null && (amount != 1 || !takers.remove(strand))) {
      takers = null;
    }
    if (takers == null) {
      Steps.handedOver(strand);
    }
  }

  @Override
  @Nullable Strand holder(Strand waiter) {
    return takers != null && takers.size() == 1 && takers.get(0) != waiter ? takers.get(0) : null;
  }

  @Override
  Waiting waiting() {
    return Waiting.SEMAPHORE;
  }

  @Override
  Message describe(String name, boolean taken) {
    return taken ? Message.of("trace.acquire", name, available) : Message.of("trace.queue", name);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    super.addTo(fingerprint);
    fingerprint.addCount(available);
  }
}
