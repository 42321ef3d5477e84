package org.syncgrade.engine.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** {@code wait} or {@code await}: gives up the lock, waits to be woken, and takes it again. */
final class Wait extends Operation {
  private final OwnedLock lock;
  private final WaitSet set;
  private final boolean interruptible;
  private final Asleep asleep;
  private int holds;
  private boolean timedOut;
  private boolean interrupted;

  Wait(OwnedLock lock, WaitSet set, boolean interruptible, long timeout) {
    super(lock.userObject, Access.RELEASE, true);
    this.lock = lock;
    this.set = set;
    this.interruptible = interruptible;
    asleep = new Asleep();
    asleep.limitTo(timeout);
  }

  /** Wakes a thread of a wait set. */
  static void wake(ModelThread waiter) {
    waiter.pending = ((Asleep) waiter.pending).leave(waiter);
  }

  @Override
  public @Nullable Operation perform(ModelThread thread, int way) {
    interrupted = interruptible && thread.interrupted;
    // A condition looks at the interrupt flag first, and a monitor at its owner.
    if (interrupted && (set.fifo() || lock.owner == thread)) {
      thread.interrupted = false;
      finish(thread);
      return null;
    }
    if (!lock.checkOwner(thread)) {
      return null;
    }
    holds = lock.holds;
    lock.giveBack(thread, holds);
    set.add(thread);
    thread.execution().noteSpuriousChance();
    return asleep;
  }

  /** Sets the outcome, once the lock is held again. */
  void finish(ModelThread thread) {
    thread.answer(!timedOut);
    if (interrupted && !interruptible) {
      thread.interrupted = true;
    } else if (interrupted) {
      thread.interrupted &= set.fifo();
      thread.fail(new InterruptedException());
    }
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(4L * holds + (timedOut ? 2 : 0) + (interrupted ? 1 : 0));
  }

  @Override
  public Event describe(Function<Object, String> names) {
    return EventKind.WAIT.of(names.apply(set.userObject()));
  }

  /** In the wait set. Its own step is a time-out, an interrupt or a spurious wake-up. */
  private final class Asleep extends Blocking {
    Asleep() {
      super(set.userObject(), Access.NONE, false);
      spurious = set.spurious();
    }

    @Override
    boolean isReady(ModelThread thread) {
      return thread.interrupted && (interruptible || set.fifo());
    }

    @Override
    public Operation perform(ModelThread thread, int way) {
      boolean woken = isReady(thread);
      interrupted |= woken;
      // A condition clears the flag at once, and a monitor only when it has its lock again.
      thread.interrupted &= !set.fifo();
      timedOut = !woken && timesOut(thread);
      return woken && !interruptible ? this : leave(thread);
    }

    Operation leave(ModelThread thread) {
      set.threads().remove(thread);
      return Acquire.again(thread, lock, holds, Wait.this);
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      super.addTo(fingerprint);
      Wait.this.addTo(fingerprint);
    }

    @Override
    public Event describe(Function<Object, String> names) {
      EventKind how =
          timedOut ? EventKind.TIMEOUT : interrupted ? EventKind.INTERRUPTED : EventKind.SPURIOUS;
      return how.of(names.apply(set.userObject()));
    }
  }
}
