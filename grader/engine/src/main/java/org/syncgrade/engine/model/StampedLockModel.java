package org.syncgrade.engine.model;

import static org.syncgrade.engine.runtime.Stamps.READ;
import static org.syncgrade.engine.runtime.Stamps.WRITE;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.function.LongSupplier;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Holding;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Stamps;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.EventKind;

/** Stands for {@code StampedLock}, whose methods it repeats. It has no owner and no queue. */
public class StampedLockModel extends PlainObject implements Stateful {
  private final Side reading = new Side(READ);
  private final Side writing = new Side(WRITE);
  private final ReadWriteLock both = new Both();

  /** It changes whenever the write lock is taken or given back. */
  private long version = stamps().next(0);

  public long writeLock() {
    return writing.await(InterruptCheck.NEVER, Steps.UNTIMED);
  }

  public long writeLockInterruptibly() {
    return writing.await(InterruptCheck.FIRST, Steps.UNTIMED);
  }

  public long tryWriteLock() {
    return attempt("tryWriteLock", writing::takeIfFree);
  }

  public long tryWriteLock(long time, TimeUnit unit) {
    return writing.await(InterruptCheck.FIRST, Steps.timeout(time, unit));
  }

  public long readLock() {
    return reading.await(InterruptCheck.NEVER, Steps.UNTIMED);
  }

  public long readLockInterruptibly() {
    return reading.await(InterruptCheck.FIRST, Steps.UNTIMED);
  }

  public long tryReadLock() {
    return attempt("tryReadLock", reading::takeIfFree);
  }

  public long tryReadLock(long time, TimeUnit unit) {
    return reading.await(InterruptCheck.FIRST, Steps.timeout(time, unit));
  }

  public long tryOptimisticRead() {
    return attempt("tryOptimisticRead", () -> observe(writing.holds == 0));
  }

  public boolean validate(long stamp) {
    return Action.ask("validate", this, () -> isCurrent(stamp));
  }

  public void unlockWrite(long stamp) {
    writing.unlock(stamp);
  }

  public void unlockRead(long stamp) {
    reading.unlock(stamp);
  }

  public void unlock(long stamp) {
    (isWriteLockStamp(stamp) ? writing : reading).unlock(stamp);
  }

  public long tryConvertToWriteLock(long stamp) {
    return attempt("tryConvertToWriteLock", () -> convert(stamp, writing, reading));
  }

  public long tryConvertToReadLock(long stamp) {
    return attempt("tryConvertToReadLock", () -> convert(stamp, reading, writing));
  }

  public long tryConvertToOptimisticRead(long stamp) {
    Side side = isWriteLockStamp(stamp) ? writing : reading;
    return attempt(
        "tryConvertToOptimisticRead",
        () -> observe(isLockStamp(stamp) ? side.isHeldBy(stamp) && side.give() : isCurrent(stamp)));
  }

  public boolean tryUnlockWrite() {
    return Action.query("tryUnlockWrite", this) && Steps.show(writing.give());
  }

  public boolean tryUnlockRead() {
    return Action.query("tryUnlockRead", this) && Steps.show(reading.give());
  }

  public boolean isWriteLocked() {
    return Action.ask("isWriteLocked", this, () -> writing.holds > 0);
  }

  public boolean isReadLocked() {
    return Action.ask("isReadLocked", this, () -> reading.holds > 0);
  }

  public int getReadLockCount() {
    return Action.ask("getReadLockCount", this, () -> reading.holds);
  }

  public static boolean isWriteLockStamp(long stamp) {
    return Stamps.modeOf(stamp) == WRITE;
  }

  public static boolean isReadLockStamp(long stamp) {
    return Stamps.modeOf(stamp) == READ;
  }

  public static boolean isLockStamp(long stamp) {
    return Stamps.modeOf(stamp) != 0;
  }

  public static boolean isOptimisticReadStamp(long stamp) {
    return stamp != 0 && !isLockStamp(stamp);
  }

  public Lock asReadLock() {
    return reading;
  }

  public Lock asWriteLock() {
    return writing;
  }

  public ReadWriteLock asReadWriteLock() {
    return both;
  }

  @Override
  public String toString() {
    String shared = reading.holds > 0 ? "Read-locks:" + reading.holds : "Unlocked";
    return super.toString() + '[' + (writing.holds > 0 ? "Write-locked" : shared) + ']';
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    fingerprint.add(version);
    fingerprint.add(writing.holds);
    fingerprint.addCount(reading.holds);
  }

  private static Stamps stamps() {
    return ModelThread.current().execution().stamps();
  }

  private boolean isCurrent(long stamp) {
    return Stamps.versionOf(stamp) == version;
  }

  private long observe(boolean possible) {
    return stamps().begin(ModelThread.current(), possible ? version : 0);
  }

  /** Takes the step of a call that never waits. A trace shows its stamp only if that is 0. */
  private long attempt(String method, LongSupplier effect) {
    if (!Action.call(method, this, Access.ACQUIRE, null).await()) {
      return 0;
    }
    long stamp = effect.getAsLong();
    return stamp == 0 ? Steps.show(stamp) : stamp;
  }

  private long convert(long stamp, Side wanted, Side other) {
    if (wanted.isHeldBy(stamp)) {
      return stamp;
    }
    boolean entitled =
        isLockStamp(stamp)
            ? other.isHeldBy(stamp) && other.holds == 1 && other.give()
            : isCurrent(stamp);
    return entitled ? wanted.takeIfFree() : 0;
  }

  /** One mode of the lock, which is also its view as a {@code Lock}. */
  private final class Side extends PlainObject implements Lock, Holding {
    private final long mode;
    private int holds;

    Side(long mode) {
      this.mode = mode;
    }

    @Override
    public void lock() {
      await(InterruptCheck.NEVER, Steps.UNTIMED);
    }

    @Override
    public void lockInterruptibly() {
      await(InterruptCheck.FIRST, Steps.UNTIMED);
    }

    @Override
    public boolean tryLock() {
      return attempt("tryLock", this::takeIfFree) != 0;
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) {
      return await(InterruptCheck.FIRST, Steps.timeout(time, unit)) != 0;
    }

    @Override
    public void unlock() {
      if (stepsToUnlock() && !give()) {
        throw new IllegalMonitorStateException("the lock is not held in this mode");
      }
    }

    void unlock(long stamp) {
      if (stepsToUnlock() && !(isHeldBy(stamp) && give())) {
        throw new IllegalMonitorStateException("the stamp does not hold the lock in this mode");
      }
    }

    @Override
    public Condition newCondition() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Object userObject() {
      return StampedLockModel.this;
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      fingerprint.add(mode);
      fingerprint.addObject(userObject());
    }

    boolean isHeldBy(long stamp) {
      return holds > 0 && stamp == (version | mode);
    }

    long await(InterruptCheck check, long timeout) {
      EventKind kind = mode == WRITE ? EventKind.LOCK_WRITE : EventKind.LOCK_READ;
      Waiting waiting = check == InterruptCheck.NEVER ? Waiting.LOCK : Waiting.LOCK_OR_INTERRUPT;
      Action step = new Action(kind, "", userObject(), Access.ACQUIRE, this::isFree);
      return step.waiting(waiting, check, timeout).await() ? takeIfFree() : 0;
    }

    long takeIfFree() {
      if (!isFree()) {
        return 0;
      }
      count(1);
      ModelThread.current().held.add(this);
      return version | mode;
    }

    /** Gives back one hold, if there is any. It need not be the caller's own. */
    boolean give() {
      if (holds == 0) {
        return false;
      }
      count(-1);
      boolean given = ModelThread.current().held.remove(this);
      for (ModelThread other : ModelThread.current().execution().threads()) {
        given = given || other.held.remove(this);
      }
      return true;
    }

    private boolean stepsToUnlock() {
      return Action.of(EventKind.UNLOCK, userObject(), Access.RELEASE).await();
    }

    private boolean isFree() {
      return writing.holds == 0 && (mode == READ || reading.holds == 0);
    }

    private void count(int change) {
      holds += change;
      version = mode == WRITE ? stamps().next(version) : version;
      Steps.order(userObject(), Access.RELEASE);
    }
  }

  private final class Both extends PlainObject implements ReadWriteLock, Stateful {
    @Override
    public Lock readLock() {
      return reading;
    }

    @Override
    public Lock writeLock() {
      return writing;
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      fingerprint.addObject(StampedLockModel.this);
    }
  }
}
