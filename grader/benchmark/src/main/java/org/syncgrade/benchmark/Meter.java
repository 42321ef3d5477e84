package org.syncgrade.benchmark;

import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;

/** Counts the schedules that a JVM really starts, in the same way for each side. */
final class Meter {
  static final String RESULT = "schedules/s ";

  private static final int SLICE_MILLIS = 50;

  /** Outside the heap, since Lincheck undoes writes to static fields after each schedule. */
  private static final ByteBuffer COUNT = ByteBuffer.allocateDirect(Long.BYTES);

  private Meter() {}

  static void count() {
    COUNT.putLong(0, COUNT.getLong(0) + 1);
  }

  /** From the first schedule on, lets the JVM warm up, counts, prints the rate and ends the JVM. */
  static void start(int warmUpSeconds, int seconds) {
    Thread observer = new Thread(() -> observe(warmUpSeconds, seconds));
    observer.setDaemon(true);
    observer.start();
  }

  private static void observe(int warmUpSeconds, int seconds) {
    try {
      while (COUNT.getLong(0) == 0) {
        TimeUnit.MILLISECONDS.sleep(SLICE_MILLIS);
      }
      TimeUnit.SECONDS.sleep(warmUpSeconds);
      long schedules = 0;
      double busy = 0;
      for (int slice = 0; slice < seconds * 1000 / SLICE_MILLIS; slice++) {
        long before = COUNT.getLong(0);
        long start = System.nanoTime();
        TimeUnit.MILLISECONDS.sleep(SLICE_MILLIS);
        long started = COUNT.getLong(0) - before;
        schedules += started;
        // Lincheck pauses to instrument anew when it has run out of schedules, which is no part of
        // its rate.
        busy += started > 0 ? Figures.secondsSince(start) : 0;
      }
      System.out.println(RESULT + schedules / busy);
      Runtime.getRuntime().halt(0);
    } catch (InterruptedException e) {
      Runtime.getRuntime().halt(1);
    }
  }
}
