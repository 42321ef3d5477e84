package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.InterruptCheck;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Waiting;

/**
 * The queue and the state of both queued synchronizers, after Lea (2004).
 *
 * <p>Only the first thread in the queue tries again, and only when it has been woken. So a subclass
 * that frees its state without reporting a release leaves threads blocked, as it would in the JDK.
 */
@SuppressWarnings("serial") // It is never serialised.
abstract class QueuedSynchronizer extends AbstractOwnableSynchronizer {
  /** A thread that waits in the queue, or on a condition. */
  static final class Waiter {
    final Thread thread = Thread.currentThread();
    final boolean shared;
    boolean queued;

    /** Whether it should try again. That is only ever so for the first in the queue. */
    boolean woken;

    Waiter(boolean shared) {
      this.shared = shared;
    }
  }

  private final List<Waiter> queue = new ArrayList<>();
  private long state;
  private boolean contended;

  /** Calls the subclass's {@code tryAcquire} or {@code tryAcquireShared}. */
  abstract boolean triesToTake(boolean shared, long amount);

  /** Calls the subclass's {@code tryRelease} or {@code tryReleaseShared}. */
  abstract boolean triesToGive(boolean shared, long amount);

  protected boolean isHeldExclusively() {
    throw new UnsupportedOperationException();
  }

  public final boolean hasQueuedThreads() {
    Steps.read(this, "hasQueuedThreads");
    return Steps.show(!queue.isEmpty());
  }

  public final boolean hasContended() {
    Steps.read(this, "hasContended");
    return Steps.show(contended);
  }

  public final @Nullable Thread getFirstQueuedThread() {
    Steps.read(this, "getFirstQueuedThread");
    return Steps.showIfAny(queue.isEmpty() ? null : queue.get(0).thread);
  }

  public final boolean isQueued(Thread thread) {
    requireNonNull(thread);
    Steps.read(this, "isQueued");
    boolean found = false;
    for (Waiter waiter : queue) {
      found |= waiter.thread == thread;
    }
    return Steps.show(found);
  }

  public final boolean hasQueuedPredecessors() {
    Steps.read(this, "hasQueuedPredecessors");
    return Steps.show(!queue.isEmpty() && queue.get(0).thread != Thread.currentThread());
  }

  public final int getQueueLength() {
    Steps.read(this, "getQueueLength");
    return Steps.show(queue.size());
  }

  public final Collection<Thread> getQueuedThreads() {
    return queuedThreads("getQueuedThreads", null);
  }

  public final Collection<Thread> getExclusiveQueuedThreads() {
    return queuedThreads("getExclusiveQueuedThreads", false);
  }

  public final Collection<Thread> getSharedQueuedThreads() {
    return queuedThreads("getSharedQueuedThreads", true);
  }

  @Override
  public String toString() {
    return "%s[State = %s, %sempty queue]"
        .formatted(super.toString(), state, queue.isEmpty() ? "" : "non");
  }

  final long readState() {
    Steps.read(this, "getState");
    return Steps.show(state);
  }

  final void writeState(long value) {
    Steps.publish(this, "setState");
    state = Steps.show(value);
  }

  final boolean swapState(long expected, long value) {
    Steps.update(this, "compareAndSetState");
    boolean same = state == expected;
    state = same ? value : state;
    return Steps.show(same);
  }

  final void takeUninterruptibly(Waiter waiter, long amount) {
    try {
      takeInTurn(waiter, amount, Steps.UNTIMED, InterruptCheck.NEVER);
    } catch (InterruptedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Tells whether it succeeded before the time-out. */
  final boolean takeInterruptibly(boolean shared, long amount, long timeout)
      throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    return takeInTurn(new Waiter(shared), amount, timeout, InterruptCheck.FIRST);
  }

  final boolean giveAndWake(boolean shared, long amount) {
    boolean released = triesToGive(shared, amount);
    if (released && !queue.isEmpty()) {
      queue.get(0).woken = true;
    }
    return released;
  }

  final void addToQueue(Waiter waiter) {
    queue.add(waiter);
    waiter.queued = true;
    contended = true;
  }

  private boolean takeInTurn(Waiter waiter, long amount, long timeout, InterruptCheck check)
      throws InterruptedException {
    if (!waiter.queued) {
      if (triesToTake(waiter.shared, amount)) {
        return true;
      } else if (timeout == 0) {
        return false;
      }
      Steps.update(this, waiter.shared ? "acquireShared" : "acquire");
      waiter.woken = queue.isEmpty(); // A release may have come since it tried.
      addToQueue(waiter);
    }
    boolean taken = false;
    try {
      while (!taken
          && Steps.updateWhen(this, "", Waiting.SIGNAL, timeout, check, () -> waiter.woken)) {
        waiter.woken = false;
        taken = triesToTake(waiter.shared, amount);
      }
    } finally {
      leaveQueue(waiter, taken);
    }
    return taken;
  }

  /** The next is woken if the first gives up, leaves a wake-up unused, or shares with it. */
  private void leaveQueue(Waiter waiter, boolean taken) {
    boolean first = queue.get(0) == waiter;
    queue.remove(waiter);
    if (first && !queue.isEmpty()) {
      Waiter next = queue.get(0);
      next.woken = !taken || waiter.woken || (waiter.shared && next.shared);
    }
  }

  /** Lists those of one mode or of both, the latest first as the JDK does. */
  private Collection<Thread> queuedThreads(String method, @Nullable Boolean shared) {
    Steps.read(this, method);
    List<Thread> threads = new ArrayList<>();
    for (Waiter waiter : queue) {
      if (shared == null || shared == waiter.shared) {
        threads.add(0, waiter.thread);
      }
    }
    return threads;
  }
}
