package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** Stands for the static and final methods of {@code Thread} that yield. */
public final class ThreadCalls {
  private ThreadCalls() {}

  public static void sleep(long millis) {
    sleep(millis, 0);
  }

  public static void sleep(long millis, int nanos) {
    ModelThread.current().await(new Sleep(nanosOf(millis, nanos)));
  }

  public static void sleep(Duration duration) {
    sleep(TimeUnit.NANOSECONDS, TimeUnit.NANOSECONDS.convert(duration));
  }

  public static void sleep(TimeUnit unit, long amount) {
    if (amount > 0) {
      ModelThread.current().await(new Sleep(unit.toNanos(amount)));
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
    long timeout = nanosOf(millis, nanos);
    JavaThread.watch(joined);
    ModelThread self = ModelThread.current();
    if (JavaThread.isLive(joined) && Monitors.ownerOf(self.execution(), joined) == self) {
      // Joining is a wait on the thread's own monitor, and so lets go of that.
      Wait.await(
          Monitors.lockOf(joined), joined.joiners, true, timeout == 0 ? Acquire.UNTIMED : timeout);
      return;
    }
    new Guarded(
            joined,
            "join",
            Access.ACQUIRE,
            Waiting.COMPLETION,
            () -> !JavaThread.isLive(joined),
            true,
            timeout == 0 ? null : Acquire.deadlineOf(timeout))
        .dependingOn(joined.thread)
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
    return Action.test("isAlive", asked, caller -> JavaThread.isLive(asked));
  }

  public static boolean interrupted() {
    return JavaThread.askFlag(
        "interrupted",
        ModelThread.current(),
        caller -> {
          boolean interrupted = caller.interrupted;
          caller.interrupted = false;
          return interrupted;
        });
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
    Jvm jvm = Jvm.current();
    return ModelThread.current().await(new Census(jvm)) instanceof Integer count ? count : 0;
  }

  public static void exit(int status) {
    ModelThread thread = ModelThread.current();
    thread.await(new Operation() {});
    if (!thread.isUnwinding()) {
      thread.execution().halt(new Halt(Halt.Reason.EXIT));
    }
  }

  public static void exit(Runtime runtime, int status) {
    exit(status);
  }

  private static long nanosOf(long millis, int nanos) {
    if (millis < 0 || nanos < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    }
    return Math.max(TimeUnit.MILLISECONDS.toNanos(millis), nanos);
  }

  /** Counting the threads is a way of learning that they have ended, just as joining them is. */
  private static final class Census extends Operation {
    private final Jvm jvm;
    private int count;

    Census(Jvm jvm) {
      this.jvm = jvm;
    }

    @Override
    public @Nullable Operation perform(ModelThread thread, int way) {
      count = jvm.alive();
      thread.answer(count);
      return null;
    }

    @Override
    public List<?> alsoAcquires(ModelThread thread) {
      return thread.execution().threads().stream()
          .flatMap(
              other ->
                  other.body() instanceof ThreadLife life && life.hasEnded()
                      ? Stream.of(life.thread())
                      : Stream.empty())
          .toList();
    }

    @Override
    public Event describe(Function<Object, String> names) {
      return EventKind.QUERY.of("Thread", "activeCount", count);
    }
  }
}
