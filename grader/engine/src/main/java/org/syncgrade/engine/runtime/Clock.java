package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * An execution's virtual time. It has two parts. <em>Punctual</em> time passes only while no thread
 * can move, as on a machine of endless speed. <em>Lag</em> is added when a timer expires although
 * some thread could have moved, as on a busy machine. The program sees their sum.
 */
public final class Clock {
  /** A thread that polls is followed for this long, and no longer time-out is waited for. */
  public static final long DAY = TimeUnit.DAYS.toNanos(1);

  /** Longer waits count as this long, so that no sum of times overflows. */
  static final long LONGEST_WAIT = 30 * 365 * DAY;

  private static final long START = 1_700_000_000_000_000_000L;
  private static final long NANOS_PER_READING = 100_000;

  private final Execution execution;

  /** The nanoseconds of punctual time so far. */
  long punctual;

  /** Punctual time as the program sees it, which stops before it would overflow. */
  private long shown;

  private long lag;
  private long skipped;

  private long lastTick = -1;
  boolean hasTimers;

  Clock(Execution execution) {
    this.execution = execution;
  }

  /** Reads the clock for the program, in nanoseconds since 1970. Each reading moves it on. */
  public long read() {
    if (execution.unhashed().use(CutOff.CLOCK)) {
      execution.require(LearntFacts.Trait.DECIDES_BY_CLOCK);
      // Past the horizon, the clock moves on only once each thread has had a step.
      if (mayLag(NANOS_PER_READING) || allHaveMoved()) {
        lastTick = execution.steps();
        lag += NANOS_PER_READING;
      }
    }
    return START + shown + ++lag + skipped;
  }

  /** Lets punctual time pass. */
  void pass(long nanos) {
    punctual += Math.max(0, nanos); // It may wrap round, since only differences count.
    shown = Math.min(shown + Math.max(0, nanos), 3 * LONGEST_WAIT);
  }

  /** Shows the program an ever later time, up to years: in a fair run, time passes every bound. */
  public void skip() {
    skipped += skipped < 1_000 * DAY ? Math.max(NANOS_PER_READING, skipped / 8) : 0;
  }

  /** Tells whether a thread has backed off for longer than the execution is followed. */
  public boolean isOutOfTime() {
    return hasTimers && withheld().stream().anyMatch(deadline -> deadline.pastHorizon);
  }

  /** Returns the nanoseconds since the start, without counting as a reading. */
  public long elapsed() {
    return punctual + lag;
  }

  /** A deadline that a program computes from the clock is a time-out, and has the same horizon. */
  boolean mayLag(long nanos) {
    boolean watched = execution.facts().has(LearntFacts.Trait.DECIDES_BY_CLOCK);
    return nanos <= 0 || !watched || lag + nanos < execution.semantics().horizon();
  }

  void hurry(long nanos) {
    lag += Math.max(0, Math.min(nanos, LONGEST_WAIT - lag));
  }

  /** Returns the earliest deadline that a thread waits for, and that has to wait for its time. */
  @Nullable Deadline next() {
    Deadline earliest = null;
    for (Deadline deadline : withheld()) {
      if (deadline.isAwaited() && (earliest == null || deadline.left() < earliest.left())) {
        earliest = deadline;
      }
    }
    return earliest;
  }

  /** Tells whether no thread has anything to do before the {@link #next} deadline. */
  boolean isIdle() {
    long idle = requireNonNull(next()).left();
    for (ModelThread thread : execution.threads()) {
      Deadline deadline = thread.pending.deadline(thread);
      if (thread.canMove() && (deadline == null || deadline.left() < idle)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the deadlines that threads wait for, and that may not expire now. */
  public List<Deadline> withheld() {
    List<Deadline> withheld = hasTimers ? new ArrayList<>() : Collections.emptyList();
    for (int i = 0; hasTimers && i < execution.threads().size(); i++) {
      Deadline deadline = execution.threads().get(i).deadline();
      if (deadline != null && !deadline.mayExpire()) {
        withheld.add(deadline);
      }
    }
    return withheld;
  }

  private boolean allHaveMoved() {
    for (int i = 0; i < execution.threads().size(); i++) {
      ModelThread thread = execution.threads().get(i);
      if (thread != ModelThread.current() && thread.lastStep <= lastTick && thread.canMove()) {
        return false;
      }
    }
    return true;
  }
}
