package org.syncgrade.engine.runtime;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * What rewritten code calls when it runs on real threads. Yield points become seeded yields, and
 * sleeps, prints and thread names are tamed as in a controlled execution.
 */
public final class RealThreads {
  /** The id of thread 0. Like real ids it is positive, and it is 0 modulo any thread count. */
  public static final long FIRST_THREAD_ID = 60;

  /** As in a controlled execution, no real run backs off for this long in one call. */
  private static final long ABSURD_SLEEP = TimeUnit.DAYS.toNanos(1);

  private static final int POINTS_PER_YIELD = 4;
  private static final PrintStream SILENCE = new NullPrintStream(() -> {});
  private static final Map<Thread, Integer> INDEXES =
      Collections.synchronizedMap(new java.util.WeakHashMap<>());
  private static final ThreadLocal<@Nullable Yields> YIELDS = new ThreadLocal<>();
  private static final ThreadLocal<Long> SLEPT = ThreadLocal.withInitial(() -> 0L);
  private static final AtomicInteger GENERATION = new AtomicInteger();

  private record Yields(SplittableRandom random, int generation) {}

  private RealThreads() {}

  /** Makes the calling thread a fresh one named {@code Thread-index}, and seeds its yields. */
  @SuppressWarnings("ThreadPriorityCheck")
  public static void enter(int index, long seed) {
    Thread thread = Thread.currentThread();
    thread.setName("Thread-" + index);
    thread.setPriority(Thread.NORM_PRIORITY);
    Thread.interrupted();
    INDEXES.put(thread, index);
    YIELDS.set(new Yields(new SplittableRandom(seed * 31 + index), GENERATION.get()));
  }

  /** Starts the count of the calling thread's sleep anew. */
  public static void beginCall() {
    SLEPT.remove();
  }

  /** Tells whether the calling thread has asked for a day of sleep in its present call. */
  public static boolean hasOverslept() {
    return SLEPT.get() >= ABSURD_SLEEP;
  }

  /** Makes every thread that has entered so far throw at its next yield point. */
  public static void abandonAll() {
    GENERATION.incrementAndGet();
  }

  /** Stands for every yield point. */
  public static void yieldPoint() {
    Yields yields = YIELDS.get();
    if (yields != null && yields.generation() != GENERATION.get()) {
      throw Abort.INSTANCE;
    }
    if (yields != null && yields.random().nextInt(POINTS_PER_YIELD) == 0) {
      giveWay();
    }
  }

  /** Stands for {@code Thread.yield} and {@code Thread.onSpinWait}. */
  @SuppressWarnings("ThreadPriorityCheck") // Upsetting the schedule is the purpose.
  public static void giveWay() {
    Thread.yield();
  }

  /** Stands for {@code Thread.sleep}. */
  public static void sleep(long millis) throws InterruptedException {
    sleep(TimeUnit.MILLISECONDS, millis);
  }

  /** Stands for {@code Thread.sleep}. */
  public static void sleep(long millis, int nanos) throws InterruptedException {
    sleep(millis);
  }

  /** Stands for {@code Thread.sleep}. */
  public static void sleep(Duration duration) throws InterruptedException {
    sleep(TimeUnit.NANOSECONDS, TimeUnit.NANOSECONDS.convert(duration));
  }

  /** Stands for {@code TimeUnit.sleep}. */
  public static void sleep(TimeUnit unit, long amount) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException("sleep interrupted");
    }
    countAsSleep(amount, unit);
    giveWay();
  }

  /** Notes a sleep or a time-out that is cut short, and returns its amount. */
  public static long countAsSleep(long amount, TimeUnit unit) {
    long nanos = Math.max(0, Math.min(unit.toNanos(amount), ABSURD_SLEEP));
    SLEPT.set(Math.min(SLEPT.get() + nanos, ABSURD_SLEEP));
    return amount;
  }

  /** Stands for {@code Thread.getName}. */
  public static String getName(Thread thread) {
    return INDEXES.containsKey(thread) ? thread.getName() : "main";
  }

  /** Stands for {@code Thread.getId}. */
  public static long getId(Thread thread) {
    Integer index = INDEXES.get(thread);
    return index == null ? 1 : FIRST_THREAD_ID + index;
  }

  /** Stands for {@code System.out} and {@code System.err}. */
  public static PrintStream out() {
    return SILENCE;
  }

  /** Stands for {@code System.exit}. */
  @SuppressWarnings("DoNotCallSuggester") // Only rewritten code calls it.
  public static void exit(int status) {
    throw new Halt(Halt.Reason.EXIT);
  }

  /** Stands for {@code Runtime.exit} and {@code Runtime.halt}. */
  public static void exit(Runtime runtime, int status) {
    exit(status);
  }
}
