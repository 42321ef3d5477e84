package org.syncgrade.engine.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.trace.Message;

/** Takes a lock or permits. With a queue, joining it and getting through are separate steps. */
final class Acquire extends Operation {
  /** The time-out of an acquisition that has none. */
  static final long UNTIMED = -1;

  private final Gate gate;
  private final int amount;
  private final boolean interruptible;
  private final long timeout;
  private final @Nullable Wait resumed;
  private final boolean queued;
  private boolean taken;

  private Acquire(
      Gate gate,
      int amount,
      boolean interruptible,
      long timeout,
      @Nullable Wait resumed,
      boolean queued) {
    this.gate = gate;
    this.amount = amount;
    this.interruptible = interruptible;
    this.timeout = timeout;
    this.resumed = resumed;
    this.queued = queued;
  }

  /** Waits for the gate, and tells whether it was passed before the time-out. */
  static boolean await(Gate gate, int amount, boolean interruptible, long timeout) {
    Acquire acquire = new Acquire(gate, amount, interruptible, timeout, null, false);
    return Boolean.TRUE.equals(Strand.current().await(acquire));
  }

  /** Puts a thread that has been woken from a wait in line for its lock. */
  static Acquire again(Strand strand, Gate lock, int holds, Wait wait) {
    if (lock.keepsQueue(strand)) {
      lock.queue.add(strand);
    }
    return new Acquire(lock, holds, false, UNTIMED, wait, true);
  }

  @Override
  public int ways(Strand strand) {
    boolean moves =
        isFreeFor(strand)
            || (!queued && gate.keepsQueue(strand))
            || timeout != UNTIMED
            || (interruptible && strand.interrupted);
    return moves ? 1 : 0;
  }

  @Override
  public @Nullable Operation perform(Strand strand, int way) {
    if (interruptible && strand.interrupted) {
      strand.interrupted = false;
      strand.fail(new InterruptedException());
    } else if (isFreeFor(strand)) {
      gate.take(strand, amount);
      taken = true;
      strand.answer(true);
      if (resumed != null) {
        resumed.finish(strand);
      }
    } else if (!queued && gate.keepsQueue(strand)) {
      gate.queue.add(strand);
      return new Acquire(gate, amount, interruptible, timeout, null, true);
    } else {
      strand.execution().environment().pass(timeout);
    }
    if (queued) {
      gate.queue.remove(strand);
    }
    return null;
  }

  private boolean isFreeFor(Strand strand) {
    return gate.canTake(strand, amount)
        && (!gate.fair
            || gate.queue.isEmpty()
            || gate.queue.get(0) == strand
            || gate.admitsAtOnce(strand));
  }

  @Override
  public Object target() {
    return gate.face;
  }

  @Override
  public Access access() {
    return Access.ACQUIRE;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(2L * amount + (queued ? 1 : 0));
    gate.addTo(fingerprint);
    if (resumed != null) {
      resumed.addTo(fingerprint);
    }
  }

  @Override
  public Message describe(Function<Object, String> names) {
    String name = names.apply(gate.face);
    if (taken && resumed != null) {
      return Message.of("trace.relock", name);
    }
    boolean timedOut = !taken && timeout != UNTIMED && (queued || !gate.fair);
    return timedOut ? Message.of("trace.timeout", name) : gate.describe(name, taken);
  }
}
