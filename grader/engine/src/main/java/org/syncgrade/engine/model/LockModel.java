package org.syncgrade.engine.model;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import org.syncgrade.engine.runtime.Fingerprint;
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
    return lock.tryTake("tryLock", 1);
  }

  @Override
  public boolean tryLock(long time, TimeUnit unit) {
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
    return Action.test("isLocked", this, thread -> lock.owner != null);
  }

  public final boolean isFair() {
    return lock.fair;
  }

  public final boolean hasQueuedThreads() {
    return Boolean.TRUE.equals(lock.askQueue("hasQueuedThreads", queue -> !queue.isEmpty()));
  }

  public final boolean hasQueuedThread(Thread javaThread) {
    ModelThread thread = JavaThread.threadOf(javaThread);
    return Boolean.TRUE.equals(lock.askQueue("hasQueuedThread", queue -> queue.contains(thread)));
  }

  public final int getQueueLength() {
    return lock.askQueue("getQueueLength", List::size) instanceof Integer length ? length : 0;
  }

  public boolean hasWaiters(Condition condition) {
    return waitersOf(condition) > 0;
  }

  public int getWaitQueueLength(Condition condition) {
    return waitersOf(condition);
  }

  private int waitersOf(Condition condition) {
    if (!(condition instanceof ConditionModel model) || model.lock != lock) {
      throw new IllegalArgumentException("the condition belongs to another lock");
    }
    return Action.count(
        "getWaitQueueLength",
        model,
        thread -> lock.checkOwner(thread) ? model.waiters.threads().size() : 0);
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    lock.addTo(fingerprint);
  }
}
