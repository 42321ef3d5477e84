package org.syncgrade.engine.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** Takes a lock or permits. With a queue, joining it and getting through are separate steps. */
final class Acquire extends Blocking {
  private final Synchronizer synchronizer;
  private final int amount;
  private final boolean interruptible;
  private @Nullable Wait resumed;
  private boolean queued;
  private boolean taken;
  private boolean timedOut;

  /** Whether it has cleared the interrupt flag to go on waiting, and so has to set it again. */
  private boolean owesInterrupt;

  Acquire(Synchronizer synchronizer, int amount, boolean interruptible, long timeout) {
    super(synchronizer.userObject, Access.ACQUIRE, false);
    this.synchronizer = synchronizer;
    this.amount = amount;
    this.interruptible = interruptible;
    limitTo(timeout);
  }

  /** Puts a thread that has been woken from a wait in line for its lock. */
  static Acquire again(ModelThread thread, Synchronizer lock, int holds, Wait wait) {
    if (lock.keepsQueue(thread)) {
      lock.queue.add(thread);
    }
    Acquire again = new Acquire(lock, holds, false, Steps.UNTIMED);
    again.resumed = wait;
    again.queued = true;
    return again;
  }

  static boolean wants(ModelThread thread, Synchronizer synchronizer) {
    return thread.pending instanceof Acquire acquire && acquire.synchronizer == synchronizer;
  }

  @Override
  public @Nullable ModelThread blocker(ModelThread thread) {
    return deadline == null && !isReady(thread) ? synchronizer.holder(thread) : null;
  }

  @Override
  public Waiting waiting() {
    Waiting waiting = synchronizer.waiting;
    return interruptible && waiting == Waiting.LOCK ? Waiting.LOCK_OR_INTERRUPT : waiting;
  }

  @Override
  boolean isReady(ModelThread thread) {
    return synchronizer.isFreeFor(thread, amount)
        || (!queued && synchronizer.keepsQueue(thread))
        || (thread.interrupted && synchronizer.waiting != Waiting.MONITOR);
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
      queued = true;
      return this;
    } else if (thread.interrupted) {
      thread.interrupted = false;
      owesInterrupt = true;
      return this;
    } else {
      timedOut = timesOut(thread);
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
    super.addTo(fingerprint);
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
    if (taken) {
      return resumed == null ? synchronizer.taken(name) : EventKind.RELOCK.of(name);
    }
    return (timedOut ? EventKind.TIMEOUT : EventKind.QUEUE).of(name);
  }
}
