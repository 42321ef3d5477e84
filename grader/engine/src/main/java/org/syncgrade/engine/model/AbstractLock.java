package org.syncgrade.engine.model;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;

/** The methods of {@code Lock}, for a re-entrant lock and for each side of a read-write lock. */
public abstract class AbstractLock extends Owned implements Lock {
  AbstractLock() {}

  /** Returns what locking takes. */
  Synchronizer side() {
    return synchronizer();
  }

  @Override
  public void lock() {
    side().acquire(1, false, Steps.UNTIMED);
  }

  @Override
  public void lockInterruptibly() {
    side().acquire(1, true, Steps.UNTIMED);
  }

  @Override
  public boolean tryLock() {
    side().reveal(LearntFacts.Trait.PROBES_LOCKS);
    return side().tryTake("tryLock", 1);
  }

  @Override
  public boolean tryLock(long time, TimeUnit unit) {
    side().reveal(LearntFacts.Trait.PROBES_LOCKS);
    return side().acquire(1, true, Steps.timeout(time, unit));
  }

  @Override
  public void unlock() {
    synchronizer().unlock();
  }

  @Override
  public Condition newCondition() {
    return new ConditionModel(synchronizer());
  }

  public int getHoldCount() {
    return synchronizer().owner == ModelThread.current() ? synchronizer().holds : 0;
  }

  public boolean isHeldByCurrentThread() {
    return synchronizer().owner == ModelThread.current();
  }
}
