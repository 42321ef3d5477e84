package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Waiting;

/** Stands for its namesake. */
public abstract class AbstractExecutorService implements ExecutorService {

  protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
    return new FutureTask<>(task);
  }

  protected <T> RunnableFuture<T> newTaskFor(Runnable task, @Nullable T result) {
    return new FutureTask<>(task, result);
  }

  @Override
  public <T> Future<T> submit(Callable<T> task) {
    return launch(newTaskFor(requireNonNull(task)));
  }

  @Override
  public <T> Future<T> submit(Runnable task, @Nullable T result) {
    return launch(newTaskFor(requireNonNull(task), result));
  }

  @Override
  public Future<?> submit(Runnable task) {
    return launch(newTaskFor(requireNonNull(task), null));
  }

  @Override
  public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks)
      throws InterruptedException {
    return runAll(tasks, Steps.UNTIMED);
  }

  @Override
  public <T> List<Future<T>> invokeAll(
      Collection<? extends Callable<T>> tasks, long time, TimeUnit unit)
      throws InterruptedException {
    return runAll(tasks, Steps.timeout(time, unit));
  }

  @Override
  public <T> @Nullable T invokeAny(Collection<? extends Callable<T>> tasks)
      throws InterruptedException, ExecutionException {
    return requireNonNull(firstToSucceed(tasks, Steps.UNTIMED)).get();
  }

  @Override
  public <T> @Nullable T invokeAny(
      Collection<? extends Callable<T>> tasks, long time, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    Future<T> first = firstToSucceed(tasks, Steps.timeout(time, unit));
    if (first == null) {
      throw new TimeoutException();
    }
    return first.get();
  }

  /** Is what try-with-resources calls, from Java 19 on. An interrupt stops the tasks. */
  public void close() {
    if (isTerminated()) {
      return;
    }
    shutdown();
    boolean interrupted = false;
    for (boolean ended = false; !ended; ) {
      try {
        ended = awaitClosing();
      } catch (InterruptedException e) {
        if (!interrupted) {
          shutdownNow();
        }
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits on behalf of {@link #close}, and tells whether it has terminated. */
  boolean awaitClosing() throws InterruptedException {
    return awaitTermination(1, TimeUnit.DAYS);
  }

  private <T> Future<T> launch(RunnableFuture<T> future) {
    execute(future);
    return future;
  }

  private <T> List<Future<T>> runAll(Collection<? extends Callable<T>> tasks, long timeout)
      throws InterruptedException {
    List<FutureTask<T>> futures = new ArrayList<>();
    try {
      start(tasks, futures);
      BooleanSupplier allDone = () -> futures.stream().allMatch(future -> future.done);
      Steps.readWhen(this, "invokeAll", Waiting.COMPLETION, timeout, allDone);
    } finally {
      cancelAll(futures);
    }
    return new ArrayList<>(futures);
  }

  /** Returns a task that succeeded, else one that failed if all did, else null. */
  private <T> @Nullable Future<T> firstToSucceed(
      Collection<? extends Callable<T>> tasks, long timeout) throws InterruptedException {
    if (tasks.isEmpty()) {
      throw new IllegalArgumentException();
    }
    List<FutureTask<T>> futures = new ArrayList<>();
    Supplier<@Nullable Future<T>> best =
        () -> {
          for (FutureTask<T> future : futures) {
            if (future.done && future.failure == null && !future.cancelled) {
              return future;
            }
          }
          return futures.stream().allMatch(future -> future.done) ? futures.get(0) : null;
        };
    try {
      start(tasks, futures);
      Steps.readWhen(this, "invokeAny", Waiting.COMPLETION, timeout, () -> best.get() != null);
      return best.get();
    } finally {
      cancelAll(futures);
      for (FutureTask<T> future : futures) {
        Steps.outcomeSeen(future);
      }
    }
  }

  private <T> void start(Collection<? extends Callable<T>> tasks, List<FutureTask<T>> started) {
    for (Callable<T> task : ProgramCollections.<Callable<T>>copy(tasks)) {
      if (newTaskFor(requireNonNull(task)) instanceof FutureTask<T> future) {
        started.add(future);
        execute(future);
      } else {
        Steps.cannotFollow();
      }
    }
  }

  private static <T> void cancelAll(List<FutureTask<T>> futures) {
    for (FutureTask<T> future : futures) {
      if (future.done) {
        Steps.read(future, "");
      } else {
        future.cancel(true);
      }
    }
  }
}
