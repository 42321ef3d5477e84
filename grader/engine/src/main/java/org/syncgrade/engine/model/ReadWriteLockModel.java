package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.trace.EventKind;

/** Stands for {@code ReentrantReadWriteLock}, whose methods it repeats. */
public class ReadWriteLockModel extends PlainObject implements ReadWriteLock, Stateful {
  private final ReadWriteSides sides;
  private final ReadLock readLock = new ReadLock();
  private final WriteLock writeLock = new WriteLock();

  public ReadWriteLockModel() {
    this(false);
  }

  @SuppressWarnings("this-escape") // The gates only keep the reference, for their name.
  public ReadWriteLockModel(boolean fair) {
    sides = new ReadWriteSides(this, fair);
  }

  @Override
  public ReadLock readLock() {
    return readLock;
  }

  @Override
  public WriteLock writeLock() {
    return writeLock;
  }

  public final boolean isFair() {
    return sides.writing.fair;
  }

  public int getReadLockCount() {
    return Action.count("getReadLockCount", this, thread -> sides.readers.size());
  }

  public int getReadHoldCount() {
    return Collections.frequency(sides.readers, ModelThread.current());
  }

  public boolean isWriteLocked() {
    return Action.test("isWriteLocked", this, thread -> sides.writing.owner != null);
  }

  public boolean isWriteLockedByCurrentThread() {
    return writeLock.isHeldByCurrentThread();
  }

  public int getWriteHoldCount() {
    return writeLock.getHoldCount();
  }

  public final boolean hasQueuedThreads() {
    return sides.writing.hasQueued("hasQueuedThreads", thread -> true);
  }

  public final int getQueueLength() {
    return sides.writing.queueLength();
  }

  protected Collection<Thread> getQueuedThreads() {
    return sides.writing.queued("getQueuedThreads", thread -> true);
  }

  public final boolean hasQueuedThread(Thread javaThread) {
    requireNonNull(javaThread);
    return sides.writing.hasQueued(
        "hasQueuedThread", thread -> thread == JavaThread.threadOf(javaThread));
  }

  public boolean hasWaiters(Condition condition) {
    return sides.writing.countWaiters(condition) > 0;
  }

  public int getWaitQueueLength(Condition condition) {
    return sides.writing.countWaiters(condition);
  }

  protected Collection<Thread> getWaitingThreads(Condition condition) {
    return sides.writing.waitingThreads(condition);
  }

  protected @Nullable Thread getOwner() {
    return sides.writing.askOwner();
  }

  protected Collection<Thread> getQueuedWriterThreads() {
    return sides.writing.queued(
        "getQueuedWriterThreads", thread -> Acquire.wants(thread, sides.writing));
  }

  protected Collection<Thread> getQueuedReaderThreads() {
    return sides.writing.queued(
        "getQueuedReaderThreads", thread -> Acquire.wants(thread, sides.reading));
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    sides.addTo(fingerprint);
  }

  /** What the two locks have in common. */
  public abstract class Side extends PlainObject implements Lock, Stateful {
    private Side() {}

    abstract Synchronizer synchronizer();

    @Override
    public void lock() {
      Acquire.await(synchronizer(), 1, false, Acquire.UNTIMED);
    }

    @Override
    public void lockInterruptibly() {
      Acquire.await(synchronizer(), 1, true, Acquire.UNTIMED);
    }

    @Override
    public boolean tryLock() {
      return synchronizer().tryTake("tryLock", 1);
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) {
      return Acquire.await(synchronizer(), 1, true, Math.max(0, unit.toNanos(time)));
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      fingerprint.addObject(ReadWriteLockModel.this);
    }
  }

  /** Stands for {@code ReentrantReadWriteLock.ReadLock}. */
  public final class ReadLock extends Side {
    private ReadLock() {}

    @Override
    Synchronizer synchronizer() {
      return sides.reading;
    }

    @Override
    public void unlock() {
      Action.run(
          EventKind.UNLOCK, sides.reading.userObject, Access.RELEASE, sides.reading::giveBack);
    }

    @Override
    public Condition newCondition() {
      throw new UnsupportedOperationException();
    }
  }

  /** Stands for {@code ReentrantReadWriteLock.WriteLock}. */
  public final class WriteLock extends Side {
    private WriteLock() {}

    @Override
    Synchronizer synchronizer() {
      return sides.writing;
    }

    @Override
    public void unlock() {
      sides.writing.unlock();
    }

    @Override
    public Condition newCondition() {
      return new ConditionModel(sides.writing);
    }

    public boolean isHeldByCurrentThread() {
      return sides.writing.owner == ModelThread.current();
    }

    public int getHoldCount() {
      return isHeldByCurrentThread() ? sides.writing.holds : 0;
    }
  }
}
