package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for the executor that starts a thread for each task. */
final class ThreadPerTaskExecutor extends AbstractExecutorService {
  final List<Runner> running = new ArrayList<>();
  boolean shutdown;
  boolean stopped;
  private final ThreadFactory factory;

  ThreadPerTaskExecutor(ThreadFactory factory) {
    this.factory = requireNonNull(factory);
  }

  @Override
  public void execute(Runnable task) {
    Runner runner = new Runner(requireNonNull(task));
    // It learns nothing, so that tasks which have ended are not ordered before this one.
    Steps.publish(this, "execute");
    if (shutdown) {
      Steps.order(this, Access.ACQUIRE);
      throw new RejectedExecutionException("shut down");
    }
    running.add(runner);
    boolean started = false;
    try {
      Thread thread = factory.newThread(runner);
      if (thread == null) {
        throw new RejectedExecutionException("the factory gave no thread");
      }
      thread.start();
      started = true;
    } finally {
      if (!started) {
        running.remove(runner);
      }
    }
  }

  @Override
  public void shutdown() {
    Steps.publish(this, "shutdown");
    shutdown = true;
  }

  @Override
  public List<Runnable> shutdownNow() {
    Steps.publish(this, "shutdownNow");
    shutdown = true;
    stopped = true;
    for (Runner runner : new ArrayList<>(running)) {
      if (runner.thread != null) {
        FutureTask.interrupt(runner.thread);
      }
    }
    return List.of();
  }

  @Override
  public boolean isShutdown() {
    Steps.read(this, "isShutdown");
    return Steps.show(shutdown);
  }

  @Override
  public boolean isTerminated() {
    Steps.read(this, "isTerminated");
    return Steps.show(shutdown && running.isEmpty());
  }

  @Override
  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    return awaitEnd("awaitTermination", Steps.timeout(time, unit));
  }

  @Override
  boolean awaitClosing() throws InterruptedException {
    return awaitEnd("close", Steps.UNTIMED);
  }

  private boolean awaitEnd(String method, long timeout) throws InterruptedException {
    return Steps.readWhen(
        this, method, Waiting.COMPLETION, timeout, () -> shutdown && running.isEmpty());
  }

  final class Runner implements Runnable {
    /** Null until it runs. */
    @Nullable Thread thread;

    private final Runnable task;

    Runner(Runnable task) {
      this.task = task;
    }

    @Override
    public void run() {
      thread = Thread.currentThread();
      try {
        if (stopped) {
          Steps.order(ThreadPerTaskExecutor.this, Access.ACQUIRE);
          FutureTask.interrupt(thread);
        }
        task.run();
      } finally {
        Steps.publish(ThreadPerTaskExecutor.this, "");
        running.remove(this);
      }
    }
  }
}
