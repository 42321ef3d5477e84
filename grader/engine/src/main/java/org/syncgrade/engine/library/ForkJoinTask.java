package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.ForkJoinSupport;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for its namesake. Whoever joins a task that is still queued in its pool runs it. */
public abstract class ForkJoinTask<V> extends Outcome<V> {
  /** The queue that it waits in, if it does. */
  @Nullable WorkQueue queue;

  /** Whether it was given to a pool, as a task whose failure someone ought to ask about. */
  boolean submitted;

  private @Nullable Thread thrower;

  public static ForkJoinTask<?> adapt(Runnable task) {
    return adapt(task, null);
  }

  public static <T> ForkJoinTask<T> adapt(Runnable task, @Nullable T result) {
    return adapt(Executors.callable(task, result));
  }

  public static <T> ForkJoinTask<T> adapt(Callable<? extends T> task) {
    return new AdaptedTask<>(requireNonNull(task));
  }

  public static void invokeAll(ForkJoinTask<?> first, ForkJoinTask<?> second) {
    runAll(List.of(first, second));
  }

  public static void invokeAll(ForkJoinTask<?>... tasks) {
    runAll(ProgramCollections.<ForkJoinTask<?>>copy(Arrays.asList(tasks)));
  }

  public static <T extends ForkJoinTask<?>> Collection<T> invokeAll(Collection<T> tasks) {
    runAll(ProgramCollections.<ForkJoinTask<?>>copy(tasks));
    return tasks;
  }

  public static @Nullable ForkJoinPool getPool() {
    ForkJoinWorkerThread worker = ForkJoinWorkerThread.current();
    return worker == null ? null : worker.pool;
  }

  public static boolean inForkJoinPool() {
    return getPool() != null;
  }

  public static int getQueuedTaskCount() {
    WorkQueue own = WorkQueue.ofCaller();
    Steps.read(own.pool, "getQueuedTaskCount");
    return Steps.show(own.tasks.size());
  }

  public static int getSurplusQueuedTaskCount() {
    return inForkJoinPool() ? getQueuedTaskCount() - WorkQueue.ofCaller().pool.idle.size() : 0;
  }

  public static void helpQuiesce() {
    WorkQueue.ofCaller().pool.quiesce(Steps.UNTIMED);
  }

  public final ForkJoinTask<V> fork() {
    forkAs("fork");
    return this;
  }

  public final @Nullable V join() {
    quietlyJoin();
    return result();
  }

  public final @Nullable V invoke() {
    quietlyInvoke();
    return result();
  }

  public final void quietlyJoin() {
    joinAs("join");
  }

  public final void quietlyInvoke() {
    if (done || !perform()) {
      quietlyJoin();
    }
  }

  @Override
  public final @Nullable V get() throws InterruptedException, ExecutionException {
    do {
      Steps.readWhen(this, "", Waiting.COMPLETION, Steps.UNTIMED, doneOrWithinReach());
    } while (!help());
    return super.get();
  }

  public boolean tryUnfork() {
    Steps.update(this, "tryUnfork");
    WorkQueue own = WorkQueue.ofCaller();
    boolean newest = own.tasks.peekLast() == this;
    if (Steps.show(newest)) {
      own.remove(this);
    }
    return newest;
  }

  @Override
  public boolean cancel(boolean interrupt) {
    Steps.update(this, "cancel");
    abandon();
    return cancelled;
  }

  public final boolean isCompletedNormally() {
    Steps.read(this, "isCompletedNormally");
    Steps.outcomeSeen(this);
    return Steps.show(done && !cancelled && failure == null);
  }

  public final boolean isCompletedAbnormally() {
    Steps.read(this, "isCompletedAbnormally");
    Steps.outcomeSeen(this);
    return Steps.show(cancelled || failure != null);
  }

  public final @Nullable Throwable getException() {
    Steps.read(this, "getException");
    Steps.outcomeSeen(this);
    return cancelled ? new CancellationException() : cause();
  }

  public void complete(@Nullable V result) {
    setRawResult(result);
    finish("complete", null);
  }

  public void completeExceptionally(Throwable thrown) {
    boolean unchecked = thrown instanceof RuntimeException || thrown instanceof Error;
    finish("completeExceptionally", unchecked ? thrown : new RuntimeException(thrown));
  }

  public final void quietlyComplete() {
    finish("quietlyComplete", null);
  }

  public void reinitialize() {
    Steps.update(this, "reinitialize");
    done = false;
    cancelled = false;
    failure = null;
    value = null;
  }

  public abstract @Nullable V getRawResult();

  protected abstract void setRawResult(@Nullable V result);

  protected abstract boolean exec();

  @Override
  final @Nullable Throwable cause() {
    return failure == null || thrower == Thread.currentThread()
        ? failure
        : ForkJoinSupport.rethrown(failure);
  }

  /** Takes the name that the step has in a trace. */
  final void forkAs(String method) {
    WorkQueue own = WorkQueue.ofCaller();
    Steps.publish(this, method);
    own.push(this);
  }

  final void joinAs(String method) {
    do {
      Steps.readOnce(this, method, doneOrWithinReach());
    } while (!help());
  }

  /** Cancels it within the present step, unless it is done. */
  void abandon() {
    cancelled |= !done;
    done = true;
  }

  /** Runs it in the calling thread, and tells whether that has completed it. */
  boolean perform() {
    try {
      if (!exec()) {
        return false;
      }
    } catch (Throwable thrown) {
      // Forked tasks fail in numbers, and only the first failure reaches the one who joins them.
      if (finish("", thrown) && (submitted || thrown instanceof Error)) {
        Steps.taskFailed(this, reported(thrown));
      }
      return true;
    }
    finish("", null);
    return true;
  }

  /** Returns the exception as the program's own code threw it. */
  Throwable reported(Throwable thrown) {
    return thrown;
  }

  /** A worker helps its own pool, and any other thread helps the common one. */
  private BooleanSupplier doneOrWithinReach() {
    ForkJoinPool helped = WorkQueue.ofCaller().pool;
    return () -> done || (queue != null && queue.pool == helped);
  }

  /** Takes it from its queue and runs it, unless it is done. Tells whether it is done then. */
  private boolean help() {
    if (queue != null && !done) {
      queue.remove(this);
      return perform();
    }
    return done;
  }

  private boolean finish(String method, @Nullable Throwable thrown) {
    V result = thrown == null ? getRawResult() : null;
    Steps.update(this, method);
    if (done) {
      return false;
    }
    done = true;
    value = result;
    failure = thrown;
    thrower = thrown == null ? null : Thread.currentThread();
    return true;
  }

  private @Nullable V result() {
    Steps.outcomeSeen(this);
    if (cancelled) {
      throw new CancellationException();
    } else if (failure != null) {
      throw ForkJoinTask.<RuntimeException>rethrow(requireNonNull(cause()));
    }
    return Steps.showIfAny(getRawResult());
  }

  private static void runAll(List<ForkJoinTask<?>> tasks) {
    for (int i = tasks.size() - 1; i > 0; i--) {
      tasks.get(i).forkAs("fork");
    }
    int next = 0;
    try {
      for (; next < tasks.size(); next++) {
        ForkJoinTask<?> task = tasks.get(next);
        if (next == 0) {
          task.invoke();
        } else {
          task.join();
        }
      }
    } finally {
      for (next++; next < tasks.size(); next++) {
        tasks.get(next).cancel(false);
      }
    }
  }

  @SuppressWarnings("unchecked") // A task may have thrown a checked exception by stealth.
  static <T extends Throwable> Error rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
