package org.syncgrade.engine.model;

import java.io.InputStream;
import java.io.PrintStream;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.HashOrder;
import org.syncgrade.engine.jdk.JdkClass;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.NullPrintStream;

/**
 * Stands for the JDK methods whose results would differ from run to run. None of them yields. The
 * table in {@code engine.jdk} says which stands for which.
 */
public final class JdkStubs {
  private static final int LAPS_PER_PRINT = 64;
  private static final long MEMORY = 256L << 20;
  private static final InstantSource TIME = () -> Instant.EPOCH.plusNanos(nanoTime());
  private static final PrintStream SILENCE = new NullPrintStream(() -> log((Object) null));

  private JdkStubs() {}

  public static PrintStream out() {
    return SILENCE;
  }

  public static InputStream in() {
    return Jvm.current().input();
  }

  /** Takes an argument of a logger. */
  public static void log(@Nullable Object argument) {
    ModelThread.current().spend(LAPS_PER_PRINT);
    ModelThread.current().prints++;
  }

  public static void log(@Nullable Object @Nullable [] arguments) {
    log((Object) arguments);
  }

  /** Does nothing but have the footprint of a stream that runs over a spliterator. */
  public static void scan(Object spliterator) {}

  /** Stands for {@code Thread.yield} and {@code onSpinWait}: the next yield point does as much. */
  public static void giveWay() {}

  public static Thread currentThread() {
    return Jvm.current().javaThread(ModelThread.current());
  }

  public static long nanoTime() {
    return ModelThread.current().execution().clock().read();
  }

  public static long currentTimeMillis() {
    return TimeUnit.NANOSECONDS.toMillis(nanoTime());
  }

  public static Clock clock() {
    return clock(ZoneOffset.UTC);
  }

  public static Clock clock(ZoneId zone) {
    return TIME.withZone(zone);
  }

  public static Clock tickMillis(ZoneId zone) {
    return Clock.tick(clock(zone), Duration.ofMillis(1));
  }

  public static Clock tickSeconds(ZoneId zone) {
    return Clock.tick(clock(zone), Duration.ofSeconds(1));
  }

  public static Clock tickMinutes(ZoneId zone) {
    return Clock.tick(clock(zone), Duration.ofMinutes(1));
  }

  public static Calendar setToNow(Calendar calendar) {
    calendar.setTimeInMillis(currentTimeMillis());
    return calendar;
  }

  /** Returns the seed for a generator that was given none. */
  public static long seed() {
    Execution execution = ModelThread.current().execution();
    execution.unhashed().use(CutOff.RANDOM);
    return execution.unhashed().randomBits();
  }

  /** Stands for each generator that was given no seed. */
  public static Random current() {
    return new RandomModel();
  }

  public static RandomGenerator generator() {
    return current();
  }

  public static RandomGenerator generator(String algorithm) {
    return current();
  }

  public static RandomGenerator generator(RandomGeneratorFactory<?> factory) {
    return factory.create(seed());
  }

  public static double random() {
    return current().nextDouble();
  }

  public static UUID randomUUID() {
    return new UUID((seed() & ~0xF000L) | 0x4000L, (seed() >>> 2) | Long.MIN_VALUE);
  }

  public static void shuffle(List<?> list) {
    Collections.shuffle(list, current());
  }

  /** Spin locks consult it. */
  public static int availableProcessors(Runtime runtime) {
    return 4;
  }

  public static long memory(Runtime runtime) {
    return MEMORY;
  }

  public static int identityHashCode(@Nullable Object object) {
    return HashOrder.number(object, it -> ModelThread.current().execution().objects().rank(it));
  }

  /** Is what the JDK's own code gets as the hash of an object, which need not be explored. */
  public static int serial(Object object) {
    return ModelThread.current().execution().objects().serial(object);
  }

  public static int hashCode(@Nullable Object object) {
    return object == null || (JdkClass.of(object).hashesByIdentity && !(object instanceof Record))
        ? identityHashCode(object)
        : object.hashCode();
  }

  public static int hashCode(Enum<?> constant) {
    return identityHashCode(constant);
  }

  public static int hash(@Nullable Object @Nullable [] values) {
    int hash = values == null ? 0 : 1;
    for (Object value : values == null ? new Object[0] : values) {
      hash = 31 * hash + hashCode(value);
    }
    return hash;
  }

  public static String valueOf(@Nullable Object object) {
    return object == null ? "null" : text(object);
  }

  /** Stands for {@code toString}, which for an array or a lambda would show an address. */
  public static String text(Object object) {
    Class<?> type = object.getClass();
    if (!type.isArray() && !type.isHidden()) {
      return object.toString();
    }
    String name = type.getName().replaceAll("\\$\\$Lambda.*", "");
    return name + '@' + Integer.toHexString(serial(object));
  }
}
