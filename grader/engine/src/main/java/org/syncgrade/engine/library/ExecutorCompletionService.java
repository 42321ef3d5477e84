package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Stands for its namesake. */
public class ExecutorCompletionService<V> implements CompletionService<V> {
  private final Executor executor;
  private final BlockingQueue<Future<V>> finished;

  public ExecutorCompletionService(Executor executor) {
    this(executor, new LinkedBlockingQueue<>());
  }

  public ExecutorCompletionService(Executor executor, BlockingQueue<Future<V>> finished) {
    this.executor = requireNonNull(executor);
    this.finished = requireNonNull(finished);
  }

  @Override
  public Future<V> submit(Callable<V> task) {
    RunnableFuture<V> future =
        executor instanceof AbstractExecutorService service
            ? service.newTaskFor(task)
            : new FutureTask<>(task);
    executor.execute(
        new FutureTask<V>(future, null) {
          @Override
          protected void done() {
            finished.add(future);
          }
        });
    return future;
  }

  @Override
  public Future<V> submit(Runnable task, V result) {
    return submit(Executors.callable(task, result));
  }

  @Override
  public Future<V> take() throws InterruptedException {
    return finished.take();
  }

  @Override
  public @Nullable Future<V> poll() {
    return finished.poll();
  }

  @Override
  public @Nullable Future<V> poll(long time, TimeUnit unit) throws InterruptedException {
    return finished.poll(time, unit);
  }
}
