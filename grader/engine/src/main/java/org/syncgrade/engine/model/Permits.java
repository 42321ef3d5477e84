package org.syncgrade.engine.model;

import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.trace.Message;

/** The count behind a semaphore. */
final class Permits extends Gate {
  int available;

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
