package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for its namesake. Its queue has to be one of the library's. */
public class ThreadPoolExecutor extends AbstractExecutorService {
  final Channel<Runnable> queue;
  boolean shutdown;
  final int core;
  private final int most;
  private final long keepAlive;
  final List<Worker> workers = new ArrayList<>();
  private ThreadFactory factory;
  private RejectedExecutionHandler handler;
  private boolean coreTimesOut;
  private boolean stopped;
  private boolean tidying;
  private boolean terminated;
  private int active;
  private int largest;
  private long completed;

  public ThreadPoolExecutor(
      int core, int most, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue) {
    this(core, most, keepAlive, unit, queue, new AbortPolicy());
  }

  public ThreadPoolExecutor(
      int core,
      int most,
      long keepAlive,
      TimeUnit unit,
      BlockingQueue<Runnable> queue,
      ThreadFactory factory) {
    this(core, most, keepAlive, unit, queue, factory, new AbortPolicy());
  }

  public ThreadPoolExecutor(
      int core,
      int most,
      long keepAlive,
      TimeUnit unit,
      BlockingQueue<Runnable> queue,
      RejectedExecutionHandler handler) {
    this(core, most, keepAlive, unit, queue, Executors.defaultThreadFactory(), handler);
  }

  public ThreadPoolExecutor(
      int core,
      int most,
      long keepAlive,
      TimeUnit unit,
      BlockingQueue<Runnable> queue,
      ThreadFactory factory,
      RejectedExecutionHandler handler) {
    if (core < 0 || most <= 0 || most < core || keepAlive < 0) {
      throw new IllegalArgumentException();
    }
    if (!(requireNonNull(queue) instanceof Channel)) {
      Steps.cannotFollow();
    }
    this.core = core;
    this.most = most;
    this.keepAlive = unit.toNanos(keepAlive);
    this.queue = (Channel<Runnable>) queue;
    this.queue.servesPool = true;
    this.factory = requireNonNull(factory);
    this.handler = requireNonNull(handler);
  }

  @Override
  public void execute(Runnable task) {
    requireNonNull(task);
    Steps.update(this, "execute");
    boolean accepted =
        (workers.size() < core && addWorker(task))
            || (!shutdown && enqueue(task))
            || (workers.size() < most && addWorker(task));
    if (!accepted) {
      reject(task);
    }
  }

  @Override
  public void shutdown() {
    Steps.update(this, "shutdown");
    shutdown = true;
    onShutdown();
    endIfDone();
  }

  @Override
  public List<Runnable> shutdownNow() {
    Steps.update(this, "shutdownNow");
    shutdown = true;
    stopped = true;
    interruptWorkers(true);
    queue.enter();
    List<Runnable> rest = new ArrayList<>();
    while (!queue.items.isEmpty()) {
      rest.add(queue.removeHead());
    }
    endIfDone();
    return rest;
  }

  @Override
  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    long timeout = Steps.timeout(time, unit);
    return timeout == 0
        ? isTerminated()
        : Steps.readWhen(this, "awaitTermination", Waiting.COMPLETION, timeout, () -> terminated);
  }

  @Override
  public boolean isShutdown() {
    Steps.read(this, "isShutdown");
    return Steps.show(shutdown);
  }

  @Override
  public boolean isTerminated() {
    Steps.read(this, "isTerminated");
    return Steps.show(terminated);
  }

  public boolean remove(Runnable task) {
    boolean removed = queue.remove(task);
    endIfDone();
    return removed;
  }

  public int prestartAllCoreThreads() {
    Steps.update(this, "prestartAllCoreThreads");
    int started = 0;
    while (workers.size() < core && addWorker(null)) {
      started++;
    }
    return started;
  }

  public int getPoolSize() {
    Steps.read(this, "getPoolSize");
    return Steps.show(workers.size());
  }

  public int getLargestPoolSize() {
    Steps.read(this, "getLargestPoolSize");
    return Steps.show(largest);
  }

  public int getActiveCount() {
    Steps.read(this, "getActiveCount");
    return Steps.show(active);
  }

  public long getCompletedTaskCount() {
    Steps.read(this, "getCompletedTaskCount");
    return Steps.show(completed);
  }

  public long getTaskCount() {
    Steps.read(this, "getTaskCount");
    return Steps.show(completed + active + queue.items.size());
  }

  public int getCorePoolSize() {
    return core;
  }

  public int getMaximumPoolSize() {
    return most;
  }

  public BlockingQueue<Runnable> getQueue() {
    return queue;
  }

  public void setThreadFactory(ThreadFactory newFactory) {
    Steps.publish(this, "");
    factory = requireNonNull(newFactory);
  }

  public void setRejectedExecutionHandler(RejectedExecutionHandler newHandler) {
    Steps.publish(this, "");
    handler = requireNonNull(newHandler);
  }

  public void allowCoreThreadTimeOut(boolean allowed) {
    if (allowed && keepAlive == 0) {
      throw new IllegalArgumentException("core threads need a time to keep alive");
    }
    Steps.update(this, "allowCoreThreadTimeOut");
    coreTimesOut = allowed;
    interruptWorkers(false);
  }

  protected void beforeExecute(Thread thread, Runnable task) {}

  protected void afterExecute(Runnable task, @Nullable Throwable thrown) {}

  protected void terminated() {}

  void onShutdown() {}

  @Override
  final boolean awaitClosing() throws InterruptedException {
    return Steps.overrides(this, "awaitTermination")
        ? super.awaitClosing()
        : Steps.readWhen(this, "close", Waiting.COMPLETION, Steps.UNTIMED, () -> terminated);
  }

  /** Offers a task to the queue. That takes a step of its own only if the program has a say. */
  final boolean enqueue(Runnable task) {
    queue.enter();
    if (!(Steps.overrides(queue, "offer") ? queue.offer(task) : queue.admit(task))) {
      return false;
    } else if (shutdown && remove(task)) {
      reject(task);
    } else if (workers.isEmpty()) {
      addWorker(null);
    }
    return true;
  }

  final void reject(Runnable task) {
    Steps.order(this, Access.ACQUIRE);
    handler.rejectedExecution(task, this);
  }

  /** Starts a thread, unless it is too late for one or the factory gives none. */
  final boolean addWorker(@Nullable Runnable first) {
    if (shutdown && (first != null || isDrained())) {
      return false;
    }
    Worker worker = new Worker(first);
    workers.add(worker);
    try {
      Thread thread = factory.newThread(worker);
      if (thread != null) {
        largest = Math.max(largest, workers.size());
        thread.start();
        worker.thread = thread;
      }
    } finally {
      if (worker.thread == null) {
        workers.remove(worker);
        endIfDone();
      }
    }
    return worker.thread != null;
  }

  private boolean isDrained() {
    return stopped || (shutdown && queue.items.isEmpty());
  }

  private void interruptWorkers(boolean busyToo) {
    for (Worker worker : new ArrayList<>(workers)) {
      if (worker.thread != null && (busyToo || worker.task == null)) {
        FutureTask.interrupt(worker.thread);
      }
    }
  }

  /** Once no task is left to start, sends the idle threads away. After the last, the pool ends. */
  private void endIfDone() {
    Steps.order(this, Access.UPDATE);
    if (isDrained() && !workers.isEmpty()) {
      interruptWorkers(false);
    } else if (isDrained() && !tidying) {
      tidying = true;
      try {
        terminated();
      } finally {
        if (Steps.overrides(this, "terminated")) {
          Steps.publish(this, "");
        }
        terminated = true;
      }
    }
  }

  /** Returns null when the thread is to leave the pool. */
  private @Nullable Runnable nextTask() {
    boolean timedOut = false;
    while (!isDrained()) {
      boolean timed = coreTimesOut || workers.size() > core;
      if (timed && timedOut && (workers.size() > 1 || queue.items.isEmpty())) {
        break;
      }
      try {
        Runnable task = timed ? queue.poll(keepAlive, TimeUnit.NANOSECONDS) : queue.take();
        if (task != null) {
          return task;
        }
        timedOut = true;
      } catch (InterruptedException lookAgain) {
        timedOut = false;
      }
    }
    return null;
  }

  final class Worker implements Runnable {
    @Nullable Thread thread;

    /** Null while it is idle. */
    @Nullable Runnable task;

    Worker(@Nullable Runnable first) {
      task = first;
    }

    @Override
    public void run() {
      thread = Thread.currentThread();
      boolean failed = true;
      try {
        for (task = task == null ? nextTask() : task; task != null; task = nextTask()) {
          perform(task);
        }
        failed = false;
      } finally {
        workers.remove(this);
        endIfDone();
        if (failed) {
          addWorker(null);
        }
      }
    }

    private void perform(Runnable next) {
      active++;
      Steps.order(ThreadPoolExecutor.this, Access.RELEASE);
      // An interrupt that was meant for an earlier task, or for an idle thread, ends here.
      Steps.takeInterrupt();
      if (stopped) {
        Steps.order(ThreadPoolExecutor.this, Access.ACQUIRE);
        Steps.interrupt(Thread.currentThread());
      }
      try {
        beforeExecute(Thread.currentThread(), next);
        try {
          next.run();
          afterExecute(next, null);
        } catch (RuntimeException | Error thrown) {
          afterExecute(next, thrown);
          throw thrown;
        }
      } finally {
        Steps.publish(ThreadPoolExecutor.this, "");
        Steps.worked();
        task = null;
        active--;
        completed++;
      }
    }
  }

  /** Stands for its namesake. */
  public static class AbortPolicy implements RejectedExecutionHandler {

    @Override
    public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
      throw new RejectedExecutionException(executor.shutdown ? "shut down" : "no room");
    }
  }

  /** Stands for its namesake. */
  public static class CallerRunsPolicy implements RejectedExecutionHandler {

    @Override
    public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
      if (!executor.shutdown) {
        task.run();
      }
    }
  }

  /** Stands for its namesake. */
  public static class DiscardPolicy implements RejectedExecutionHandler {

    @Override
    public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {}
  }

  /** Stands for its namesake. */
  public static class DiscardOldestPolicy implements RejectedExecutionHandler {

    @Override
    public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
      if (!executor.shutdown) {
        executor.queue.poll();
        executor.execute(task);
      }
    }
  }
}
