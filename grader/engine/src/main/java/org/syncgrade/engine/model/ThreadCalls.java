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

  public static boolean join(Thread javaThread, Duration duration) {
    long nanos = TimeUnit.NANOSECONDS.convert(duration);
    if (((JavaThread) javaThread).thread == null) {
      throw new IllegalThreadStateException("Thread not started");
    } else if (nanos <= 0) {
      return !isAlive(javaThread);
    }
    join(TimeUnit.NANOSECONDS, javaThread, nanos);
    return !JavaThread.isLive((JavaThread) javaThread);
  }

  public static long threadId(Thread thread) {
    return JavaThread.idOf((JavaThread) thread);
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
    if (isVirtual(thread) && !daemon) {
      throw new IllegalArgumentException("a virtual thread is always a daemon");
    } else if (JavaThread.isLive((JavaThread) thread)) {
      throw new IllegalThreadStateException();
    }
    thread.setDaemon(daemon);
  }

  public static int activeCount() {
    return Steps.show(ownGroup().census("activeCount", Thread.class, true).size());
  }

  public static int enumerate(Thread[] list) {
    return ThreadGroupModel.fill(list, ownGroup().census("enumerate", Thread.class, true));
  }

  /** Yields, and returns the threads of a group. It orders no memory, and gets no line. */
  public static Thread[] membersOf(Object group) {
    ModelThread.current().execution().require(LearntFacts.Trait.WATCHES_THREADS);
    Action.of(null, null, Access.NONE).await();
    return ((ThreadGroupModel) group)
        .members(true)
        .filter(JavaThread::isLive)
        .toArray(Thread[]::new);
  }

  /** Returns null once the thread has ended. */
  public static @Nullable ThreadGroupModel getThreadGroup(Thread thread) {
    JavaThread asked = (JavaThread) thread;
    if (asked.thread == ModelThread.current()) {
      return JavaThread.groupOf(asked);
    }
    JavaThread.watch(asked);
    boolean live = Action.query("getThreadGroup", asked) && !asked.ended;
    return Steps.showIfAny(live ? JavaThread.groupOf(asked) : null);
  }

  @SuppressWarnings("ThreadPriorityCheck") // It is only kept, to be read back.
  public static void setPriority(Thread thread, int priority) {
    if (!ThreadGroupModel.isPriority(priority)) {
      throw new IllegalArgumentException();
    } else if (!isVirtual(thread)) {
      thread.setPriority(Math.min(priority, Jvm.current().maxPriority((JavaThread) thread)));
    }
  }

  public static boolean isVirtual(Thread thread) {
    return ((JavaThread) thread).virtual;
  }

  /** Turns a new thread into a virtual one. */
  @SuppressWarnings("ThreadPriorityCheck") // A virtual thread has no other.
  public static void makeVirtual(Thread thread) {
    JavaThread made = (JavaThread) thread;
    made.setDaemon(true);
    made.setPriority(Thread.NORM_PRIORITY);
    made.group = Jvm.current().virtualGroup();
    made.virtual = true;
  }

  /** Returns the name of the next platform thread that is given none. */
  public static String nextName() {
    return Jvm.current().nextThreadName();
  }

  public static Thread.@Nullable UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() {
    return Jvm.current().defaultHandler;
  }

  public static void exit(int status) {
    if (Action.of(null, null, Access.NONE).await()) {
      ModelThread.current().execution().halt(new Halt(Halt.Reason.EXIT));
    }
  }

  public static void exit(Runtime runtime, int status) {
    exit(status);
  }

  static ThreadGroupModel ownGroup() {
    return JavaThread.groupOf((JavaThread) JdkStubs.currentThread());
  }

  static long nanosOf(long millis, int nanos) {
    if (millis < 0 || nanos < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    }
    return Math.max(TimeUnit.MILLISECONDS.toNanos(millis), nanos);
  }
}
