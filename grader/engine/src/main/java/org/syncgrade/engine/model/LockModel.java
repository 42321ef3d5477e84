package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for {@code ReentrantLock}, whose methods it repeats. */
public class LockModel extends PlainObject implements Lock, Stateful {
  private final OwnedLock lock;

  public LockModel() {
    this(false);
  }

  @SuppressWarnings("this-escape") // The lock only keeps the reference, for its name.
  public LockModel(boolean fair) {
    lock = new OwnedLock(this, fair, Waiting.LOCK);
  }

  @Override
  public void lock() {
    Acquire.await(lock, 1, false, Acquire.UNTIMED);
  }

  @Override
  public void lockInterruptibly() {
    Acquire.await(lock, 1, true, Acquire.UNTIMED);
  }

  @Override
  public boolean tryLock() {
    probe();
    return lock.tryTake("tryLock", 1);
  }

  @Override
  public boolean tryLock(long time, TimeUnit unit) {
    probe();
    return Acquire.await(lock, 1, true, Math.max(0, unit.toNanos(time)));
  }

  @Override
  public void unlock() {
    lock.unlock();
  }

  @Override
  public Condition newCondition() {
    return new ConditionModel(lock);
  }

  public int getHoldCount() {
    return lock.owner == ModelThread.current() ? lock.holds : 0;
  }

  public boolean isHeldByCurrentThread() {
    return lock.owner == ModelThread.current();
  }

  public boolean isLocked() {
    probe();
    return Action.test("isLocked", this, thread -> lock.owner != null);
  }

  public final boolean isFair() {
    return lock.fair;
  }

  public final boolean hasQueuedThreads() {
    return lock.hasQueued("hasQueuedThreads", thread -> true);
  }

  public final int getQueueLength() {
    return lock.queueLength();
  }

  protected Collection<Thread> getQueuedThreads() {
    return lock.queued("getQueuedThreads", thread -> true);
  }

  public final boolean hasQueuedThread(Thread javaThread) {
    requireNonNull(javaThread);
    return lock.hasQueued("hasQueuedThread", thread -> thread == JavaThread.threadOf(javaThread));
  }

  public boolean hasWaiters(Condition condition) {
    return lock.countWaiters(condition) > 0;
  }

  public int getWaitQueueLength(Condition condition) {
    return lock.countWaiters(condition);
  }

  protected Collection<Thread> getWaitingThreads(Condition condition) {
    return lock.waitingThreads(condition);
  }

  protected @Nullable Thread getOwner() {
    probe();
    return lock.askOwner();
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    lock.addTo(fingerprint);
  }

  private static void probe() {
    ModelThread.current().execution().require(LearntFacts.Trait.PROBES_LOCKS);
  }
}
