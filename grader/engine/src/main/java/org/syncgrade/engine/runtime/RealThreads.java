package org.syncgrade.engine.runtime;

import java.io.PrintStream;
import java.util.Collections;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What rewritten code calls when it runs on real threads. Yield points become seeded yields, and
 * sleeps, prints and thread names are tamed as in a controlled execution.
 */
public final class RealThreads {
  /** The id of thread 0. Like real ids it is positive, and it is 0 modulo any thread count. */
  public static final long FIRST_THREAD_ID = 60;

  private static final int POINTS_PER_YIELD = 4;
  private static final PrintStream SILENCE = new Silence(() -> {});
  private static final Map<Thread, Integer> INDEXES =
      Collections.synchronizedMap(new java.util.WeakHashMap<>());
  private static final ThreadLocal<@Nullable SplittableRandom> YIELDS = new ThreadLocal<>();

  private RealThreads() {}

  /** Makes the calling thread the one named {@code Thread-index}, and seeds its yields. */
  public static void enter(int index, long seed) {
    INDEXES.put(Thread.currentThread(), index);
    YIELDS.set(new SplittableRandom(seed * 31 + index));
  }

  /** Stands for every yield point. */
  public static void yieldPoint() {
    SplittableRandom random = YIELDS.get();
    if (random != null && random.nextInt(POINTS_PER_YIELD) == 0) {
      giveWay();
    }
  }

  /** Stands for {@code Thread.yield} and {@code Thread.onSpinWait}. */
  @SuppressWarnings("ThreadPriorityCheck") // Upsetting the schedule is the purpose.
  public static void giveWay() {
    Thread.yield();
  }

  /** Stands for {@code Thread.sleep}. */
  public static void sleep(long millis) {
    giveWay();
  }

  /** Stands for {@code Thread.sleep}. */
  public static void sleep(long millis, int nanos) {
    giveWay();
  }

  /** Stands for {@code TimeUnit.sleep}. */
  public static void sleep(TimeUnit unit, long amount) {
    giveWay();
  }

  /** Stands for {@code Thread.getName}. */
  public static String getName(Thread thread) {
    Integer index = INDEXES.get(thread);
    return index == null ? "main" : "Thread-" + index;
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
