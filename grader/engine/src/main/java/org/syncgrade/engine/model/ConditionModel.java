package org.syncgrade.engine.model;

import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Stateful;

/** A condition of a lock. It signals in the order of arrival. */
final class ConditionModel extends PlainObject implements Condition, Stateful {
  final OwnedLock lock;
  final WaitSet waiters = new WaitSet(this, true, true);

  ConditionModel(OwnedLock lock) {
    this.lock = lock;
  }

  @Override
  public void await() {
    waiters.await(lock, true, Steps.UNTIMED);
  }

  @Override
  public boolean await(long time, TimeUnit unit) {
    return waiters.await(lock, true, Steps.timeout(time, unit));
  }

  @Override
  public void awaitUninterruptibly() {
    waiters.await(lock, false, Steps.UNTIMED);
  }

  @Override
  public long awaitNanos(long nanos) {
    return waiters.await(lock, true, Math.max(0, nanos)) ? nanos : 0;
  }

  @Override
  @SuppressWarnings("JavaUtilDate") // The interface has it.
  public boolean awaitUntil(Date deadline) {
    long left = deadline.getTime() - JdkStubs.currentTimeMillis();
    return waiters.await(lock, true, Steps.timeout(left, TimeUnit.MILLISECONDS));
  }

  @Override
  public void signal() {
    waiters.signal(lock, false);
  }

  @Override
  public void signalAll() {
    waiters.signal(lock, true);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.addObject(lock.userObject);
    waiters.threads().forEach(waiter -> fingerprint.add(waiter.index()));
    fingerprint.add(-1);
  }
}
