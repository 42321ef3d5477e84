package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.List;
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
  final Waiting waiting;

  /** In the order of arrival. One that is not fair keeps it only if somebody asks about it. */
  List<ModelThread> queue = new ArrayList<>(0);

  /** Whether the order of the queue matters. */
  boolean ordered;

  Synchronizer(Object userObject, boolean fair, Waiting waiting) {
    this.userObject = userObject;
    this.fair = fair;
    this.waiting = waiting;
    ordered = fair;
  }

  abstract boolean canTake(ModelThread thread, int amount);

  abstract void take(ModelThread thread, int amount);

  /** Says that it was taken. */
  abstract Event taken(String name);

  /** Returns a thread that has to give something back before this one can pass, if known. */
  abstract @Nullable ModelThread holder(ModelThread waiter);

  /** Tells whether a thread can pass now, given those that queue. */
  boolean isFreeFor(ModelThread thread, int amount) {
    return canTake(thread, amount) && (!fair || queue.isEmpty() || queue.get(0) == thread);
  }

  final boolean keepsQueue(ModelThread thread) {
    return ordered || thread.execution().facts().has(LearntFacts.Trait.INSPECTS_QUEUES);
  }

  /** Taking or queueing is an atomic update that others can ask about, except at a monitor. */
  final void publish(ModelThread thread) {
    if (waiting != Waiting.MONITOR) {
      thread.execution().order(thread, userObject, Access.RELEASE);
    }
  }

  /** Waits to take it, and tells whether that happened before the time-out. */
  final boolean acquire(int amount, boolean interruptible, long timeout) {
    return new Acquire(this, amount, interruptible, timeout).await();
  }

  /** Takes without waiting, and ignores fairness as the JDK's untimed attempts do. */
  final boolean tryTake(String method, int amount) {
    ModelThread thread = ModelThread.current();
    boolean free = Action.query(method, userObject) && canTake(thread, amount);
    if (free) {
      take(thread, amount);
      publish(thread);
    }
    return Steps.show(free);
  }

  /** Notes a question whose answer rests on steps that the search leaves out without a queue. */
  final void reveal(LearntFacts.Trait trait) {
    if (!keepsQueue(ModelThread.current())) {
      ModelThread.current().execution().require(trait);
    }
  }

  public final Object userObject() {
    return userObject;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    long members = 0;
    for (ModelThread thread : queue) {
      long mark = (thread.index() + 1) * 0x9E3779B97F4A7C15L;
      members = (ordered ? members * 0xC2B2AE3D27D4EB4FL : members) + (mark ^ (mark >>> 29));
    }
    fingerprint.add(members);
  }
}
