package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Knowledge;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Message;

/** What locks and semaphores share: something to take, and a queue of threads that want it. */
abstract class Gate implements Stateful {
  /** The object that the student knows it by. */
  final Object face;

  final boolean fair;

  /** In the order of arrival. A gate that is not fair keeps it only if somebody asks about it. */
  final List<Strand> queue;

  Gate(Object face, boolean fair) {
    this(face, fair, new ArrayList<>(0));
  }

  Gate(Object face, boolean fair, List<Strand> queue) {
    this.queue = queue;
    this.face = face;
    this.fair = fair;
  }

  abstract boolean canTake(Strand strand, int amount);

  abstract void take(Strand strand, int amount);

  /** Says that {@code amount} was taken, or that the thread must wait. */
  abstract Message describe(String name, boolean taken);

  /** Tells whether a thread may skip the queue, as the owner of a re-entrant lock does. */
  boolean admitsAtOnce(Strand strand) {
    return false;
  }

  /** Returns a thread that has to give something back before this one can pass, if known. */
  abstract @Nullable Strand holder(Strand waiter);

  abstract Waiting waiting();

  /** Tells whether a thread can pass now, given those that queue. */
  boolean isFreeFor(Strand strand, int amount) {
    return canTake(strand, amount)
        && (!fair || queue.isEmpty() || queue.get(0) == strand || admitsAtOnce(strand));
  }

  boolean keepsQueue(Strand strand) {
    return fair || strand.execution().knowledge().has(Knowledge.Trait.INSPECTS_QUEUES);
  }

  /** Tells whether the order of its queue matters. */
  boolean isOrdered() {
    return fair;
  }

  /** Answers a question about the queue. */
  final @Nullable Object askQueue(String method, Function<List<Strand>, Object> answer) {
    Strand.current().execution().require(Knowledge.Trait.INSPECTS_QUEUES);
    return Action.ask(method, face, Access.ACQUIRE, strand -> answer.apply(queue));
  }

  /** Takes without waiting, and ignores fairness as the JDK's untimed attempts do. */
  final boolean tryTake(String method, int amount) {
    return Action.test(
        method,
        face,
        strand -> {
          boolean free = canTake(strand, amount);
          if (free) {
            take(strand, amount);
          }
          return free;
        });
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    long members = 0;
    for (Strand strand : queue) {
      long mark = (strand.index() + 1) * 0x9E3779B97F4A7C15L;
      members = (isOrdered() ? members * 0xC2B2AE3D27D4EB4FL : members) + (mark ^ (mark >>> 29));
    }
    fingerprint.add(members);
  }
}
