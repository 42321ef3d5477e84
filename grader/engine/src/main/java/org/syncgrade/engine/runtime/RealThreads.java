package org.syncgrade.engine.runtime;

import java.io.PrintStream;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What rewritten code calls when it runs on real threads, as {@code jdk.txt} says. Yield points
 * become seeded yields, and chance, prints and thread names are tamed as in a controlled execution.
 */
public final class RealThreads {
  /** The id of thread 0. Like real ids it is positive, and it is 0 modulo any thread count. */
  public static final long FIRST_THREAD_ID = 60;

  private static final int POINTS_PER_YIELD = 4;
  private static final PrintStream SILENCE = new NullPrintStream(() -> {});
  private static final Map<Thread, Integer> INDEXES =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final ThreadLocal<@Nullable Yields> YIELDS = new ThreadLocal<>();
  private static final AtomicInteger GENERATION = new AtomicInteger();
  private static final Random RANDOM = new Random();
  private static volatile Predicate<Object> monitorIsHeld = Thread::holdsLock;

  private record Yields(SplittableRandom random, int generation) {}

  private RealThreads() {}

  /** Starts the clock and the random numbers anew. */
  public static void reset(long seed) {
    VirtualTime.reset();
    RANDOM.setSeed(seed);
  }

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

  /** Makes every thread that has entered so far throw at its next yield point. */
  public static void abandonAll() {
    GENERATION.incrementAndGet();
  }

  public static void yieldPoint() {
    Yields yields = YIELDS.get();
    if (yields != null && yields.generation() != GENERATION.get()) {
      throw Abort.INSTANCE;
    }
    if (yields != null && yields.random().nextInt(POINTS_PER_YIELD) == 0) {
      giveWay();
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Upsetting the schedule is the purpose.
  public static void giveWay() {
    Thread.yield();
  }

  /** Serves a model checker that never takes a real monitor. */
  public static void answerHoldsLockBy(Predicate<Object> witness) {
    monitorIsHeld = witness;
  }

  public static boolean holdsLock(Object monitor) {
    return monitorIsHeld.test(monitor);
  }

  public static String getName(Thread thread) {
    return INDEXES.containsKey(thread) ? thread.getName() : "main";
  }

  public static long getId(Thread thread) {
    Integer index = INDEXES.get(thread);
    return index == null ? 1 : FIRST_THREAD_ID + index;
  }

  public static double random() {
    return RANDOM.nextDouble();
  }

  public static int availableProcessors(Runtime runtime) {
    return 4;
  }

  public static PrintStream out() {
    return SILENCE;
  }

  @SuppressWarnings("DoNotCallSuggester") // Only rewritten code calls it.
  public static void exit(int status) {
    throw new Halt(Halt.Reason.EXIT);
  }

  public static void exit(Runtime runtime, int status) {
    exit(status);
  }
}
