package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Message;

/** Takes a lock or permits. With a queue, joining it and getting through are separate steps. */
final class Acquire extends Operation {
  /** The time-out of an acquisition that has none. */
  static final long UNTIMED = -1;

  private static final long YEAR = TimeUnit.DAYS.toNanos(365);

  private final Gate gate;
  private final int amount;
  private final boolean interruptible;
  private final @Nullable Deadline deadline;
  private final @Nullable Wait resumed;
  private final boolean queued;
  private boolean taken;

  private Acquire(
      Gate gate,
      int amount,
      boolean interruptible,
      @Nullable Deadline deadline,
      @Nullable Wait resumed,
      boolean queued) {
    super(gate.face, Access.ACQUIRE);
    this.gate = gate;
    this.amount = amount;
    this.interruptible = interruptible;
    this.deadline = deadline;
    this.resumed = resumed;
    this.queued = queued;
  }

  /** Waits for the gate, and tells whether it was passed before the time-out. */
  static boolean await(Gate gate, int amount, boolean interruptible, long timeout) {
    Acquire acquire = new Acquire(gate, amount, interruptible, deadlineOf(timeout), null, false);
    return Boolean.TRUE.equals(Strand.current().await(acquire));
  }

  /** Puts a thread that has been woken from a wait in line for its lock. */
  static Acquire again(Strand strand, Gate lock, int holds, Wait wait) {
    if (lock.keepsQueue(strand)) {
      lock.queue.add(strand);
    }
    return new Acquire(lock, holds, false, null, wait, true);
  }

  /** A time-out of years is a way to write "none", unless a back-off has doubled up to it. */
  static @Nullable Deadline deadlineOf(long timeout) {
    boolean endless = timeout >= YEAR && Strand.current().slept < Ambient.ABSURD_SLEEP;
    return timeout == UNTIMED || endless ? null : Deadline.ofWait(timeout);
  }

  /** Tells whether a thread is waiting for this gate. */
  static boolean wants(Strand strand, Gate gate) {
    return strand.pending instanceof Acquire acquire && acquire.gate == gate;
  }

  @Override
  public int ways(Strand strand) {
    return isReady(strand) || (deadline != null && deadline.mayExpire()) ? 1 : 0;
  }

  @Override
  public @Nullable Deadline deadline(Strand strand) {
    return deadline == null || isReady(strand) ? null : deadline;
  }

  @Override
  public @Nullable Strand blocker(Strand strand) {
    return deadline == null && !isReady(strand) ? gate.holder(strand) : null;
  }

  @Override
  public Waiting waiting() {
    return interruptible && gate.waiting() == Waiting.LOCK
        ? Waiting.LOCK_OR_INTERRUPT
        : gate.waiting();
  }

  private boolean isReady(Strand strand) {
    return gate.isFreeFor(strand, amount)
        || (!queued && gate.keepsQueue(strand))
        || (interruptible && strand.interrupted);
  }

  @Override
  public @Nullable Operation perform(Strand strand, int way) {
    if (interruptible && strand.interrupted) {
      strand.interrupted = false;
      strand.fail(new InterruptedException());
    } else if (gate.isFreeFor(strand, amount)) {
      gate.take(strand, amount);
      taken = true;
      strand.answer(true);
      if (resumed != null) {
        resumed.finish(strand);
      }
    } else if (!queued && gate.keepsQueue(strand)) {
      gate.queue.add(strand);
      return new Acquire(gate, amount, interruptible, deadline, null, true);
    } else {
      Ambient.countSleep(strand, requireNonNull(deadline).length());
      deadline.expire(strand);
    }
    if (queued) {
      gate.queue.remove(strand);
    }
    return null;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(2L * amount + (queued ? 1 : 0));
    gate.addTo(fingerprint);
    if (deadline != null) {
      deadline.addTo(fingerprint);
    }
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
    boolean timedOut = !taken && deadline != null && (queued || !gate.fair);
    return timedOut ? Message.of("trace.timeout", name) : gate.describe(name, taken);
  }
}
