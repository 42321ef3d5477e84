package org.syncgrade.judge.crosscheck;

import java.time.Instant;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.syncgrade.engine.runtime.RealThreads;

/** Stands for the JDK methods that would not repeat, or that the model checker gets wrong. */
public final class StandIns {
  private static final long START = TimeUnit.DAYS.toNanos(365);

  /** So long that a loop which waits for the clock ends soon. */
  private static final long NANOS_PER_READING = TimeUnit.MILLISECONDS.toNanos(10);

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
    return CLOCK.addAndGet(NANOS_PER_READING);
  }

  /** Stands for {@code System.currentTimeMillis}. */
  public static long currentTimeMillis() {
    return TimeUnit.NANOSECONDS.toMillis(nanoTime());
  }

  /** Stands for {@code Instant.now}. */
  public static Instant now() {
    return Instant.EPOCH.plusNanos(nanoTime());
  }

  /** Stands for {@code Math.random}. */
  public static double random() {
    return RANDOM.nextDouble();
  }

  /** Stands for {@code Runtime.availableProcessors}. */
  public static int availableProcessors(Runtime runtime) {
    return 4;
  }

  /** Takes the arguments of {@code TimeUnit.timedWait}, and returns the monitor. */
  public static Object monitorOf(TimeUnit unit, Object monitor, long amount) {
    RealThreads.countAsSleep(amount, unit);
    return monitor;
  }

  /** Stands for {@code Thread.holdsLock}. The model checker never takes a real monitor. */
  public static boolean holdsLock(Object monitor) {
    return monitorIsHeld.test(monitor);
  }
}
