package org.syncgrade.app.worker;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.worker.compile.Javac;
import org.syncgrade.engine.runtime.Heartbeat;

/**
 * Notices, long before the backstop, the two kinds of runaway that have hardly a step to count.
 *
 * <p>Neither is measured by the wall clock. Work inside the JDK is measured in the CPU time of its
 * own thread, which load, collecting garbage and compiling do not add to, against a limit that
 * grows on a slow machine. The compiler is measured in the bytes that it allocates, which no
 * machine changes.
 */
final class Watchdog {
  private static final Duration TICK = Duration.ofMillis(250);

  /** A step takes a microsecond, and a first call that loads much of the JDK about one start-up. */
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(3);

  private static final int PATIENCE_IN_START_UPS = 20;
  private static final int BACKSTOP_IN_PATIENCES = 40;

  /** At this pace, no search would end within the backstop. */
  private static final int FEW_STEPS = 64;

  /** Homework takes 30 MB, and a file of nothing but nested collectors 18 kB for each character. */
  private static final long COMPILER_BYTES = 2L << 30;

  private static final long COMPILER_BYTES_PER_CHARACTER = 20_000;

  private final ThreadMXBean threads;
  private final long patienceNanos;
  private final Map<Long, Long> cpuAtLastProgress = new HashMap<>();
  private Heartbeat pulse = Heartbeat.read();
  private Javac.@Nullable Task compiling;
  private long allocatedBefore;

  private Watchdog(ThreadMXBean threads, Thread main, Duration backstop) {
    this.threads = threads;
    long startUp = threads.getThreadCpuTime(idOf(main));
    patienceNanos =
        Math.max(
            Math.max(LEAST_PATIENCE.toNanos(), startUp * PATIENCE_IN_START_UPS),
            backstop.dividedBy(BACKSTOP_IN_PATIENCES).toNanos());
  }

  /**
   * Waits for a stall. Returns nothing in a JVM that cannot measure its threads, where only the
   * backstop remains.
   *
   * @param main the thread that started this JVM, and has done little since
   */
  static Optional<Stall> await(Thread main, Duration backstop) throws InterruptedException {
    Thread.sleep(TICK.toMillis());
    if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)
        || !threads.isThreadCpuTimeSupported()
        || !threads.isThreadAllocatedMemorySupported()) {
      return Optional.empty();
    }
    Watchdog watchdog = new Watchdog(threads, main, backstop);
    while (true) {
      Optional<Stall> stall = watchdog.inCompiler().or(watchdog::inCall);
      if (stall.isPresent()) {
        return stall;
      }
      Thread.sleep(TICK.toMillis());
    }
  }

  @SuppressWarnings("ReferenceEquality") // Equal tasks may follow each other.
  private Optional<Stall> inCompiler() {
    Javac.Task task = Javac.running();
    if (task == null) {
      return Optional.empty();
    }
    long allocated = threads.getThreadAllocatedBytes(idOf(task.thread()));
    if (task != compiling) {
      compiling = task;
      allocatedBefore = allocated;
    }
    long limit = COMPILER_BYTES + COMPILER_BYTES_PER_CHARACTER * task.characters();
    return allocated - allocatedBefore > limit
        ? Optional.of(new Stall.InCompiler())
        : Optional.empty();
  }

  private Optional<Stall> inCall() {
    Heartbeat now = Heartbeat.read();
    if (!now.crawlsSince(pulse, FEW_STEPS)) {
      pulse = now;
      cpuAtLastProgress.clear();
      return Optional.empty();
    }
    for (long id : threads.getAllThreadIds()) {
      long cpu = threads.getThreadCpuTime(id);
      if (cpu - cpuAtLastProgress.computeIfAbsent(id, first -> cpu) > patienceNanos) {
        // The grader's own work has no pulse either, but then no solution is on the stack.
        Optional<Stall> stall = callOf(threads.getThreadInfo(id, Integer.MAX_VALUE));
        if (stall.isPresent() && Heartbeat.read().crawlsSince(pulse, FEW_STEPS)) {
          return stall;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Stall> callOf(@Nullable ThreadInfo thread) {
    StackTraceElement[] frames = thread == null ? new StackTraceElement[0] : thread.getStackTrace();
    for (int i = 1; i < frames.length; i++) {
      if (isSubmitted(frames[i]) && frames[i - 1].getModuleName() != null) {
        String file = String.valueOf(frames[i].getFileName());
        return Optional.of(new Stall.InCall(file, frames[i].getLineNumber()));
      }
    }
    return Optional.empty();
  }

  /** The engine's class loader has no name. Neither has the JVM's own, where Lincheck hides. */
  private static boolean isSubmitted(StackTraceElement frame) {
    return frame.getModuleName() == null
        && frame.getClassLoaderName() == null
        && !frame.getClassName().startsWith("sun.");
  }

  @SuppressWarnings("deprecation") // Its successor came with JDK 19.
  private static long idOf(Thread thread) {
    return thread.getId();
  }
}
