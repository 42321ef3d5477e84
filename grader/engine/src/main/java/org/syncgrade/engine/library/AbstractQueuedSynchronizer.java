package org.syncgrade.engine.library;

import java.util.Collection;
import org.syncgrade.engine.model.Steps;

/** Stands for its namesake. */
@SuppressWarnings("serial") // It is never serialised.
public abstract class AbstractQueuedSynchronizer extends QueuedSynchronizer {
  /** Stands for its namesake. */
  public class ConditionObject extends QueuedCondition {
    public ConditionObject() {
      super(AbstractQueuedSynchronizer.this);
    }
  }

  public AbstractQueuedSynchronizer() {}

  protected final int getState() {
    return (int) readState();
  }

  protected final void setState(int value) {
    writeState(value);
  }

  protected final boolean compareAndSetState(int expected, int value) {
    return swapState(expected, value);
  }

  protected boolean tryAcquire(int amount) {
    throw new UnsupportedOperationException();
  }

  protected boolean tryRelease(int amount) {
    throw new UnsupportedOperationException();
  }

  protected int tryAcquireShared(int amount) {
    throw new UnsupportedOperationException();
  }

  protected boolean tryReleaseShared(int amount) {
    throw new UnsupportedOperationException();
  }

  public final void acquire(int amount) {
    takeUninterruptibly(new Waiter(false), amount);
  }

  public final void acquireInterruptibly(int amount) throws InterruptedException {
    takeInterruptibly(false, amount, Steps.UNTIMED);
  }

  public final boolean tryAcquireNanos(int amount, long nanos) throws InterruptedException {
    return takeInterruptibly(false, amount, Math.max(0, nanos));
  }

  public final boolean release(int amount) {
    return giveAndWake(false, amount);
  }

  public final void acquireShared(int amount) {
    takeUninterruptibly(new Waiter(true), amount);
  }

  public final void acquireSharedInterruptibly(int amount) throws InterruptedException {
    takeInterruptibly(true, amount, Steps.UNTIMED);
  }

  public final boolean tryAcquireSharedNanos(int amount, long nanos) throws InterruptedException {
    return takeInterruptibly(true, amount, Math.max(0, nanos));
  }

  public final boolean releaseShared(int amount) {
    return giveAndWake(true, amount);
  }

  public final boolean owns(ConditionObject condition) {
    return condition.lock == this;
  }

  public final boolean hasWaiters(ConditionObject condition) {
    return condition.ownedBy(this).hasWaiters();
  }

  public final int getWaitQueueLength(ConditionObject condition) {
    return condition.ownedBy(this).getWaitQueueLength();
  }

  public final Collection<Thread> getWaitingThreads(ConditionObject condition) {
    return condition.ownedBy(this).getWaitingThreads();
  }

  @Override
  final boolean triesToTake(boolean shared, long amount) {
    return shared ? tryAcquireShared((int) amount) >= 0 : tryAcquire((int) amount);
  }

  @Override
  final boolean triesToGive(boolean shared, long amount) {
    return shared ? tryReleaseShared((int) amount) : tryRelease((int) amount);
  }
}
