package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Stands for its namesake. */
public class ExecutorCompletionService<V> implements CompletionService<V> {
  private final Executor executor;
  private final Channel<Future<V>> finished = new LinkedBlockingQueue<>();

  public ExecutorCompletionService(Executor executor) {
    this.executor = requireNonNull(executor);
  }

  @Override
  public Future<V> submit(Callable<V> task) {
    FutureTask<V> future =
        new FutureTask<>(task) {
          @Override
          protected void done() {
            finished.add(this);
          }
        };
    executor.execute(future);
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
