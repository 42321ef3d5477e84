package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** Takes a lock or permits. With a queue, joining it and getting through are separate steps. */
final class Acquire extends Operation {
  /** The time-out of an acquisition that has none. */
  static final long UNTIMED = -1;

  private final Synchronizer synchronizer;
  private final int amount;
  private final boolean interruptible;
  private final @Nullable Deadline deadline;
  private final @Nullable Wait resumed;
  private final boolean queued;
  private boolean taken;

  /** Whether it has cleared the interrupt flag to go on waiting, and so has to set it again. */
  private boolean owesInterrupt;

  private Acquire(
      Synchronizer synchronizer,
      int amount,
      boolean interruptible,
      @Nullable Deadline deadline,
      @Nullable Wait resumed,
      boolean queued) {
    super(synchronizer.userObject, Access.ACQUIRE);
    this.synchronizer = synchronizer;
    this.amount = amount;
    this.interruptible = interruptible;
    this.deadline = deadline;
    this.resumed = resumed;
    this.queued = queued;
  }

  /** Waits for the gate, and tells whether it was passed before the time-out. */
  static boolean await(Synchronizer synchronizer, int amount, boolean interruptible, long timeout) {
    Acquire acquire =
        new Acquire(synchronizer, amount, interruptible, deadlineOf(timeout), null, false);
    return Boolean.TRUE.equals(ModelThread.current().await(acquire));
  }

  /** Puts a thread that has been woken from a wait in line for its lock. */
  static Acquire again(ModelThread thread, Synchronizer lock, int holds, Wait wait) {
    if (lock.keepsQueue(thread)) {
      lock.queue.add(thread);
    }
    return new Acquire(lock, holds, false, null, wait, true);
  }

  static @Nullable Deadline deadlineOf(long timeout) {
    return timeout == UNTIMED ? null : new Deadline(Deadline.Kind.TIME_OUT, timeout);
  }

  /** Tells whether a thread is waiting for this gate. */
  static boolean wants(ModelThread thread, Synchronizer synchronizer) {
    return thread.pending instanceof Acquire acquire && acquire.synchronizer == synchronizer;
  }

  @Override
  public int ways(ModelThread thread) {
    return isReady(thread) || (deadline != null && deadline.mayExpire()) ? 1 : 0;
  }

  @Override
  public @Nullable Deadline deadline(ModelThread thread) {
    return deadline == null || isReady(thread) ? null : deadline;
  }

  @Override
  public @Nullable ModelThread blocker(ModelThread thread) {
    return deadline == null && !isReady(thread) ? synchronizer.holder(thread) : null;
  }

  @Override
  public Waiting waiting() {
    return interruptible && synchronizer.waiting() == Waiting.LOCK
        ? Waiting.LOCK_OR_INTERRUPT
        : synchronizer.waiting();
  }

  private boolean isReady(ModelThread thread) {
    return synchronizer.isFreeFor(thread, amount)
        || (!queued && synchronizer.keepsQueue(thread))
        || (thread.interrupted && !synchronizer.isMonitor());
  }

  @Override
  public @Nullable Operation perform(ModelThread thread, int way) {
    synchronizer.publish(thread);
    if (interruptible && thread.interrupted) {
      thread.interrupted = false;
      thread.fail(new InterruptedException());
    } else if (synchronizer.isFreeFor(thread, amount)) {
      synchronizer.take(thread, amount);
      taken = true;
      thread.answer(true);
      thread.interrupted |= owesInterrupt;
      if (resumed != null) {
        resumed.finish(thread);
      }
    } else if (!queued && synchronizer.keepsQueue(thread)) {
      synchronizer.queue.add(thread);
      return new Acquire(synchronizer, amount, interruptible, deadline, null, true);
    } else if (thread.interrupted) {
      thread.interrupted = false;
      owesInterrupt = true;
      return this;
    } else {
      requireNonNull(deadline).expire(thread);
    }
    if (queued) {
      synchronizer.queue.remove(thread);
    }
    return null;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(4L * amount + (owesInterrupt ? 2 : 0) + (queued ? 1 : 0));
    synchronizer.addTo(fingerprint);
    if (deadline != null) {
      deadline.addTo(fingerprint);
    }
    if (resumed != null) {
      resumed.addTo(fingerprint);
    }
  }

  @Override
  public @Nullable Event describe(Function<Object, String> names) {
    if (owesInterrupt && !taken) {
      return null;
    }
    String name = names.apply(synchronizer.userObject);
    if (taken && resumed != null) {
      return EventKind.RELOCK.of(name);
    }
    boolean timedOut = !taken && deadline != null && (queued || !synchronizer.fair);
    return timedOut ? EventKind.TIMEOUT.of(name) : synchronizer.describe(name, taken);
  }
}
