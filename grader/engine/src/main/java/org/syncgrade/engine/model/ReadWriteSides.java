package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Holding;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** The two sides of a read-write lock, which share one queue. */
final class ReadWriteSides implements Stateful {
  final Reading reading;
  final Writing writing;

  /** Each reader, once for each hold. */
  final List<ModelThread> readers = new ArrayList<>();

  ReadWriteSides(Object userObject, boolean fair) {
    writing = new Writing(userObject, fair);
    reading = new Reading(userObject, fair, writing.queue);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    writing.addTo(fingerprint);
    fingerprint.add(writing.owner == null ? -1 : writing.owner.index());
    fingerprint.add(readers.size());
    readers.forEach(reader -> fingerprint.add(reader.index()));
  }

  final class Writing extends OwnedLock {
    private Writing(Object userObject, boolean fair) {
      super(userObject, fair, Waiting.LOCK);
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
    boolean keepsQueue(ModelThread thread) {
      return true;
    }

    @Override
    boolean isOrdered() {
      return true;
    }

    @Override
    Event describe(String name, boolean taken) {
      return (taken ? EventKind.LOCK_WRITE : EventKind.QUEUE).of(name);
    }
  }

  final class Reading extends Synchronizer implements Holding {
    private Reading(Object userObject, boolean fair, List<ModelThread> queue) {
      super(userObject, fair, queue);
    }

    @Override
    boolean canTake(ModelThread thread, int amount) {
      return writing.owner == null || writing.owner == thread;
    }

    /** Even if it is not fair, a new reader waits behind a writer that is first in line. */
    @Override
    boolean isFreeFor(ModelThread thread, int amount) {
      if (writing.owner != null || readers.contains(thread)) {
        return canTake(thread, amount);
      }
      for (ModelThread ahead : queue) {
        boolean writer = Acquire.wants(ahead, writing);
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

    void giveBack(ModelThread thread) {
      if (!readers.remove(thread)) {
        thread.fail(new IllegalMonitorStateException("the thread does not hold the read lock"));
      } else if (!readers.contains(thread)) {
        thread.held.remove(this);
      }
    }

    @Override
    @Nullable ModelThread holder(ModelThread waiter) {
      return writing.owner;
    }

    @Override
    Waiting waiting() {
      return Waiting.LOCK;
    }

    @Override
    boolean keepsQueue(ModelThread thread) {
      return true;
    }

    @Override
    Event describe(String name, boolean taken) {
      return (taken ? EventKind.LOCK_READ : EventKind.QUEUE).of(name);
    }

    @Override
    public Object userObject() {
      return userObject;
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      fingerprint.addObject(userObject);
    }
  }
}
