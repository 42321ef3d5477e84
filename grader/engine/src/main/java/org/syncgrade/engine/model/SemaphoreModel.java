package org.syncgrade.engine.model;

import java.util.Collection;
import java.util.concurrent.TimeUnit;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.trace.EventKind;

/** Stands for {@code java.util.concurrent.Semaphore}, whose methods it repeats. */
public class SemaphoreModel extends PlainObject implements Stateful {
  private final Permits permits;

  public SemaphoreModel(int initial) {
    this(initial, false);
  }

  @SuppressWarnings("this-escape") // The permits only keep the reference, for their name.
  public SemaphoreModel(int initial, boolean fair) {
    boolean fifo = fair || ModelThread.current().execution().semantics().fifoSemaphores();
    permits = new Permits(this, initial, fifo);
  }

  public void acquire() {
    Acquire.await(permits, 1, true, Acquire.UNTIMED);
  }

  public void acquire(int amount) {
    Acquire.await(permits, checked(amount), true, Acquire.UNTIMED);
  }

  public void acquireUninterruptibly() {
    Acquire.await(permits, 1, false, Acquire.UNTIMED);
  }

  public void acquireUninterruptibly(int amount) {
    Acquire.await(permits, checked(amount), false, Acquire.UNTIMED);
  }

  public boolean tryAcquire() {
    return permits.tryTake("tryAcquire", 1);
  }

  public boolean tryAcquire(int amount) {
    return permits.tryTake("tryAcquire", checked(amount));
  }

  public boolean tryAcquire(long timeout, TimeUnit unit) {
    return Acquire.await(permits, 1, true, Math.max(0, unit.toNanos(timeout)));
  }

  public boolean tryAcquire(int amount, long timeout, TimeUnit unit) {
    return Acquire.await(permits, checked(amount), true, Math.max(0, unit.toNanos(timeout)));
  }

  public void release() {
    add(1);
  }

  public void release(int amount) {
    add(checked(amount));
  }

  public int availablePermits() {
    return Action.count("availablePermits", this, thread -> permits.available);
  }

  public int drainPermits() {
    return Action.count(
        "drainPermits",
        this,
        thread -> {
          int drained = permits.available;
          permits.available = 0;
          permits.publish(thread);
          return drained;
        });
  }

  protected void reducePermits(int amount) {
    add(-checked(amount));
  }

  public boolean isFair() {
    return permits.fair;
  }

  public final boolean hasQueuedThreads() {
    return permits.hasQueued("hasQueuedThreads", thread -> true);
  }

  public final int getQueueLength() {
    return permits.queueLength();
  }

  protected Collection<Thread> getQueuedThreads() {
    return permits.queued("getQueuedThreads", thread -> true);
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    permits.addTo(fingerprint);
  }

  private void add(int amount) {
    Action.run(EventKind.RELEASE, this, Access.RELEASE, thread -> permits.give(thread, amount));
  }

  private static int checked(int amount) {
    if (amount < 0) {
      throw new IllegalArgumentException("a negative number of permits");
    }
    return amount;
  }
}
