package org.syncgrade.engine.runtime;

import java.util.HashSet;

/**
 * When a sleep or a timed wait ends. Java promises nothing about the speed of other threads, so it
 * may end at any moment, within the limits of the {@link Clock}.
 */
public final class Deadline {
  /** What a thread means by waiting. */
  public enum Kind {
    /** A sleep, which orders nothing. */
    SLEEP,
    /** The time until something is due, such as a scheduled task. */
    DELAY,
    /** A safeguard on a wait for something else. */
    TIME_OUT
  }

  /** Programs sleep to wait for others, so a sleep is doubted for far longer than a time-out. */
  private static final int SLEEP_HORIZONS = 30;

  private final Execution execution;
  private final Clock clock;
  private final Kind kind;
  private final long length;
  private final long due;
  private final long shownDue;
  private final long setAt;
  private final int site;

  /** A back-off that doubles would overflow after weeks, which no real run lasts. */
  final boolean pastHorizon;

  /** Begins a wait now. */
  public Deadline(Kind kind, long nanos) {
    this.kind = kind;
    ModelThread thread = ModelThread.current();
    execution = thread.execution();
    clock = execution.clock();
    clock.hasTimers = true;
    length = Math.max(0, Math.min(nanos, Clock.LONGEST_WAIT));
    due = clock.punctual + length;
    shownDue = clock.elapsed() + length;
    setAt = execution.ticks();
    site = thread.siteId();
    pastHorizon =
        thread.polledAt.contains(site)
            && clock.elapsed() + length - thread.pollingSince >= Clock.DAY;
  }

  /** Tells whether the wait can end now. */
  public boolean mayExpire() {
    long horizon = (kind == Kind.SLEEP ? SLEEP_HORIZONS : 1) * execution.semantics().horizon();
    return !pastHorizon
        && (left() <= 0 || (length < horizon && clock.mayLag(shownDue - clock.elapsed())));
  }

  /** Returns how many nanoseconds the wait is long. */
  public long length() {
    return length;
  }

  /** Returns how many nanoseconds of punctual time are left. */
  public long left() {
    return due - clock.punctual;
  }

  /** Returns how many {@link Execution#ticks() ticks} have passed since the wait began. */
  public long age() {
    return execution.ticks() - setAt;
  }

  /** Ends a thread's wait, and moves the clock on. */
  public void expire(ModelThread waiter) {
    long idle = execution.gate.waitsForTime() ? left() : 0;
    for (int i = 0; i < execution.threads().size() && idle > 0; i++) {
      ModelThread other = execution.threads().get(i);
      Deadline deadline = other == waiter ? this : other.pending.deadline(other);
      idle = Math.min(idle, deadline != null ? deadline.left() : other.canMove() ? 0 : idle);
    }
    clock.pass(idle);
    clock.hurry(shownDue - clock.elapsed());
    waiter.expiries++;
    if (waiter.polledAt.isEmpty()) {
      waiter.pollingSince = clock.elapsed();
      waiter.polledAt = new HashSet<>();
    }
    waiter.polledAt.add(site);
  }

  /** Adds what matters of it. Where the time that is left matters too, that is a cut-off. */
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(mayExpire());
  }

  /**
   * Tells whether time passes for it. A thread that only a day's time-out would free is blocked.
   */
  public boolean isAwaited() {
    return !pastHorizon && (kind != Kind.TIME_OUT || length < Clock.DAY);
  }
}
