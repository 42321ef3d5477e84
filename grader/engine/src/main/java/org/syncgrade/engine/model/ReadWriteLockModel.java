package org.syncgrade.engine.model;

import java.util.Collection;
import java.util.Collections;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReadWriteLock;
import org.syncgrade.engine.runtime.ModelThread;

/** Stands for {@code ReentrantReadWriteLock}, whose methods it repeats. */
public class ReadWriteLockModel extends Owned implements ReadWriteLock {
  private final ReadWriteSides sides;
  private final ReadLock readLock = new ReadLock();
  private final WriteLock writeLock = new WriteLock();

  public ReadWriteLockModel() {
    this(false);
  }

  @SuppressWarnings("this-escape") // The sides only keep the reference, for their name.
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

  public int getReadLockCount() {
    return Action.ask("getReadLockCount", this, sides.readers::size);
  }

  public int getReadHoldCount() {
    return Collections.frequency(sides.readers, ModelThread.current());
  }

  public boolean isWriteLocked() {
    return Steps.show(owner("isWriteLocked") != null);
  }

  public boolean isWriteLockedByCurrentThread() {
    return writeLock.isHeldByCurrentThread();
  }

  public int getWriteHoldCount() {
    return writeLock.getHoldCount();
  }

  protected Collection<Thread> getQueuedWriterThreads() {
    return queuedFor("getQueuedWriterThreads", sides);
  }

  protected Collection<Thread> getQueuedReaderThreads() {
    return queuedFor("getQueuedReaderThreads", sides.reading);
  }

  @Override
  final OwnedLock synchronizer() {
    return sides;
  }

  private Collection<Thread> queuedFor(String method, Synchronizer side) {
    return listed(queue(method).stream().filter(thread -> Acquire.wants(thread, side)));
  }

  /** Stands for {@code ReentrantReadWriteLock.ReadLock}. */
  public final class ReadLock extends AbstractLock {
    @Override
    OwnedLock synchronizer() {
      return sides;
    }

    @Override
    Synchronizer side() {
      return sides.reading;
    }

    @Override
    public void unlock() {
      sides.reading.unlock();
    }

    @Override
    public Condition newCondition() {
      throw new UnsupportedOperationException();
    }
  }

  /** Stands for {@code ReentrantReadWriteLock.WriteLock}. */
  public final class WriteLock extends AbstractLock {
    @Override
    OwnedLock synchronizer() {
      return sides;
    }
  }
}
