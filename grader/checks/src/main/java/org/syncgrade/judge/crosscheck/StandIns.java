package org.syncgrade.judge.crosscheck;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Date;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.syncgrade.engine.runtime.RealThreads;

/** Stands for the JDK methods that would not repeat, or that the model checker gets wrong. */
public final class StandIns {
  private static final long START = TimeUnit.DAYS.toMicros(365);

  /** So long that a loop which waits for the clock ends soon. */
  private static final long MICROS_PER_READING = TimeUnit.MILLISECONDS.toMicros(10);

  /** Keeps a sleep without end from overflowing the clock. */
  private static final long LONGEST_SLEEP = TimeUnit.DAYS.toMicros(365);

  /** In microseconds. Each reading, sleep and time-out moves it on. */
  private static final AtomicLong CLOCK = new AtomicLong();

  private static final Random RANDOM = new Random();
  private static volatile Predicate<Object> monitorIsHeld = Thread::holdsLock;

  private StandIns() {}

  static void reset(long seed) {
    CLOCK.set(START);
    RANDOM.setSeed(seed);
  }

  static void answerHoldsLockBy(Predicate<Object> witness) {
    monitorIsHeld = witness;
  }

  /** Stands for {@code System.nanoTime}. */
  public static long nanoTime() {
    return CLOCK.addAndGet(MICROS_PER_READING) * 1000;
  }

  /** Stands for {@code System.currentTimeMillis}. */
  public static long currentTimeMillis() {
    return CLOCK.addAndGet(MICROS_PER_READING) / 1000;
  }

  /** Stands for {@code Clock.system}. */
  public static Clock system(ZoneId zone) {
    InstantSource time = () -> Instant.ofEpochMilli(currentTimeMillis());
    return time.withZone(zone);
  }

  /** Stands for {@code Clock.systemDefaultZone}. */
  public static Clock systemDefaultZone() {
    return system(ZoneId.systemDefault());
  }

  /** Stands for {@code Clock.systemUTC}. */
  public static Clock systemUTC() {
    return system(ZoneOffset.UTC);
  }

  /** Stands for {@code Calendar.getInstance}. */
  public static Calendar getInstance() {
    return new Calendar.Builder().setInstant(currentTimeMillis()).build();
  }

  /** Lets the time of a sleep or a time-out pass, and returns its amount. */
  public static long countAsSleep(long amount, TimeUnit unit) {
    pass(amount, unit);
    return RealThreads.countAsSleep(amount, unit);
  }

  /** Stands for {@code Thread.sleep}. */
  public static void sleep(long millis) throws InterruptedException {
    sleep(TimeUnit.MILLISECONDS, millis);
  }

  /** Stands for {@code Thread.sleep}. */
  public static void sleep(long millis, int nanos) throws InterruptedException {
    sleep(millis);
  }

  /** Stands for {@code Thread.sleep}, from JDK 19 on. */
  public static void sleep(Duration time) throws InterruptedException {
    sleep(TimeUnit.MILLISECONDS.convert(time));
  }

  /** Stands for {@code TimeUnit.sleep}. */
  public static void sleep(TimeUnit unit, long amount) throws InterruptedException {
    pass(amount, unit);
    RealThreads.sleep(unit, amount);
  }

  /** Stands for {@code LockSupport.parkUntil}, which may return at any time. */
  public static void parkUntil(long deadline) {
    countAsSleep(deadline - currentTimeMillis(), TimeUnit.MILLISECONDS);
    RealThreads.giveWay();
  }

  /** Stands for {@code LockSupport.parkUntil}. */
  public static void parkUntil(Object blocker, long deadline) {
    parkUntil(deadline);
  }

  private static void pass(long amount, TimeUnit unit) {
    CLOCK.addAndGet(Math.max(0, Math.min(unit.toMicros(amount), LONGEST_SLEEP)));
  }

  /** Stands for {@code Math.random}. */
  public static double random() {
    return RANDOM.nextDouble();
  }

  /** Takes the deadline of {@code awaitUntil}, lets it come, and returns one that is past. */
  @SuppressWarnings("JavaUtilDate")
  public static Date expired(Date deadline) {
    parkUntil(deadline.getTime());
    return new Date(0);
  }

  /** Stands for {@code Runtime.availableProcessors}. */
  public static int availableProcessors(Runtime runtime) {
    return 4;
  }

  /** Takes the arguments of {@code TimeUnit.timedWait}, and returns the monitor. */
  public static Object monitorOf(TimeUnit unit, Object monitor, long amount) {
    countAsSleep(amount, unit);
    return monitor;
  }

  /** Stands for {@code Thread.holdsLock}. The model checker never takes a real monitor. */
  public static boolean holdsLock(Object monitor) {
    return monitorIsHeld.test(monitor);
  }
}
