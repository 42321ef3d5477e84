package org.syncgrade.engine.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Holding;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Message;

/** A re-entrant lock: the state behind a monitor or a {@code ReentrantLock}. */
class OwnedLock extends Gate implements Holding {
  @Nullable Strand owner;
  int holds;

  /** The threads in {@code Object.wait}, for a monitor. */
  final WaitSet waiters;

  private final Waiting waiting;
  private final Operation unlocking = new Unlock();

  OwnedLock(Object face, boolean fair, Waiting waiting) {
    super(face, fair);
    this.waiting = waiting;
    waiters = new WaitSet(face, false);
  }

  @Override
  @Nullable Strand holder(Strand waiter) {
    return owner;
  }

  @Override
  Waiting waiting() {
    return waiting;
  }

  @Override
  boolean canTake(Strand strand, int amount) {
    return owner == null || owner == strand;
  }

  @Override
  boolean admitsAtOnce(Strand strand) {
    return owner == strand;
  }

  @Override
  void take(Strand strand, int amount) {
    if (owner == null) {
      strand.held.add(this);
    }
    strand.activity.locked();
    owner = strand;
    holds += amount;
  }

  void unlock() {
    Strand.current().await(unlocking);
  }

  void giveBack(Strand strand, int amount) {
    holds -= amount;
    if (holds == 0) {
      owner = null;
      strand.held.remove(strand.held.lastIndexOf(this));
    }
  }

  /** Tells whether a thread holds the lock, and makes its call fail if not. */
  boolean checkOwner(Strand strand) {
    if (owner != strand) {
      strand.fail(new IllegalMonitorStateException("the thread does not hold the lock"));
    }
    return owner == strand;
  }

  @Override
  Message describe(String name, boolean taken) {
    return Message.of(taken ? "trace.lock" : "trace.queue", name);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    super.addTo(fingerprint);
    fingerprint.addObject(face);
    fingerprint.addCount(holds);
  }

  @Override
  public Object face() {
    return face;
  }

  private final class Unlock extends Operation {
    Unlock() {
      super(face, Access.RELEASE, true);
    }

    @Override
    public @Nullable Operation perform(Strand strand, int way) {
      if (checkOwner(strand)) {
        giveBack(strand, 1);
      }
      return null;
    }

    @Override
    public Message describe(Function<Object, String> names) {
      return Message.of("trace.unlock", names.apply(face));
    }
  }
}
