package org.syncgrade.app.worker;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * The CPU time that a worker has used. It reports that itself: on macOS no other JVM can read it.
 */
final class CpuTime {
  /** Sets these lines apart from replies. */
  static final String MARK = "#";

  static final Duration TICK = Duration.ofMillis(500);

  private CpuTime() {}

  /** Returns the line that tells this JVM's time. */
  static String report() {
    return MARK
        + (ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
            ? Math.max(0, system.getProcessCpuTime())
            : 0);
  }

  static Duration parse(String report) {
    return Duration.ofNanos(Long.parseLong(report.substring(MARK.length())));
  }
}
