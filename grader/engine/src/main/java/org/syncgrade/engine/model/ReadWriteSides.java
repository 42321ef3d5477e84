package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Holding;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** The state of a read-write lock: a lock for writers, and a side for readers in the same queue. */
final class ReadWriteSides extends OwnedLock {
  final Reading reading;

  /** Each reader, once for each hold. */
  final List<ModelThread> readers = new ArrayList<>();

  ReadWriteSides(Object userObject, boolean fair) {
    super(userObject, fair, Waiting.LOCK);
    reading = new Reading(userObject, fair);
    reading.queue = queue;
    reading.ordered = true;
    ordered = true;
  }

  @Override
  boolean canTake(ModelThread thread, int amount) {
    return owner == thread || (owner == null && readers.isEmpty());
  }

  @Override
  @Nullable ModelThread holder(ModelThread waiter) {
    return owner != null || readers.isEmpty()
        ? owner
        : readers.contains(waiter) ? waiter : readers.get(0);
  }

  @Override
  Event taken(String name) {
    return EventKind.LOCK_WRITE.of(name);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    super.addTo(fingerprint);
    fingerprint.add(owner == null ? -1 : owner.index());
    fingerprint.add(readers.size());
    readers.forEach(reader -> fingerprint.add(reader.index()));
  }

  final class Reading extends Synchronizer implements Holding {
    private Reading(Object userObject, boolean fair) {
      super(userObject, fair, Waiting.LOCK);
    }

    @Override
    boolean canTake(ModelThread thread, int amount) {
      return owner == null || owner == thread;
    }

    /** Even if it is not fair, a new reader waits behind a writer that is first in line. */
    @Override
    boolean isFreeFor(ModelThread thread, int amount) {
      if (owner != null || readers.contains(thread)) {
        return canTake(thread, amount);
      }
      for (ModelThread ahead : queue) {
        boolean writer = Acquire.wants(ahead, ReadWriteSides.this);
        if (ahead == thread || writer || !fair) {
          return !writer;
        }
      }
      return true;
    }

    @Override
    void take(ModelThread thread, int amount) {
      if (!readers.contains(thread)) {
        thread.held.add(this);
      }
      readers.add(thread);
      readers.sort(Comparator.comparingInt(ModelThread::index));
    }

    void unlock() {
      ModelThread thread = ModelThread.current();
      if (!Action.of(EventKind.UNLOCK, userObject, Access.RELEASE).await()) {
        return;
      } else if (!readers.remove(thread)) {
        throw new IllegalMonitorStateException("the thread does not hold the read lock");
      } else if (!readers.contains(thread)) {
        thread.held.remove(this);
      }
    }

    @Override
    @Nullable ModelThread holder(ModelThread waiter) {
      return owner;
    }

    @Override
    Event taken(String name) {
      return EventKind.LOCK_READ.of(name);
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      fingerprint.addObject(userObject);
    }
  }
}
