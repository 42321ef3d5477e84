package org.syncgrade.benchmark;

import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;

/** Counts the schedules that a JVM really starts, in the same way for each side. */
final class Meter {
  static final String RESULT = "schedules/s ";

  /** Outside the heap, since Lincheck undoes writes to static fields after each schedule. */
  private static final ByteBuffer COUNT = ByteBuffer.allocateDirect(Long.BYTES);

  private Meter() {}

  static void count() {
    COUNT.putLong(0, COUNT.getLong(0) + 1);
  }

  /** From the first schedule on, waits this long, counts as long again, prints and ends the JVM. */
  static void start(int seconds) {
    Thread observer = new Thread(() -> observe(seconds));
    observer.setDaemon(true);
    observer.start();
  }

  private static void observe(int seconds) {
    try {
      while (COUNT.getLong(0) == 0) {
        TimeUnit.MILLISECONDS.sleep(10);
      }
      TimeUnit.SECONDS.sleep(seconds);
      long before = COUNT.getLong(0);
      long start = System.nanoTime();
      TimeUnit.SECONDS.sleep(seconds);
      System.out.println(RESULT + (COUNT.getLong(0) - before) / Figures.secondsSince(start));
      Runtime.getRuntime().halt(0);
    } catch (InterruptedException e) {
      Runtime.getRuntime().halt(1);
    }
  }
}
