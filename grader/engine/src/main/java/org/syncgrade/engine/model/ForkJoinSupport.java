package org.syncgrade.engine.model;

import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.Condition;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.jdk.JdkClass;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Waiting;

/** What the library's fork-join pools have to know of threads and exceptions. Nothing yields. */
public final class ForkJoinSupport {
  /** The JDK's classes of these names tell a pool before they block. */
  private static final Set<String> MANAGED =
      Set.of("CompletableFuture", "CyclicBarrier", "ForkJoinPool", "ForkJoinTask", "Phaser");

  private ForkJoinSupport() {}

  /** Tells whether a thread is blocked in a way for which a pool brings in a spare thread. */
  public static boolean isInManagedWait(Thread javaThread) {
    ModelThread thread = JavaThread.threadOf(javaThread);
    return thread != null
        && thread.pending.waiting() != Waiting.TASK
        && isManaged(thread.pending.target())
        && (!thread.canMove() || thread.deadline() != null);
  }

  /**
   * Returns what a task's exception becomes in another thread. The JDK may make it the cause of a
   * new one of its class, or may not, so this one has both its message and that cause.
   */
  public static Throwable rethrown(Throwable thrown) {
    if (!JdkClass.isJdk(thrown.getClass()) || !(thrown instanceof RuntimeException)) {
      return thrown;
    }
    try {
      Throwable copy =
          thrown.getClass().getConstructor(String.class).newInstance(thrown.getMessage());
      copy.setStackTrace(thrown.getStackTrace());
      return copy.initCause(thrown);
    } catch (ReflectiveOperationException | IllegalStateException cannotBeCopied) {
      return thrown;
    }
  }

  /** Tells whether a thread is a worker, which is a daemon, yet runs tasks that others wait for. */
  public static boolean isWorker(ModelThread thread) {
    return thread.javaThread != null
        && extendsAny(thread.javaThread.getClass(), Set.of("ForkJoinWorkerThread"));
  }

  /** Tells whether a type is that of the queues in which a pool keeps its tasks. */
  public static boolean isWorkQueue(Class<?> type) {
    return extendsAny(type, Set.of("WorkQueue"));
  }

  private static boolean isManaged(@Nullable Object target) {
    return target instanceof Condition
        || target instanceof BlockingQueue
        || (target != null && extendsAny(target.getClass(), MANAGED));
  }

  /** The library is loaded with each program, so its classes are known by their names. */
  private static boolean extendsAny(Class<?> start, Set<String> libraryClasses) {
    for (Class<?> type = start; type != null; type = type.getSuperclass()) {
      if (type.getPackageName().endsWith(".engine.library")
          && libraryClasses.contains(
              type.getName().substring(type.getPackageName().length() + 1))) {
        return true;
      }
    }
    return false;
  }
}
