package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.ForkJoinSupport;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Waiting;

/**
 * Stands for its namesake. While a task is queued, at least one worker is idle. The one that fell
 * idle last takes a task as soon as fewer than {@code parallelism} run, so it is also the spare for
 * a worker that blocks in a join.
 *
 * <p>A worker learns only what was published with its task, so tasks do not order one another.
 */
public class ForkJoinPool extends AbstractExecutorService {
  /** Has the name of its namesake, which is not that of a constant. */
  public static ForkJoinWorkerThreadFactory defaultForkJoinWorkerThreadFactory =
      new DefaultFactory();

  private static final int MOST_PARALLELISM = 0x7fff;

  /** Tasks in the common pool may wait for one another on a machine with this many cores. */
  private static final int LARGEST_MACHINE = 256;

  private static @Nullable ForkJoinPool common;
  private static int pools;

  final String name;
  final Thread.@Nullable UncaughtExceptionHandler handler;
  final WorkQueue forkedOutside;
  final List<ForkJoinWorkerThread> idle = new ArrayList<>();
  int queued;
  int made;
  boolean stopped;
  final int parallelism;
  private final boolean isCommon;
  private final boolean firstInFirstOut;
  private final @Nullable ForkJoinWorkerThreadFactory factory;
  private final WorkQueue submissions;
  private final List<ForkJoinWorkerThread> workers = new ArrayList<>();

  private int active;
  private long steals;
  private boolean shutdown;

  /** Stands for its namesake. */
  public interface ForkJoinWorkerThreadFactory {
    @Nullable ForkJoinWorkerThread newThread(ForkJoinPool pool);
  }

  /** Stands for its namesake. */
  public interface ManagedBlocker {
    boolean block() throws InterruptedException;

    boolean isReleasable();
  }

  public ForkJoinPool() {
    this(Runtime.getRuntime().availableProcessors());
  }

  public ForkJoinPool(int parallelism) {
    this(parallelism, defaultForkJoinWorkerThreadFactory, null, false);
  }

  public ForkJoinPool(
      int parallelism,
      ForkJoinWorkerThreadFactory factory,
      Thread.@Nullable UncaughtExceptionHandler handler,
      boolean asyncMode) {
    this("ForkJoinPool-" + ++pools, parallelism, requireNonNull(factory), handler, asyncMode);
  }

  /** Only the common pool has no factory. */
  @SuppressWarnings("this-escape") // The queues only keep the reference.
  private ForkJoinPool(
      String name,
      int parallelism,
      @Nullable ForkJoinWorkerThreadFactory factory,
      Thread.@Nullable UncaughtExceptionHandler handler,
      boolean asyncMode) {
    if (parallelism <= 0 || parallelism > MOST_PARALLELISM) {
      throw new IllegalArgumentException();
    }
    this.name = name;
    this.parallelism = parallelism;
    this.factory = factory;
    this.handler = handler;
    isCommon = factory == null;
    firstInFirstOut = asyncMode;
    submissions = new WorkQueue(this);
    forkedOutside = new WorkQueue(this);
  }

  public static ForkJoinPool commonPool() {
    if (common == null) {
      String name = "ForkJoinPool.commonPool";
      common = new ForkJoinPool(name, getCommonPoolParallelism(), null, null, false);
    }
    return common;
  }

  public static int getCommonPoolParallelism() {
    return Runtime.getRuntime().availableProcessors() - 1;
  }

  public static void managedBlock(ManagedBlocker blocker) throws InterruptedException {
    ForkJoinWorkerThread worker = ForkJoinWorkerThread.current();
    boolean released = blocker.isReleasable();
    try {
      if (worker != null) {
        worker.blocks = true;
      }
      while (!released) {
        released = blocker.block() || blocker.isReleasable();
      }
    } finally {
      if (worker != null) {
        worker.blocks = false;
      }
    }
  }

  public <T> @Nullable T invoke(ForkJoinTask<T> task) {
    accept(task, "invoke");
    return task.join();
  }

  public void execute(ForkJoinTask<?> task) {
    accept(task, "execute");
  }

  @Override
  public void execute(Runnable task) {
    execute(task instanceof ForkJoinTask<?> itself ? itself : new Command(requireNonNull(task)));
  }

  public <T> ForkJoinTask<T> submit(ForkJoinTask<T> task) {
    accept(task, "submit");
    return task;
  }

  @Override
  public <T> ForkJoinTask<T> submit(Callable<T> task) {
    return submit(ForkJoinTask.<T>adapt(task));
  }

  @Override
  public <T> ForkJoinTask<T> submit(Runnable task, @Nullable T result) {
    return submit(ForkJoinTask.adapt(task, result));
  }

  @Override
  public ForkJoinTask<?> submit(Runnable task) {
    return task instanceof ForkJoinTask<?> itself ? submit(itself) : submit(task, null);
  }

  /** Unlike that of other pools, it waits whatever interrupts arrive, and its caller helps. */
  @Override
  public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) {
    List<ForkJoinTask<T>> started = new ArrayList<>();
    for (Callable<T> task : ProgramCollections.<Callable<T>>copy(tasks)) {
      ForkJoinTask<T> adapted = ForkJoinTask.adapt(task);
      accept(adapted, "invokeAll");
      started.add(adapted);
    }
    for (ForkJoinTask<T> task : started) {
      task.quietlyJoin();
    }
    return new ArrayList<>(started);
  }

  @Override
  public void shutdown() {
    Steps.publish(this, "shutdown");
    shutdown = !isCommon;
  }

  @Override
  public List<Runnable> shutdownNow() {
    shutdown();
    stopped = shutdown;
    for (WorkQueue queue : stopped ? queuesWithTasks() : List.<WorkQueue>of()) {
      while (!queue.tasks.isEmpty()) {
        ForkJoinTask<?> task = queue.take(false);
        Steps.order(task, Access.UPDATE);
        task.abandon();
      }
    }
    for (ForkJoinWorkerThread worker : new ArrayList<>(workers)) {
      if (stopped && worker.busy) {
        FutureTask.interrupt(worker);
      }
    }
    return new ArrayList<>();
  }

  @Override
  public boolean isShutdown() {
    return Steps.show(learn("isShutdown").shutdown);
  }

  @Override
  public boolean isTerminated() {
    return Steps.show(learn("isTerminated").shutdown && workers.isEmpty());
  }

  public boolean isTerminating() {
    return Steps.show(learn("isTerminating").shutdown && !workers.isEmpty());
  }

  public boolean isQuiescent() {
    return Steps.show(learn("isQuiescent").active + queued == 0);
  }

  @Override
  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    if (isCommon) {
      awaitQuiescence(time, unit);
      return false;
    }
    return await(
        "awaitTermination", Steps.timeout(time, unit), () -> shutdown && workers.isEmpty());
  }

  @Override
  public void close() {
    if (!isCommon) {
      super.close();
    }
  }

  public boolean awaitQuiescence(long time, TimeUnit unit) {
    return quiesce(Steps.timeout(time, unit));
  }

  public int getParallelism() {
    return parallelism;
  }

  public boolean getAsyncMode() {
    return firstInFirstOut;
  }

  public ForkJoinWorkerThreadFactory getFactory() {
    return factory == null ? defaultForkJoinWorkerThreadFactory : factory;
  }

  public Thread.@Nullable UncaughtExceptionHandler getUncaughtExceptionHandler() {
    return handler;
  }

  /** Leaves out the idle workers that a real pool would not have started. */
  public int getPoolSize() {
    int size = learn("getPoolSize").workers.size();
    return Steps.show(Math.max(active, Math.min(size, parallelism)));
  }

  public int getActiveThreadCount() {
    return Steps.show(learn("getActiveThreadCount").active);
  }

  public int getRunningThreadCount() {
    return Steps.show(learn("getRunningThreadCount").running().getAsInt());
  }

  public long getStealCount() {
    return Steps.show(learn("getStealCount").steals);
  }

  public long getQueuedTaskCount() {
    return Steps.show(learn("getQueuedTaskCount").queued - fromOutside());
  }

  public int getQueuedSubmissionCount() {
    return Steps.show(learn("getQueuedSubmissionCount").fromOutside());
  }

  public boolean hasQueuedSubmissions() {
    return Steps.show(learn("hasQueuedSubmissions").fromOutside() > 0);
  }

  /** Waits until no other task is left, whatever interrupts arrive. */
  final boolean quiesce(long timeout) {
    ForkJoinWorkerThread caller = ForkJoinWorkerThread.current();
    int own = caller != null && caller.pool == this ? 1 : 0;
    boolean interrupted = false;
    active -= own;
    try {
      while (true) {
        try {
          return await("awaitQuiescence", timeout, () -> active + queued == 0);
        } catch (InterruptedException later) {
          interrupted = true;
        }
      }
    } finally {
      active += own;
      if (interrupted) {
        Steps.interrupt(Thread.currentThread());
      }
    }
  }

  final void keepOneIdle() {
    if (queued > 0 && idle.isEmpty()) {
      ForkJoinWorkerThread worker = getFactory().newThread(this);
      if (worker != null) {
        workers.add(worker);
        idle.add(0, worker);
        worker.start();
      }
    }
  }

  /** Waits for a worker's next task. Returns null when it is to end. */
  final @Nullable ForkJoinTask<?> nextTask(ForkJoinWorkerThread worker) {
    if (worker.busy) {
      release(worker);
      idle.add(worker);
    }
    IntSupplier running = running();
    BooleanSupplier hasTurn =
        () ->
            queued == 0
                ? shutdown && active == 0
                : idle.get(idle.size() - 1) == worker
                    && running.getAsInt()
                        < (isCommon && !submissions.tasks.isEmpty()
                            ? LARGEST_MACHINE
                            : parallelism);
    while (true) {
      try {
        Steps.readWhen(worker.queue, "", Waiting.TASK, Steps.UNTIMED, hasTurn);
        return queued == 0 ? null : handOut(worker, running.getAsInt() >= parallelism);
      } catch (InterruptedException meantForAnEarlierTask) {
        // It goes on waiting.
      }
    }
  }

  /** Takes a worker off the books. The tasks that it has forked pass to the others. */
  final void dismiss(ForkJoinWorkerThread worker) {
    release(worker);
    idle.removeIf(other -> other == worker);
    workers.removeIf(other -> other == worker);
    while (!worker.queue.tasks.isEmpty()) {
      forkedOutside.push(worker.queue.take(false));
    }
    keepOneIdle();
  }

  private void accept(ForkJoinTask<?> task, String method) {
    Steps.publish(this, method);
    Steps.order(requireNonNull(task), Access.RELEASE);
    WorkQueue own = WorkQueue.ofCaller();
    boolean inside = own.pool == this && ForkJoinTask.inForkJoinPool();
    if (stopped || (shutdown && !inside)) {
      throw new RejectedExecutionException();
    }
    task.submitted = true;
    (inside && !isCommon ? own : submissions).push(task);
  }

  private ForkJoinTask<?> handOut(ForkJoinWorkerThread worker, boolean onlySubmissions) {
    WorkQueue from = onlySubmissions ? submissions : worker.queue;
    if (from.tasks.isEmpty()) {
      List<WorkQueue> victims = queuesWithTasks();
      from = victims.get(Steps.choose(victims.size()));
    }
    ForkJoinTask<?> task = from.take(from == worker.queue && !firstInFirstOut);
    Steps.order(task, Access.ACQUIRE);
    steals += from == worker.queue ? 0 : 1;
    idle.remove(idle.size() - 1);
    worker.busy = true;
    active++;
    keepOneIdle();
    return task;
  }

  private void release(ForkJoinWorkerThread worker) {
    Steps.order(this, Access.RELEASE);
    active -= worker.busy ? 1 : 0;
    worker.busy = false;
  }

  private List<WorkQueue> queuesWithTasks() {
    List<WorkQueue> queues = new ArrayList<>(List.of(submissions, forkedOutside));
    workers.forEach(worker -> queues.add(worker.queue));
    queues.removeIf(queue -> queue.tasks.isEmpty());
    return queues;
  }

  /** Counts the workers that have a task and need no spare. The scheduler may ask it. */
  @SuppressWarnings("UnnecessaryLambda") // Only a lambda of the library may run in the scheduler.
  private IntSupplier running() {
    return () -> {
      int count = 0;
      for (ForkJoinWorkerThread worker : workers) {
        count += worker.busy && !worker.blocks && !ForkJoinSupport.isInManagedWait(worker) ? 1 : 0;
      }
      return count;
    };
  }

  private int fromOutside() {
    return submissions.tasks.size() + forkedOutside.tasks.size();
  }

  private ForkJoinPool learn(String method) {
    Steps.read(this, method);
    return this;
  }

  private boolean await(String method, long timeout, BooleanSupplier condition)
      throws InterruptedException {
    return Steps.readWhen(this, method, Waiting.COMPLETION, timeout, condition);
  }

  private static final class DefaultFactory implements ForkJoinWorkerThreadFactory {
    @Override
    public ForkJoinWorkerThread newThread(ForkJoinPool pool) {
      return new ForkJoinWorkerThread(pool);
    }
  }
}
