package org.syncgrade.engine.library;

import java.util.Collection;
import org.syncgrade.engine.model.Steps;

/** Stands for its namesake. */
@SuppressWarnings("serial") // It is never serialised.
public abstract class AbstractQueuedLongSynchronizer extends QueuedSynchronizer {
  /** Stands for its namesake. */
  public class ConditionObject extends QueuedCondition {
    public ConditionObject() {
      super(AbstractQueuedLongSynchronizer.this);
    }
  }

  public AbstractQueuedLongSynchronizer() {}

  protected final long getState() {
    return readState();
  }

  protected final void setState(long value) {
    writeState(value);
  }

  protected final boolean compareAndSetState(long expected, long value) {
    return swapState(expected, value);
  }

  protected boolean tryAcquire(long amount) {
    throw new UnsupportedOperationException();
  }

  protected boolean tryRelease(long amount) {
    throw new UnsupportedOperationException();
  }

  protected long tryAcquireShared(long amount) {
    throw new UnsupportedOperationException();
  }

  protected boolean tryReleaseShared(long amount) {
    throw new UnsupportedOperationException();
  }

  public final void acquire(long amount) {
    takeUninterruptibly(new Waiter(false), amount);
  }

  public final void acquireInterruptibly(long amount) throws InterruptedException {
    takeInterruptibly(false, amount, Steps.UNTIMED);
  }

  public final boolean tryAcquireNanos(long amount, long nanos) throws InterruptedException {
    return takeInterruptibly(false, amount, Math.max(0, nanos));
  }

  public final boolean release(long amount) {
    return giveAndWake(false, amount);
  }

  public final void acquireShared(long amount) {
    takeUninterruptibly(new Waiter(true), amount);
  }

  public final void acquireSharedInterruptibly(long amount) throws InterruptedException {
    takeInterruptibly(true, amount, Steps.UNTIMED);
  }

  public final boolean tryAcquireSharedNanos(long amount, long nanos) throws InterruptedException {
    return takeInterruptibly(true, amount, Math.max(0, nanos));
  }

  public final boolean releaseShared(long amount) {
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
    return shared ? tryAcquireShared(amount) >= 0 : tryAcquire(amount);
  }

  @Override
  final boolean triesToGive(boolean shared, long amount) {
    return shared ? tryReleaseShared(amount) : tryRelease(amount);
  }
}
