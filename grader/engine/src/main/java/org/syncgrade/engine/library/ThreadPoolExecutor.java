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
import org.syncgrade.engine.runtime.Waiting;

/** Stands for its namesake. Its queue has to be one of the library's. */
public class ThreadPoolExecutor extends AbstractExecutorService {
  final Channel<Runnable> queue;
  boolean shutdown;
  boolean stopped;
  int workers;
  private final int core;
  private final int most;
  private final long keepAlive;
  private final List<Thread> threads = new ArrayList<>();
  private ThreadFactory factory;
  private RejectedExecutionHandler handler;
  private boolean coreTimesOut;
  private int idle;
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
    this.factory = requireNonNull(factory);
    this.handler = requireNonNull(handler);
  }

  @Override
  public void execute(Runnable task) {
    requireNonNull(task);
    Steps.publish(queue, "execute");
    boolean room = queue instanceof SynchronousQueue ? queue.items.size() < idle : queue.hasRoom();
    if (!shutdown && workers < core) {
      addWorker(task);
    } else if (!shutdown && room) {
      enqueue(task);
    } else if (!shutdown && workers < most) {
      addWorker(task);
    } else {
      reject(task);
    }
  }

  @Override
  public void shutdown() {
    Steps.update(this, "shutdown");
    shutdown = true;
    onShutdown();
  }

  @Override
  public List<Runnable> shutdownNow() {
    Steps.update(this, "shutdownNow");
    shutdown = true;
    stopped = true;
    List<Runnable> rest = new ArrayList<>(queue.items);
    queue.items.clear();
    for (Thread thread : threads) {
      Steps.interrupt(thread);
    }
    return rest;
  }

  @Override
  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    long timeout = Steps.timeout(time, unit);
    return Steps.readWhen(
        this, "awaitTermination", Waiting.COMPLETION, timeout, () -> shutdown && workers == 0);
  }

  @Override
  public boolean isShutdown() {
    Steps.read(this, "isShutdown");
    return Steps.show(shutdown);
  }

  @Override
  public boolean isTerminated() {
    Steps.read(this, "isTerminated");
    return Steps.show(shutdown && workers == 0);
  }

  public int getPoolSize() {
    Steps.read(this, "getPoolSize");
    return Steps.show(workers);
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
    factory = requireNonNull(newFactory);
  }

  public void setRejectedExecutionHandler(RejectedExecutionHandler newHandler) {
    handler = requireNonNull(newHandler);
  }

  public void allowCoreThreadTimeOut(boolean allowed) {
    coreTimesOut = allowed;
  }

  protected void beforeExecute(Thread thread, Runnable task) {}

  protected void afterExecute(Runnable task, @Nullable Throwable thrown) {}

  void onShutdown() {}

  /** Tells whether a task that is first in the queue may run now, after waiting if it has to. */
  boolean isDue(Runnable task) {
    return true;
  }

  final void enqueue(Runnable task) {
    queue.items.add(task);
    if (workers < Math.max(1, core)) {
      addWorker(null);
    }
  }

  final void reject(Runnable task) {
    handler.rejectedExecution(task, this);
  }

  private void addWorker(@Nullable Runnable first) {
    largest = Math.max(largest, ++workers);
    active += first == null ? 0 : 1;
    Thread thread = factory.newThread(new Worker(first));
    threads.add(thread);
    thread.start();
  }

  /** Returns null when the worker has left the pool. */
  private @Nullable Runnable nextTask() {
    while (true) {
      boolean timedOut = false;
      idle++;
      try {
        long timeout = coreTimesOut || workers > core ? keepAlive : Steps.UNTIMED;
        timedOut =
            !Steps.readWhen(
                queue, "", Waiting.TASK, timeout, () -> shutdown || !queue.items.isEmpty());
      } catch (InterruptedException late) {
        continue; // It was meant for a task that is over.
      } finally {
        idle--;
      }
      Runnable task = queue.items.peek();
      if (task == null && (shutdown || (timedOut && (coreTimesOut || workers > core)))) {
        return null;
      }
      if (task != null && isDue(task)) {
        active++;
        return queue.items.remove();
      }
    }
  }

  private final class Worker implements Runnable {
    private @Nullable Runnable task;

    Worker(@Nullable Runnable first) {
      task = first;
    }

    @Override
    public void run() {
      boolean failed = true;
      try {
        for (task = task == null ? nextTask() : task; task != null; task = nextTask()) {
          perform(task);
        }
        failed = false;
      } finally {
        workers--;
        threads.remove(Thread.currentThread());
        if (failed && !stopped) {
          addWorker(null);
        }
      }
    }

    private void perform(Runnable next) {
      if (stopped) {
        Steps.interrupt(Thread.currentThread());
      }
      try {
        beforeExecute(Thread.currentThread(), next);
        try {
          next.run();
        } catch (RuntimeException | Error thrown) {
          afterExecute(next, thrown);
          throw thrown;
        }
        afterExecute(next, null);
      } finally {
        Steps.publish(ThreadPoolExecutor.this, "");
        Steps.worked();
        active--;
        completed++;
      }
    }
  }

  /** Stands for its namesake. */
  public static class AbortPolicy implements RejectedExecutionHandler {
    public AbortPolicy() {}

    @Override
    public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
      throw new RejectedExecutionException(executor.shutdown ? "shut down" : "no room");
    }
  }

  /** Stands for its namesake. */
  public static class CallerRunsPolicy implements RejectedExecutionHandler {
    public CallerRunsPolicy() {}

    @Override
    public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
      if (!executor.shutdown) {
        task.run();
      }
    }
  }

  /** Stands for its namesake. */
  public static class DiscardPolicy implements RejectedExecutionHandler {
    public DiscardPolicy() {}

    @Override
    public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {}
  }

  /** Stands for its namesake. */
  public static class DiscardOldestPolicy implements RejectedExecutionHandler {
    public DiscardOldestPolicy() {}

    @Override
    public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
      if (!executor.shutdown) {
        executor.queue.poll();
        executor.execute(task);
      }
    }
  }
}
