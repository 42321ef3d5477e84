package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.library.Stage.Kind;
import org.syncgrade.engine.model.Steps;

/**
 * Stands for the everyday methods of its namesake, and for {@code CompletionStage}. Each method
 * that adds a {@link Stage} only names it. Programs are compiled against the JDK, so the erased
 * types alone have to match.
 */
public class CompletableFuture<T> extends Outcome<T> {
  final List<Stage<?>> dependents = new ArrayList<>();

  public static <U> CompletableFuture<U> completedFuture(U value) {
    CompletableFuture<U> future = new CompletableFuture<>();
    future.done = true;
    future.value = value;
    return future;
  }

  public static <U> CompletableFuture<U> failedFuture(Throwable thrown) {
    CompletableFuture<U> future = new CompletableFuture<>();
    future.settle(null, requireNonNull(thrown));
    return future;
  }

  public static <U> CompletableFuture<U> completedStage(U value) {
    return completedFuture(value);
  }

  public static <U> CompletableFuture<U> failedStage(Throwable thrown) {
    return failedFuture(thrown);
  }

  public static <U> CompletableFuture<U> supplyAsync(Supplier<U> task) {
    return supplyAsync(task, Stage.commonPool());
  }

  public static <U> CompletableFuture<U> supplyAsync(Supplier<U> task, Executor executor) {
    return Stage.after(Kind.SUPPLY, task, requireNonNull(executor));
  }

  public static CompletableFuture<Void> runAsync(Runnable task) {
    return runAsync(task, Stage.commonPool());
  }

  public static CompletableFuture<Void> runAsync(Runnable task, Executor executor) {
    return Stage.after(Kind.RUN, task, requireNonNull(executor));
  }

  public static CompletableFuture<Void> allOf(CompletableFuture<?>... futures) {
    return Stage.after(Kind.ALL, null, null, futures);
  }

  public static CompletableFuture<Object> anyOf(CompletableFuture<?>... futures) {
    return Stage.afterEither(Kind.RELAY, null, null, futures);
  }

  public static Executor delayedExecutor(long delay, TimeUnit unit) {
    return delayedExecutor(delay, unit, Stage.commonPool());
  }

  public static Executor delayedExecutor(long delay, TimeUnit unit, Executor executor) {
    return Delayer.executor(unit.toNanos(delay), requireNonNull(executor));
  }

  public CompletableFuture<?> thenApply(Function<?, ?> code) {
    return Stage.after(Kind.APPLY, code, null, this);
  }

  public CompletableFuture<?> thenApplyAsync(Function<?, ?> code) {
    return Stage.after(Kind.APPLY, code, defaultExecutor(), this);
  }

  public CompletableFuture<?> thenApplyAsync(Function<?, ?> code, Executor pool) {
    return Stage.after(Kind.APPLY, code, requireNonNull(pool), this);
  }

  public CompletableFuture<?> thenAccept(Consumer<?> code) {
    return Stage.after(Kind.ACCEPT, code, null, this);
  }

  public CompletableFuture<?> thenAcceptAsync(Consumer<?> code) {
    return Stage.after(Kind.ACCEPT, code, defaultExecutor(), this);
  }

  public CompletableFuture<?> thenAcceptAsync(Consumer<?> code, Executor pool) {
    return Stage.after(Kind.ACCEPT, code, requireNonNull(pool), this);
  }

  public CompletableFuture<?> thenRun(Runnable code) {
    return Stage.after(Kind.RUN, code, null, this);
  }

  public CompletableFuture<?> thenRunAsync(Runnable code) {
    return Stage.after(Kind.RUN, code, defaultExecutor(), this);
  }

  public CompletableFuture<?> thenRunAsync(Runnable code, Executor pool) {
    return Stage.after(Kind.RUN, code, requireNonNull(pool), this);
  }

  public CompletableFuture<?> thenCompose(Function<?, ?> code) {
    return Stage.after(Kind.COMPOSE, code, null, this);
  }

  public CompletableFuture<?> thenComposeAsync(Function<?, ?> code) {
    return Stage.after(Kind.COMPOSE, code, defaultExecutor(), this);
  }

  public CompletableFuture<?> thenComposeAsync(Function<?, ?> code, Executor pool) {
    return Stage.after(Kind.COMPOSE, code, requireNonNull(pool), this);
  }

  public CompletableFuture<?> thenCombine(CompletableFuture<?> other, BiFunction<?, ?, ?> code) {
    return Stage.after(Kind.COMBINE, code, null, this, other);
  }

  public CompletableFuture<?> thenCombineAsync(
      CompletableFuture<?> other, BiFunction<?, ?, ?> code) {
    return Stage.after(Kind.COMBINE, code, defaultExecutor(), this, other);
  }

  public CompletableFuture<?> thenCombineAsync(
      CompletableFuture<?> other, BiFunction<?, ?, ?> code, Executor pool) {
    return Stage.after(Kind.COMBINE, code, requireNonNull(pool), this, other);
  }

  public CompletableFuture<?> thenAcceptBoth(CompletableFuture<?> other, BiConsumer<?, ?> code) {
    return Stage.after(Kind.ACCEPT_BOTH, code, null, this, other);
  }

  public CompletableFuture<?> thenAcceptBothAsync(
      CompletableFuture<?> other, BiConsumer<?, ?> code) {
    return Stage.after(Kind.ACCEPT_BOTH, code, defaultExecutor(), this, other);
  }

  public CompletableFuture<?> thenAcceptBothAsync(
      CompletableFuture<?> other, BiConsumer<?, ?> code, Executor pool) {
    return Stage.after(Kind.ACCEPT_BOTH, code, requireNonNull(pool), this, other);
  }

  public CompletableFuture<?> runAfterBoth(CompletableFuture<?> other, Runnable code) {
    return Stage.after(Kind.RUN, code, null, this, other);
  }

  public CompletableFuture<?> runAfterBothAsync(CompletableFuture<?> other, Runnable code) {
    return Stage.after(Kind.RUN, code, defaultExecutor(), this, other);
  }

  public CompletableFuture<?> runAfterBothAsync(
      CompletableFuture<?> other, Runnable code, Executor pool) {
    return Stage.after(Kind.RUN, code, requireNonNull(pool), this, other);
  }

  public CompletableFuture<?> applyToEither(CompletableFuture<?> other, Function<?, ?> code) {
    return Stage.afterEither(Kind.APPLY, code, null, this, other);
  }

  public CompletableFuture<?> applyToEitherAsync(CompletableFuture<?> other, Function<?, ?> code) {
    return Stage.afterEither(Kind.APPLY, code, defaultExecutor(), this, other);
  }

  public CompletableFuture<?> applyToEitherAsync(
      CompletableFuture<?> other, Function<?, ?> code, Executor pool) {
    return Stage.afterEither(Kind.APPLY, code, requireNonNull(pool), this, other);
  }

  public CompletableFuture<?> acceptEither(CompletableFuture<?> other, Consumer<?> code) {
    return Stage.afterEither(Kind.ACCEPT, code, null, this, other);
  }

  public CompletableFuture<?> acceptEitherAsync(CompletableFuture<?> other, Consumer<?> code) {
    return Stage.afterEither(Kind.ACCEPT, code, defaultExecutor(), this, other);
  }

  public CompletableFuture<?> acceptEitherAsync(
      CompletableFuture<?> other, Consumer<?> code, Executor pool) {
    return Stage.afterEither(Kind.ACCEPT, code, requireNonNull(pool), this, other);
  }

  public CompletableFuture<?> runAfterEither(CompletableFuture<?> other, Runnable code) {
    return Stage.afterEither(Kind.RUN, code, null, this, other);
  }

  public CompletableFuture<?> runAfterEitherAsync(CompletableFuture<?> other, Runnable code) {
    return Stage.afterEither(Kind.RUN, code, defaultExecutor(), this, other);
  }

  public CompletableFuture<?> runAfterEitherAsync(
      CompletableFuture<?> other, Runnable code, Executor pool) {
    return Stage.afterEither(Kind.RUN, code, requireNonNull(pool), this, other);
  }

  public CompletableFuture<?> exceptionally(Function<?, ?> code) {
    return Stage.after(Kind.RECOVER, code, null, this);
  }

  public CompletableFuture<?> exceptionallyAsync(Function<?, ?> code) {
    return Stage.after(Kind.RECOVER, code, defaultExecutor(), this);
  }

  public CompletableFuture<?> exceptionallyAsync(Function<?, ?> code, Executor pool) {
    return Stage.after(Kind.RECOVER, code, requireNonNull(pool), this);
  }

  public CompletableFuture<?> exceptionallyCompose(Function<?, ?> code) {
    return Stage.after(Kind.RECOVER_BY_STAGE, code, null, this);
  }

  public CompletableFuture<?> exceptionallyComposeAsync(Function<?, ?> code) {
    return Stage.after(Kind.RECOVER_BY_STAGE, code, defaultExecutor(), this);
  }

  public CompletableFuture<?> exceptionallyComposeAsync(Function<?, ?> code, Executor pool) {
    return Stage.after(Kind.RECOVER_BY_STAGE, code, requireNonNull(pool), this);
  }

  public CompletableFuture<?> handle(BiFunction<?, ?, ?> code) {
    return Stage.after(Kind.HANDLE, code, null, this);
  }

  public CompletableFuture<?> handleAsync(BiFunction<?, ?, ?> code) {
    return Stage.after(Kind.HANDLE, code, defaultExecutor(), this);
  }

  public CompletableFuture<?> handleAsync(BiFunction<?, ?, ?> code, Executor pool) {
    return Stage.after(Kind.HANDLE, code, requireNonNull(pool), this);
  }

  public CompletableFuture<?> whenComplete(BiConsumer<?, ?> code) {
    return Stage.after(Kind.OBSERVE, code, null, this);
  }

  public CompletableFuture<?> whenCompleteAsync(BiConsumer<?, ?> code) {
    return Stage.after(Kind.OBSERVE, code, defaultExecutor(), this);
  }

  public CompletableFuture<?> whenCompleteAsync(BiConsumer<?, ?> code, Executor pool) {
    return Stage.after(Kind.OBSERVE, code, requireNonNull(pool), this);
  }

  public CompletableFuture<T> copy() {
    return Stage.after(Kind.RELAY, null, null, this);
  }

  public CompletableFuture<T> toCompletableFuture() {
    return this;
  }

  public Executor defaultExecutor() {
    return Stage.commonPool();
  }

  public CompletableFuture<T> completeAsync(Supplier<? extends T> task) {
    return completeAsync(task, defaultExecutor());
  }

  public CompletableFuture<T> completeAsync(Supplier<? extends T> task, Executor executor) {
    return Stage.supply(this, task, requireNonNull(executor));
  }

  public CompletableFuture<T> orTimeout(long time, TimeUnit unit) {
    new Delayer(time, unit, this) {
      @Override
      void expire() {
        completeExceptionally(new TimeoutException());
      }
    }.start();
    return this;
  }

  public CompletableFuture<T> completeOnTimeout(T otherwise, long time, TimeUnit unit) {
    new Delayer(time, unit, this) {
      @Override
      void expire() {
        complete(otherwise);
      }
    }.start();
    return this;
  }

  public boolean complete(@Nullable T result) {
    Steps.update(this, "complete");
    return settle(Steps.showIfAny(result), null);
  }

  public boolean completeExceptionally(Throwable thrown) {
    Steps.update(this, "completeExceptionally");
    return settle(null, requireNonNull(thrown));
  }

  @Override
  public boolean cancel(boolean interrupt) {
    Steps.update(this, "cancel");
    return settle(null, new CancellationException()) || cancelled;
  }

  public boolean isCompletedExceptionally() {
    look("isCompletedExceptionally");
    return Steps.show(failure != null);
  }

  public @Nullable T join() {
    Steps.readOnce(this, "join", () -> done);
    return outcome();
  }

  public @Nullable T getNow(T otherwise) {
    Steps.read(this, "getNow");
    return done ? outcome() : otherwise;
  }

  @Override
  @Nullable Throwable cause() {
    return failure instanceof CompletionException && failure.getCause() != null
        ? failure.getCause()
        : failure;
  }

  /** Ends with what a stage returned or threw. */
  final void finish(@Nullable T result, @Nullable Throwable thrown) {
    Steps.update(this, "");
    if (thrown != null && !done) {
      Steps.taskFailed(this, Objects.requireNonNullElse(wrapped(thrown).getCause(), thrown));
    }
    settle(result, thrown == null ? null : wrapped(thrown));
  }

  static CompletionException wrapped(Throwable thrown) {
    return thrown instanceof CompletionException passed ? passed : new CompletionException(thrown);
  }

  private @Nullable T outcome() {
    Steps.outcomeSeen(this);
    if (failure instanceof CancellationException cancellation) {
      throw cancellation;
    } else if (failure != null) {
      throw wrapped(failure);
    }
    return Steps.showIfAny(value);
  }

  private boolean settle(@Nullable T result, @Nullable Throwable thrown) {
    if (done) {
      return false;
    }
    done = true;
    value = result;
    failure = thrown;
    cancelled = thrown instanceof CancellationException;
    while (!dependents.isEmpty()) {
      dependents.remove(dependents.size() - 1).sourceDone(this);
    }
    return true;
  }
}
