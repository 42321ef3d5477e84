package org.syncgrade.engine.model;

import java.io.PrintStream;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.NullPrintStream;

/** Stands for the JDK methods whose results would differ from run to run. None of them yields. */
public final class JdkStubs {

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

  /** Stands for {@code Thread.currentThread}. */
  public static Thread currentThread() {
    return Jvm.current().javaThread(ModelThread.current());
  }

  /** Stands for {@code System.nanoTime}. */
  public static long nanoTime() {
    return ModelThread.current().execution().clock().read();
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
    Execution execution = ModelThread.current().execution();
    execution.useUnhashed(CutOff.RANDOM);
    return execution.randomBits();
  }

  /** Stands for {@code ThreadLocalRandom.current}. */
  public static Random current() {
    return new RandomModel();
  }

  /** Stands for {@code Math.random}. */
  public static double random() {
    return current().nextDouble();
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
}
