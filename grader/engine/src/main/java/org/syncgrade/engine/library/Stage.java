package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Steps;
import org.syncgrade.engine.runtime.Access;

/** What a {@link CompletableFuture} does once the futures that it depends on are done. */
final class Stage<R> implements Runnable {
  /** The function's type, and when it is called. */
  enum Kind {
    SUPPLY,
    RUN,
    APPLY,
    ACCEPT,
    COMBINE,
    COMPOSE,
    RECOVER,
    HANDLE,
    OBSERVE,
    /** Takes over the outcome of the first source that is done. */
    ANY,
    ALL
  }

  private static int threads;

  private final Kind kind;
  private final @Nullable Object function;
  private final @Nullable Executor executor;
  private final List<CompletableFuture<?>> sources;
  private final CompletableFuture<R> result;
  private boolean fired;

  private Stage(
      Kind kind,
      @Nullable Object function,
      @Nullable Executor executor,
      List<CompletableFuture<?>> sources,
      CompletableFuture<R> result) {
    this.kind = kind;
    this.function = function;
    this.executor = executor;
    this.sources = sources;
    this.result = result;
  }

  /** Returns the future of a stage. Without an executor, whoever completes a source runs it. */
  static <R> CompletableFuture<R> after(
      Kind kind,
      @Nullable Object function,
      @Nullable Executor executor,
      CompletableFuture<?>... sources) {
    if (kind != Kind.ANY && kind != Kind.ALL) {
      requireNonNull(function);
    }
    CompletableFuture<R> result = new CompletableFuture<>();
    new Stage<>(kind, function, executor, List.of(sources), result).attach();
    return result;
  }

  /** Stands for the common pool: a daemon for each task, as on a machine with two cores. */
  static Executor commonPool() {
    return new Executor() {
      @Override
      public void execute(Runnable task) {
        Thread thread = new Thread(task, "ForkJoinPool.commonPool-worker-" + ++threads);
        thread.setDaemon(true);
        thread.start();
      }
    };
  }

  void fireIfReady() {
    int done = 0;
    for (CompletableFuture<?> source : sources) {
      done += source.done ? 1 : 0;
    }
    if (fired || done < (kind == Kind.ANY ? 1 : sources.size())) {
      return;
    }
    fired = true;
    // A failure is passed on without a task, as no stage that has an executor handles it.
    if (executor == null || (!sources.isEmpty() && sources.get(0).failure != null)) {
      run();
    } else if (sources.isEmpty()) {
      executor.execute(this);
    } else if (!result.done) {
      try {
        executor.execute(this);
      } catch (RuntimeException rejected) {
        result.finish(null, rejected);
      }
    }
  }

  @Override
  @SuppressWarnings("unchecked") // The public methods tie each function to its futures' types.
  public void run() {
    CompletableFuture<?> first = null;
    Throwable failure = null;
    for (CompletableFuture<?> source : sources) {
      if (source.done) {
        Steps.order(source, Access.ACQUIRE);
        Steps.outcomeSeen(source);
        first = first == null ? source : first;
        failure =
            failure == null && (kind != Kind.ANY || source == first) ? source.failure : failure;
      }
    }
    // The function of a stage that has been cancelled or completed is not called.
    if (result.done) {
      return;
    }
    Object value;
    try {
      value = compute(first == null ? null : first.value, failure);
    } catch (Throwable thrown) {
      result.finish(null, kind == Kind.OBSERVE && failure != null ? failure : thrown);
      return;
    }
    if (kind != Kind.COMPOSE) {
      result.finish((R) value, null);
    } else if (value instanceof CompletableFuture<?> inner) {
      new Stage<>(Kind.ANY, null, null, List.of(inner), result).attach();
    } else {
      result.finish(null, new NullPointerException("the function returned no stage"));
    }
  }

  private void attach() {
    for (CompletableFuture<?> source : sources) {
      Steps.update(source, "");
      if (!source.done) {
        source.dependents.add(this);
      }
    }
    fireIfReady();
  }

  // The public methods tie each function to its futures' types, and to the kinds that have one.
  @SuppressWarnings({"unchecked", "NullAway"})
  private @Nullable Object compute(@Nullable Object value, @Nullable Throwable failure) {
    if (kind == Kind.OBSERVE) {
      ((BiConsumer<Object, Throwable>) function).accept(value, failure);
    } else if (kind == Kind.HANDLE) {
      return ((BiFunction<Object, Throwable, ?>) function).apply(value, failure);
    } else if (kind == Kind.RECOVER) {
      return failure == null ? value : ((Function<Throwable, ?>) function).apply(failure);
    }
    if (failure != null) {
      throw CompletableFuture.wrapped(failure);
    } else if (kind == Kind.SUPPLY) {
      return ((Supplier<?>) function).get();
    } else if (kind == Kind.RUN) {
      ((Runnable) function).run();
    } else if (kind == Kind.ACCEPT) {
      ((Consumer<Object>) function).accept(value);
    } else if (kind == Kind.APPLY || kind == Kind.COMPOSE) {
      return ((Function<Object, ?>) function).apply(value);
    } else if (kind == Kind.COMBINE) {
      return ((BiFunction<Object, Object, ?>) function).apply(value, sources.get(1).value);
    }
    return kind == Kind.ANY || kind == Kind.OBSERVE ? value : null;
  }
}
