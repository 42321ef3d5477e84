package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for the static and final methods of {@code Thread} that yield. */
public final class ThreadCalls {
  private ThreadCalls() {}

  public static void sleep(long millis) {
    sleep(millis, 0);
  }

  public static void sleep(long millis, int nanos) {
    new Sleep(nanosOf(millis, nanos)).await();
  }

  public static void sleep(Duration duration) {
    sleep(TimeUnit.NANOSECONDS, TimeUnit.NANOSECONDS.convert(duration));
  }

  public static void sleep(TimeUnit unit, long amount) {
    if (amount > 0) {
      new Sleep(unit.toNanos(amount)).await();
    }
  }

  public static void join(Thread javaThread) {
    join(javaThread, 0, 0);
  }

  public static void join(Thread javaThread, long millis) {
    join(javaThread, millis, 0);
  }

  public static void join(Thread javaThread, long millis, int nanos) {
    JavaThread joined = (JavaThread) requireNonNull(javaThread);
    long timeout = millis == 0 && nanos == 0 ? Steps.UNTIMED : nanosOf(millis, nanos);
    JavaThread.watch(joined);
    ModelThread self = ModelThread.current();
    if (JavaThread.isLive(joined) && Monitors.ownerOf(self.execution(), joined) == self) {
      // Joining is a wait on the thread's own monitor, and so lets go of that.
      joined.joiners.await(Monitors.lockOf(joined), true, timeout);
      return;
    }
    Action.call("join", joined, Access.ACQUIRE, () -> !JavaThread.isLive(joined))
        .waiting(Waiting.COMPLETION, InterruptCheck.WHEN_WAITING, timeout)
        .dependingOn(() -> joined.thread)
        .await();
  }

  public static void join(TimeUnit unit, Thread javaThread, long timeout) {
    if (timeout > 0) {
      join(javaThread, unit.toMillis(timeout), 1);
    }
  }

  public static boolean isAlive(Thread javaThread) {
    JavaThread asked = (JavaThread) requireNonNull(javaThread);
    JavaThread.watch(asked);
    return Action.ask("isAlive", asked, () -> JavaThread.isLive(asked));
  }

  public static boolean interrupted() {
    return JavaThread.askFlag("interrupted", ModelThread.current(), Steps::takeInterrupt);
  }

  public static void setDefaultUncaughtExceptionHandler(
      Thread.@Nullable UncaughtExceptionHandler handler) {
    Jvm.current().defaultHandler = handler;
  }

  public static void setDaemon(Thread thread, boolean daemon) {
    if (JavaThread.isLive((JavaThread) thread)) {
      throw new IllegalThreadStateException();
    }
    thread.setDaemon(daemon);
  }

  public static int activeCount() {
    ModelThread.current().execution().require(LearntFacts.Trait.WATCHES_THREADS);
    return Action.query("activeCount", Thread.class) ? Steps.show(Jvm.current().census()) : 0;
  }

  public static void exit(int status) {
    if (Action.of(null, null, Access.NONE).await()) {
      ModelThread.current().execution().halt(new Halt(Halt.Reason.EXIT));
    }
  }

  public static void exit(Runtime runtime, int status) {
    exit(status);
  }

  static long nanosOf(long millis, int nanos) {
    if (millis < 0 || nanos < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    }
    return Math.max(TimeUnit.MILLISECONDS.toNanos(millis), nanos);
  }
}
