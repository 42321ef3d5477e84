package org.syncgrade.engine.runtime;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Stands for the clock and for sleeping on {@link RealThreads}, as {@code jdk.txt} says. */
public final class VirtualTime {
  /** Where the clock starts, and the most that one sleep moves it, so that it cannot overflow. */
  private static final long YEAR = TimeUnit.DAYS.toMicros(365);

  /** So long that a loop which waits for the clock ends soon. */
  private static final long MICROS_PER_READING = TimeUnit.MILLISECONDS.toMicros(10);

  /** In microseconds. Each reading, sleep and time-out moves it on. */
  private static final AtomicLong CLOCK = new AtomicLong();

  private static final ThreadLocal<Long> SLEPT = ThreadLocal.withInitial(() -> 0L);

  private VirtualTime() {}

  static void reset() {
    CLOCK.set(YEAR);
  }

  /** Starts the count of the calling thread's sleep anew. */
  public static void beginCall() {
    SLEPT.remove();
  }

  /** Tells whether the present call has slept for a day. No real run backs off for so long. */
  public static boolean hasOverslept() {
    return SLEPT.get() >= TimeUnit.DAYS.toMicros(1);
  }

  /** Lets the time of a sleep or a time-out pass, and returns its amount. */
  public static long pass(long amount, TimeUnit unit) {
    long micros = Math.max(0, Math.min(unit.toMicros(amount), YEAR));
    CLOCK.addAndGet(micros);
    SLEPT.set(Math.min(SLEPT.get() + micros, YEAR));
    return amount;
  }

  public static long nanoTime() {
    return CLOCK.addAndGet(MICROS_PER_READING) * 1000;
  }

  public static long currentTimeMillis() {
    return CLOCK.addAndGet(MICROS_PER_READING) / 1000;
  }

  public static Clock clock() {
    return clock(ZoneOffset.UTC);
  }

  public static Clock clock(ZoneId zone) {
    InstantSource time = () -> Instant.ofEpochMilli(currentTimeMillis());
    return time.withZone(zone);
  }

  public static Calendar getInstance() {
    return new Calendar.Builder().setInstant(currentTimeMillis()).build();
  }

  public static void sleep(long millis) throws InterruptedException {
    sleep(TimeUnit.MILLISECONDS, millis);
  }

  public static void sleep(long millis, int nanos) throws InterruptedException {
    sleep(millis);
  }

  public static void sleep(Duration time) throws InterruptedException {
    sleep(TimeUnit.MICROSECONDS, TimeUnit.MICROSECONDS.convert(time));
  }

  public static void sleep(TimeUnit unit, long amount) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException("sleep interrupted");
    }
    pass(amount, unit);
    RealThreads.giveWay();
  }

  /** The real one may return at any time too. */
  public static void parkUntil(long deadline) {
    pass(deadline - currentTimeMillis(), TimeUnit.MILLISECONDS);
    RealThreads.giveWay();
  }

  public static void parkUntil(Object blocker, long deadline) {
    parkUntil(deadline);
  }

  /** Takes the deadline of {@code awaitUntil}, lets it come, and returns one that is past. */
  @SuppressWarnings("JavaUtilDate")
  public static Date expired(Date deadline) {
    parkUntil(deadline.getTime());
    return new Date(0);
  }

  /** Takes the arguments of {@code TimeUnit.timedWait}, and returns the monitor. */
  public static Object monitorOf(TimeUnit unit, Object monitor, long amount) {
    pass(amount, unit);
    return monitor;
  }
}
