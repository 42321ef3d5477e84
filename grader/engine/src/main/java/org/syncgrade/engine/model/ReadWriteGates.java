package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Holding;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Message;

/** The two sides of a read-write lock, which share one queue. */
final class ReadWriteGates implements Stateful {
  final Reading reading;
  final Writing writing;

  /** Each reader, once for each hold. */
  final List<Strand> readers = new ArrayList<>();

  ReadWriteGates(Object face, boolean fair) {
    writing = new Writing(face, fair);
    reading = new Reading(face, fair, writing.queue);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    writing.addTo(fingerprint);
    fingerprint.add(writing.owner == null ? -1 : writing.owner.index());
    fingerprint.add(readers.size());
    readers.forEach(reader -> fingerprint.add(reader.index()));
  }

  final class Writing extends OwnedLock {
    private Writing(Object face, boolean fair) {
      super(face, fair, Waiting.LOCK);
    }

    @Override
    boolean canTake(Strand strand, int amount) {
      return owner == strand || (owner == null && readers.isEmpty());
    }

    @Override
    @Nullable Strand holder(Strand waiter) {
      return owner != null || readers.isEmpty()
          ? owner
          : readers.contains(waiter) ? waiter : readers.get(0);
    }

    @Override
    boolean keepsQueue(Strand strand) {
      return true;
    }

    @Override
    boolean isOrdered() {
      return true;
    }

    @Override
    Message describe(String name, boolean taken) {
      return Message.of(taken ? "trace.lock.write" : "trace.queue", name);
    }
  }

  final class Reading extends Gate implements Holding {
    private Reading(Object face, boolean fair, List<Strand> queue) {
      super(face, fair, queue);
    }

    @Override
    boolean canTake(Strand strand, int amount) {
      return writing.owner == null || writing.owner == strand;
    }

    /** Even if it is not fair, a new reader waits behind a writer that is first in line. */
    @Override
    boolean isFreeFor(Strand strand, int amount) {
      if (writing.owner != null || readers.contains(strand)) {
        return canTake(strand, amount);
      }
      for (Strand ahead : queue) {
        boolean writer = Acquire.wants(ahead, writing);
        if (ahead == strand || writer || !fair) {
          return !writer;
        }
      }
      return true;
    }

    @Override
    void take(Strand strand, int amount) {
      if (!readers.contains(strand)) {
        strand.held.add(this);
      }
      strand.activity.locked();
      readers.add(strand);
      readers.sort(Comparator.comparingInt(Strand::index));
    }

    void giveBack(Strand strand) {
      if (!readers.remove(strand)) {
        strand.fail(new IllegalMonitorStateException("the thread does not hold the read lock"));
      } else if (!readers.contains(strand)) {
        strand.held.remove(this);
      }
    }

    @Override
    @Nullable Strand holder(Strand waiter) {
      return writing.owner;
    }

    @Override
    Waiting waiting() {
      return Waiting.LOCK;
    }

    @Override
    boolean keepsQueue(Strand strand) {
      return true;
    }

    @Override
    Message describe(String name, boolean taken) {
      return Message.of(taken ? "trace.lock.read" : "trace.queue", name);
    }

    @Override
    public Object face() {
      return face;
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      fingerprint.addObject(face);
    }
  }
}
