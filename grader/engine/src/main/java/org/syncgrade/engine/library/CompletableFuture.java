package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.library.Stage.Kind;
import org.syncgrade.engine.model.Steps;

/** Stands for the everyday methods of its namesake, and for {@code CompletionStage}. */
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
    return Stage.after(Kind.ANY, null, null, futures);
  }

  public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> function) {
    return Stage.after(Kind.APPLY, function, null, this);
  }

  public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function) {
    return thenApplyAsync(function, Stage.commonPool());
  }

  public <U> CompletableFuture<U> thenApplyAsync(
      Function<? super T, ? extends U> function, Executor executor) {
    return Stage.after(Kind.APPLY, function, requireNonNull(executor), this);
  }

  public CompletableFuture<Void> thenAccept(Consumer<? super T> action) {
    return Stage.after(Kind.ACCEPT, action, null, this);
  }

  public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action) {
    return thenAcceptAsync(action, Stage.commonPool());
  }

  public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action, Executor executor) {
    return Stage.after(Kind.ACCEPT, action, requireNonNull(executor), this);
  }

  public CompletableFuture<Void> thenRun(Runnable action) {
    return Stage.after(Kind.RUN, action, null, this);
  }

  public CompletableFuture<Void> thenRunAsync(Runnable action) {
    return thenRunAsync(action, Stage.commonPool());
  }

  public CompletableFuture<Void> thenRunAsync(Runnable action, Executor executor) {
    return Stage.after(Kind.RUN, action, requireNonNull(executor), this);
  }

  public <U> CompletableFuture<U> thenCompose(
      Function<? super T, ? extends CompletableFuture<U>> function) {
    return Stage.after(Kind.COMPOSE, function, null, this);
  }

  public <U, V> CompletableFuture<V> thenCombine(
      CompletableFuture<? extends U> other,
      BiFunction<? super T, ? super U, ? extends V> function) {
    return Stage.after(Kind.COMBINE, function, null, this, other);
  }

  public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> function) {
    return Stage.after(Kind.RECOVER, function, null, this);
  }

  public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> function) {
    return Stage.after(Kind.HANDLE, function, null, this);
  }

  public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
    return Stage.after(Kind.OBSERVE, action, null, this);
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
    Steps.read(this, "isCompletedExceptionally");
    Steps.outcomeSeen(this);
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
      dependents.remove(dependents.size() - 1).fireIfReady();
    }
    return true;
  }
}
