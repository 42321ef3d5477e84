package org.syncgrade.judge.crosscheck;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.syncgrade.judge.request.JudgeOptions;

/**
 * How much a cross-check runs.
 *
 * @param percent the rubric's budget
 * @param patience how long one round may take. A round takes microseconds of work, so this is a
 *     backstop, and its expiry is never a failure.
 * @param overdue the backstop of all rounds together, which comes well before the worker's
 */
record Effort(long seed, int percent, Duration patience, BooleanSupplier overdue) {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** On a crowded machine each yield waits for a core, and uses no CPU time. */
  private static final int WALL_CLOCK_FACTOR = 10;

  /** Starts the clock. */
  static Effort of(JudgeOptions options) {
    double limit = PATIENCE.toNanos() * Math.max(1, options.budget() / 100.0);
    long cpu = cpuNanos();
    long start = System.nanoTime();
    return new Effort(
        options.seed(),
        options.budget(),
        PATIENCE,
        () -> cpuNanos() - cpu > limit || System.nanoTime() - start > limit * WALL_CLOCK_FACTOR);
  }

  /** Returns one scenario's share of the rounds that an assignment gets by default. */
  int share(int rounds, int scenarios) {
    return (int) Math.max(1, (long) rounds * percent / 100 / scenarios);
  }

  boolean isOverdue() {
    return overdue.getAsBoolean();
  }

  private static long cpuNanos() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
        ? system.getProcessCpuTime()
        : 0;
  }
}
