package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;

/** What locks and semaphores share: something to take, and a queue of threads that want it. */
abstract class Synchronizer implements Stateful {
  /** The object that the student knows it by. */
  final Object userObject;

  final boolean fair;

  /** In the order of arrival. One that is not fair keeps it only if somebody asks about it. */
  final List<ModelThread> queue;

  Synchronizer(Object userObject, boolean fair) {
    this(userObject, fair, new ArrayList<>(0));
  }

  Synchronizer(Object userObject, boolean fair, List<ModelThread> queue) {
    this.queue = queue;
    this.userObject = userObject;
    this.fair = fair;
  }

  abstract boolean canTake(ModelThread thread, int amount);

  abstract void take(ModelThread thread, int amount);

  /** Says that {@code amount} was taken, or that the thread must wait. */
  abstract Event describe(String name, boolean taken);

  /** Tells whether a thread may skip the queue, as the owner of a re-entrant lock does. */
  boolean admitsAtOnce(ModelThread thread) {
    return false;
  }

  /** Returns a thread that has to give something back before this one can pass, if known. */
  abstract @Nullable ModelThread holder(ModelThread waiter);

  abstract Waiting waiting();

  /** Tells whether a thread can pass now, given those that queue. */
  boolean isFreeFor(ModelThread thread, int amount) {
    return canTake(thread, amount)
        && (!fair || queue.isEmpty() || queue.get(0) == thread || admitsAtOnce(thread));
  }

  boolean keepsQueue(ModelThread thread) {
    return fair || thread.execution().facts().has(LearntFacts.Trait.INSPECTS_QUEUES);
  }

  /** Tells whether the order of its queue matters. */
  boolean isOrdered() {
    return fair;
  }

  final boolean isMonitor() {
    return waiting() == Waiting.MONITOR;
  }

  /** Taking or queueing is an atomic update that others can ask about, except at a monitor. */
  final void publish(ModelThread thread) {
    if (!isMonitor()) {
      thread.execution().order(thread, userObject, Access.RELEASE);
    }
  }

  final int queueLength() {
    noteInspection();
    return Action.count("getQueueLength", userObject, asker -> queue.size());
  }

  final boolean hasQueued(String method, Predicate<ModelThread> wanted) {
    noteInspection();
    return Action.test(method, userObject, asker -> queue.stream().anyMatch(wanted));
  }

  final Collection<Thread> queued(String method, Predicate<ModelThread> wanted) {
    noteInspection();
    return Action.threads(method, userObject, asker -> queue.stream().filter(wanted));
  }

  private void noteInspection() {
    ModelThread asker = ModelThread.current();
    if (!keepsQueue(asker)) {
      asker.execution().require(LearntFacts.Trait.INSPECTS_QUEUES);
    }
  }

  /** Takes without waiting, and ignores fairness as the JDK's untimed attempts do. */
  final boolean tryTake(String method, int amount) {
    return Action.test(
        method,
        userObject,
        thread -> {
          boolean free = canTake(thread, amount);
          if (free) {
            take(thread, amount);
            publish(thread);
          }
          return free;
        });
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    long members = 0;
    for (ModelThread thread : queue) {
      long mark = (thread.index() + 1) * 0x9E3779B97F4A7C15L;
      members = (isOrdered() ? members * 0xC2B2AE3D27D4EB4FL : members) + (mark ^ (mark >>> 29));
    }
    fingerprint.add(members);
  }
}
