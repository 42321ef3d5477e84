package org.syncgrade.engine.library;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import org.syncgrade.engine.library.QueuedSynchronizer.Waiter;
import org.syncgrade.engine.model.InterruptCheck;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Waiting;

/** The {@code ConditionObject} of both queued synchronizers. */
@SuppressWarnings({"serial", "WaitNotInLoop"}) // It is never serialised, and its callers loop.
abstract class QueuedCondition implements Condition, Serializable {
  final QueuedSynchronizer lock;
  private final List<Waiter> waiters = new ArrayList<>();

  QueuedCondition(QueuedSynchronizer lock) {
    this.lock = lock;
  }

  @Override
  public final void await() throws InterruptedException {
    awaitSignal(Steps.UNTIMED, InterruptCheck.WHEN_WAITING);
  }

  @Override
  public final boolean await(long time, TimeUnit unit) throws InterruptedException {
    return awaitSignal(Steps.timeout(time, unit), InterruptCheck.WHEN_WAITING);
  }

  @Override
  public final void awaitUninterruptibly() {
    try {
      awaitSignal(Steps.UNTIMED, InterruptCheck.NEVER);
    } catch (InterruptedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  @Override
  public final long awaitNanos(long nanos) throws InterruptedException {
    return await(nanos, TimeUnit.NANOSECONDS) ? nanos : 0;
  }

  @Override
  @SuppressWarnings("JavaUtilDate") // The interface has it.
  public final boolean awaitUntil(Date deadline) throws InterruptedException {
    return await(deadline.getTime() - System.currentTimeMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public final void signal() {
    moveToQueue("signal", 1);
  }

  @Override
  public final void signalAll() {
    moveToQueue("signalAll", Integer.MAX_VALUE);
  }

  protected final boolean hasWaiters() {
    return Steps.show(!threads("hasWaiters").isEmpty());
  }

  protected final int getWaitQueueLength() {
    return Steps.show(threads("getWaitQueueLength").size());
  }

  protected final Collection<Thread> getWaitingThreads() {
    return threads("getWaitingThreads");
  }

  /** Returns this condition, unless it belongs to another synchronizer. */
  final QueuedCondition ownedBy(QueuedSynchronizer asker) {
    if (asker != lock) {
      throw new IllegalArgumentException("Not owner");
    }
    return this;
  }

  private void requireLock() {
    if (!lock.isHeldExclusively()) {
      throw new IllegalMonitorStateException();
    }
  }

  private List<Thread> threads(String method) {
    requireLock();
    Steps.unordered(this, method);
    List<Thread> threads = new ArrayList<>();
    for (Waiter waiter : waiters) {
      threads.add(waiter.thread);
    }
    return threads;
  }

  private void moveToQueue(String method, int most) {
    requireLock();
    Steps.unordered(this, method);
    for (int moved = 0; moved < most && !waiters.isEmpty(); moved++) {
      lock.addToQueue(waiters.remove(0));
    }
  }

  /** Tells whether a signal came before the time-out. Either way it has the lock again. */
  private boolean awaitSignal(long timeout, InterruptCheck check) throws InterruptedException {
    if (check != InterruptCheck.NEVER && Thread.interrupted()) {
      throw new InterruptedException();
    }
    requireLock();
    Steps.unordered(this, "await");
    Waiter waiter = new Waiter(false);
    long held = lock.readState();
    waiters.add(waiter);
    boolean released = false;
    try {
      released = lock.giveAndWake(false, held);
      if (!released) {
        throw new IllegalMonitorStateException();
      }
      return Steps.updateWhen(this, "", Waiting.SIGNAL, timeout, check, () -> waiter.queued);
    } finally {
      waiters.remove(waiter);
      if (released) {
        lock.takeUninterruptibly(waiter, held);
      }
    }
  }
}
