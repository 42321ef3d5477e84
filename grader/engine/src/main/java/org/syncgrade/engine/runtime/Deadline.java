package org.syncgrade.engine.runtime;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * When a sleep or a timed wait ends.
 *
 * <p>Java promises nothing about the speed of other threads, so a sleep or a short wait may end at
 * any moment. A whole program's long time-out is a safeguard, and expires only when it is due.
 */
public final class Deadline {
  private static final long LONG_TIME_OUT = TimeUnit.SECONDS.toNanos(1);

  private static final long ABSURD_STALL = TimeUnit.SECONDS.toNanos(30);

  /** After this many steps, the others have had their chance, however long the sleep is. */
  private static final int AMPLE_STEPS = 2_000;

  private final Execution execution;
  private final long length;
  private final long due;
  private final long shownDue;
  private final long setAt;
  private final boolean sleep;

  private Deadline(long nanos, boolean sleep) {
    execution = ModelThread.current().execution();
    this.sleep = sleep;
    length = Math.max(0, Math.min(nanos, Environment.FOR_EVER));
    due = execution.environment().elapsed() + length;
    shownDue = execution.environment().shownAfter(length);
    setAt = execution.ticks();
  }

  /** Returns the deadline of a timed wait that begins now. */
  public static Deadline ofWait(long nanos) {
    return new Deadline(nanos, false);
  }

  /** Returns the deadline of a sleep that begins now. */
  public static Deadline ofSleep(long nanos) {
    return new Deadline(nanos, true);
  }

  /** Returns the earliest deadline that is all that some thread waits for. */
  public static @Nullable Deadline earliest(List<ModelThread> threads) {
    Deadline earliest = null;
    for (ModelThread thread : threads) {
      Deadline deadline = thread.pending.deadline(thread);
      if (deadline != null && (earliest == null || deadline.due < earliest.due)) {
        earliest = deadline;
      }
    }
    return earliest;
  }

  /** Tells whether the wait can end now. */
  public boolean mayExpire() {
    return !execution.program().isWhole()
        || (sleep ? stall() < ABSURD_STALL : length < LONG_TIME_OUT || left() <= 0);
  }

  /** Returns how many nanoseconds the wait is long. */
  public long length() {
    return length;
  }

  /** Returns how many nanoseconds are left, if threads take no time for their steps. */
  public long left() {
    return due - execution.environment().elapsed();
  }

  /** Returns how many {@link Execution#ticks() ticks} have passed since the wait began. */
  public long age() {
    return execution.ticks() - setAt;
  }

  /** Tells whether its expiry now would need an unusually slow machine. */
  public boolean wouldStrain() {
    return stall() >= Environment.DOUBTFUL_STALL;
  }

  /** Ends a thread's wait, and moves the clock on. */
  public void expire(ModelThread waiter) {
    Environment environment = execution.environment();
    if (!execution.program().isWhole()) {
      environment.pass(length);
      return;
    }
    long idle = left();
    for (ModelThread other : execution.threads()) {
      Deadline deadline = other == waiter ? this : other.pending.deadline(other);
      idle = Math.min(idle, deadline != null ? deadline.left() : other.canMove() ? 0 : idle);
    }
    environment.idle(idle);
    environment.hurry(shownDue, wouldStrain());
  }

  /** Adds what matters of it: nothing, unless it is long and time has passed. */
  public void addTo(Fingerprint fingerprint) {
    if (execution.program().isWhole() && length >= LONG_TIME_OUT) {
      boolean timeMatters = !sleep || length >= Environment.DOUBTFUL_STALL;
      if (timeMatters && execution.environment().elapsed() > 0) {
        fingerprint.markHiddenState();
      }
      fingerprint.add(mayExpire());
    }
  }

  /** Returns for how long the other threads would have to stand still if it expired now. */
  private long stall() {
    return age() < AMPLE_STEPS ? left() : 0;
  }
}
