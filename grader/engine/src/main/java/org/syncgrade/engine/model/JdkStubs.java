package org.syncgrade.engine.model;

import java.io.PrintStream;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.NullPrintStream;

/** Stands for the JDK methods whose results would differ from run to run. None of them yields. */
public final class JdkStubs {
  /** A thread that sleeps this long in one call has backed off further than any real run would. */
  public static final long ABSURD_SLEEP = TimeUnit.DAYS.toNanos(1);

  private static final int LAPS_PER_PRINT = 64;
  private static final PrintStream SILENCE =
      new NullPrintStream(
          () -> {
            ModelThread.current().spend(LAPS_PER_PRINT);
            ModelThread.current().activity.printed();
          });

  private JdkStubs() {}

  /** Stands for {@code System.out} and {@code System.err}. */
  public static PrintStream out() {
    return SILENCE;
  }

  /** Precedes a JDK call that takes as long as printing, so that a loop of them is soon cut off. */
  public static void toil() {
    ModelThread.current().spend(LAPS_PER_PRINT);
  }

  /** Stands for {@code Thread.yield} and {@code onSpinWait}: the next yield point does as much. */
  public static void giveWay() {}

  /** Stands for {@code Thread.sleep}. */
  public static void sleep(long millis) throws InterruptedException {
    ModelThread thread = ModelThread.current();
    // A delay that doubles without a cap would overflow only after weeks.
    if (millis < 0 && thread.slept < ABSURD_SLEEP) {
      throw new IllegalArgumentException("timeout value is negative");
    }
    sleep(TimeUnit.MILLISECONDS, millis);
  }

  /** Stands for {@code Thread.sleep}. */
  public static void sleep(long millis, int nanos) throws InterruptedException {
    sleep(millis);
  }

  /** Stands for {@code TimeUnit.sleep}. */
  public static void sleep(TimeUnit unit, long amount) throws InterruptedException {
    if (interrupted()) {
      throw new InterruptedException("sleep interrupted");
    }
    ModelThread thread = ModelThread.current();
    long nanos = Math.max(0, Math.min(unit.toNanos(amount), ABSURD_SLEEP));
    countSleep(thread, nanos);
    thread.execution().environment().pass(nanos);
  }

  static void countSleep(ModelThread thread, long nanos) {
    thread.slept = Math.min(thread.slept + Math.min(nanos, ABSURD_SLEEP), ABSURD_SLEEP);
  }

  /** Stands for {@code Thread.currentThread}. */
  public static Thread currentThread() {
    ModelThread thread = ModelThread.current();
    return thread.body() instanceof ThreadLife life ? life.thread() : ThreadModel.of(thread);
  }

  /** Stands for {@code Thread.interrupted}. */
  public static boolean interrupted() {
    ModelThread thread = ModelThread.current();
    boolean interrupted = thread.interrupted;
    thread.interrupted = false;
    return interrupted;
  }

  /** Stands for {@code System.nanoTime}. */
  public static long nanoTime() {
    return ModelThread.current().execution().environment().now();
  }

  /** Stands for {@code System.currentTimeMillis}. */
  public static long currentTimeMillis() {
    return TimeUnit.NANOSECONDS.toMillis(nanoTime());
  }

  /** Stands for {@code Instant.now}. */
  public static Instant now() {
    return Instant.EPOCH.plusNanos(nanoTime());
  }

  /** Returns the seed for a generator that was given none. */
  public static long seed() {
    return ModelThread.current().execution().environment().draw();
  }

  /** Stands for {@code ThreadLocalRandom.current}. */
  public static Random current() {
    return new Random(seed());
  }

  /** Stands for {@code Math.random}. */
  public static double random() {
    return current().nextDouble();
  }

  /** Stands for {@code ThreadLocalRandom.current} where it only picks the length of a sleep. */
  public static Random currentForDelay() {
    return new Random(ModelThread.current().execution().environment().drawForDelay());
  }

  /** Stands for {@code Math.random} where it only picks the length of a sleep. */
  public static double randomForDelay() {
    return currentForDelay().nextDouble();
  }

  /** Stands for {@code Collections.shuffle}. */
  public static void shuffle(List<?> list) {
    Collections.shuffle(list, current());
  }

  /** Stands for {@code Runtime.availableProcessors}, which spin locks consult. */
  public static int availableProcessors(Runtime runtime) {
    return 4;
  }

  /** Stands for {@code System.identityHashCode} and {@code Object.hashCode}. */
  public static int identityHashCode(@Nullable Object object) {
    return object == null ? 0 : ModelThread.current().execution().objects().identityHash(object);
  }

  /** Stands for {@code System.exit}. */
  public static void exit(int status) {
    ModelThread.current().execution().halt(new Halt(Halt.Reason.EXIT));
  }

  /** Stands for {@code Runtime.exit} and {@code Runtime.halt}. */
  public static void exit(Runtime runtime, int status) {
    exit(status);
  }
}
