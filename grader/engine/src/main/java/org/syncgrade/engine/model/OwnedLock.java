package org.syncgrade.engine.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Holding;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** A re-entrant lock: the state behind a monitor or a {@code ReentrantLock}. */
class OwnedLock extends Synchronizer implements Holding {
  @Nullable ModelThread owner;
  int holds;

  /** The threads in {@code Object.wait}, for a monitor. */
  final WaitSet waiters;

  private final Operation unlocking = new Unlock();

  OwnedLock(Object userObject, boolean fair, Waiting waiting) {
    super(userObject, fair, waiting);
    waiters = new WaitSet(userObject, false, true);
  }

  @Override
  @Nullable ModelThread holder(ModelThread waiter) {
    return owner;
  }

  @Override
  boolean canTake(ModelThread thread, int amount) {
    return owner == null || owner == thread;
  }

  @Override
  boolean isFreeFor(ModelThread thread, int amount) {
    return owner == thread || super.isFreeFor(thread, amount);
  }

  @Override
  void take(ModelThread thread, int amount) {
    if (owner == null) {
      thread.held.add(this);
    }
    owner = thread;
    holds += amount;
  }

  void unlock() {
    ModelThread.current().await(unlocking);
  }

  void giveBack(ModelThread thread, int amount) {
    holds -= amount;
    if (holds == 0) {
      owner = null;
      thread.held.remove(thread.held.lastIndexOf(this));
    }
  }

  /** Tells whether a thread holds the lock, and makes its pending operation fail if not. */
  boolean checkOwner(ModelThread thread) {
    if (owner != thread) {
      thread.fail(notHeld());
    }
    return owner == thread;
  }

  static RuntimeException notHeld() {
    return new IllegalMonitorStateException("the thread does not hold the lock");
  }

  @Override
  Event taken(String name) {
    return EventKind.LOCK.of(name);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    super.addTo(fingerprint);
    fingerprint.addObject(userObject);
    fingerprint.addCount(holds);
  }

  private final class Unlock extends Operation {
    Unlock() {
      super(userObject, Access.RELEASE, true);
    }

    /** Those who can only wait for a lock cannot tell when it was given back (Lipton, 1975). */
    @Override
    public boolean isPrompt(ModelThread thread) {
      LearntFacts facts = thread.execution().facts();
      return !keepsQueue(thread)
          && !facts.has(LearntFacts.Trait.PROBES_LOCKS)
          && !facts.has(LearntFacts.Trait.WATCHES_THREADS);
    }

    @Override
    public @Nullable Operation perform(ModelThread thread, int way) {
      if (checkOwner(thread)) {
        giveBack(thread, 1);
      }
      return null;
    }

    @Override
    public Event describe(Function<Object, String> names) {
      return EventKind.UNLOCK.of(names.apply(userObject));
    }
  }
}
