package org.syncgrade.engine.model;

import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Stateful;

/** A condition of a {@link LockModel}. It signals in the order of arrival. */
final class ConditionModel extends PlainObject implements Condition, Stateful {
  final OwnedLock lock;
  final WaitSet waiters = new WaitSet(this, true);

  ConditionModel(OwnedLock lock) {
    this.lock = lock;
  }

  @Override
  public void await() {
    Wait.await(lock, waiters, true, Acquire.UNTIMED);
  }

  @Override
  public boolean await(long time, TimeUnit unit) {
    return Wait.await(lock, waiters, true, Math.max(0, unit.toNanos(time)));
  }

  @Override
  public void awaitUninterruptibly() {
    Wait.await(lock, waiters, false, Acquire.UNTIMED);
  }

  @Override
  public long awaitNanos(long nanos) {
    return Wait.await(lock, waiters, true, Math.max(0, nanos)) ? nanos : 0;
  }

  @Override
  @SuppressWarnings("JavaUtilDate") // The interface has it.
  public boolean awaitUntil(Date deadline) {
    long left = TimeUnit.MILLISECONDS.toNanos(deadline.getTime() - JdkStubs.currentTimeMillis());
    return Wait.await(lock, waiters, true, Math.max(0, left));
  }

  @Override
  public void signal() {
    Signal.send(lock, waiters, false);
  }

  @Override
  public void signalAll() {
    Signal.send(lock, waiters, true);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.addObject(lock.userObject);
    waiters.threads().forEach(waiter -> fingerprint.add(waiter.index()));
    fingerprint.add(-1);
  }
}
