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
import org.syncgrade.engine.trace.Message;

/** What locks and semaphores share: something to take, and a queue of threads that want it. */
abstract class Gate implements Stateful {
  /** The object that the student knows it by. */
  final Object face;

  final boolean fair;

  /** In the order of arrival. A gate that is not fair keeps it only if somebody asks about it. */
  final List<Strand> queue = new ArrayList<>(0);

  Gate(Object face, boolean fair) {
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

  final boolean keepsQueue(Strand strand) {
    return fair || strand.execution().knowledge().has(Knowledge.Trait.INSPECTS_QUEUES);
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
      // Order matters only if it is fair.
      members = fair ? members * 64 + strand.index() + 1 : members | 1L << strand.index();
    }
    fingerprint.add(members);
  }
}
