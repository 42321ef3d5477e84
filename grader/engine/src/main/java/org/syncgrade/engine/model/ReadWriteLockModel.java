package org.syncgrade.engine.model;

import java.util.Collections;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Strand;

/** Stands for {@code ReentrantReadWriteLock}, whose methods it repeats. */
public class ReadWriteLockModel extends Token implements ReadWriteLock, Stateful {
  private final ReadWriteGates gates;
  private final ReadLock readLock = new ReadLock();
  private final WriteLock writeLock = new WriteLock();

  public ReadWriteLockModel() {
    this(false);
  }

  @SuppressWarnings("this-escape") // The gates only keep the reference, for their name.
  public ReadWriteLockModel(boolean fair) {
    gates = new ReadWriteGates(this, fair);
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
    return gates.writing.fair;
  }

  public int getReadLockCount() {
    return Action.count("getReadLockCount", this, strand -> gates.readers.size());
  }

  public int getReadHoldCount() {
    return Collections.frequency(gates.readers, Strand.current());
  }

  public boolean isWriteLocked() {
    return Action.test("isWriteLocked", this, strand -> gates.writing.owner != null);
  }

  public boolean isWriteLockedByCurrentThread() {
    return writeLock.isHeldByCurrentThread();
  }

  public int getWriteHoldCount() {
    return writeLock.getHoldCount();
  }

  public final boolean hasQueuedThreads() {
    return Action.test("hasQueuedThreads", this, strand -> !gates.writing.queue.isEmpty());
  }

  public final boolean hasQueuedThread(Thread thread) {
    Strand asked = ThreadModel.strandOf(thread);
    return Action.test("hasQueuedThread", this, strand -> gates.writing.queue.contains(asked));
  }

  public final int getQueueLength() {
    return Action.count("getQueueLength", this, strand -> gates.writing.queue.size());
  }

  @Override
  public final void addTo(Fingerprint fingerprint) {
    gates.addTo(fingerprint);
  }

  /** What the two locks have in common. */
  public abstract class Side extends Token implements Lock, Stateful {
    private Side() {}

    abstract Gate gate();

    @Override
    public void lock() {
      Acquire.await(gate(), 1, false, Acquire.UNTIMED);
    }

    @Override
    public void lockInterruptibly() {
      Acquire.await(gate(), 1, true, Acquire.UNTIMED);
    }

    @Override
    public boolean tryLock() {
      return gate().tryTake("tryLock", 1);
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) {
      return Acquire.await(gate(), 1, true, Math.max(0, unit.toNanos(time)));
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
    Gate gate() {
      return gates.reading;
    }

    @Override
    public void unlock() {
      Action.run("unlock", gates.reading.face, Access.RELEASE, gates.reading::giveBack);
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
    Gate gate() {
      return gates.writing;
    }

    @Override
    public void unlock() {
      gates.writing.unlock();
    }

    @Override
    public Condition newCondition() {
      return new ConditionModel(gates.writing);
    }

    public boolean isHeldByCurrentThread() {
      return gates.writing.owner == Strand.current();
    }

    public int getHoldCount() {
      return isHeldByCurrentThread() ? gates.writing.holds : 0;
    }
  }
}
