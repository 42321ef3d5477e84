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
    ACCEPT_BOTH,
    COMPOSE,
    RECOVER,
    RECOVER_BY_STAGE,
    HANDLE,
    OBSERVE,
    /** Takes over the outcome of its source. */
    RELAY,
    ALL
  }

  private final Kind kind;
  private final @Nullable Object function;
  private final @Nullable Executor executor;
  private List<CompletableFuture<?>> sources;
  private final CompletableFuture<R> result;

  /** Whether one source is enough. */
  private boolean either;

  private boolean fired;

  private Stage(
      Kind kind,
      @Nullable Object function,
      @Nullable Executor executor,
      List<CompletableFuture<?>> sources,
      CompletableFuture<R> result) {
    this.kind = kind;
    this.function = kind == Kind.RELAY || kind == Kind.ALL ? null : requireNonNull(function);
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
    return new Stage<R>(kind, function, executor, List.of(sources), new CompletableFuture<>())
        .attach();
  }

  /** Does the same for a stage that takes the first source that is done. */
  static <R> CompletableFuture<R> afterEither(
      Kind kind,
      @Nullable Object function,
      @Nullable Executor executor,
      CompletableFuture<?>... sources) {
    Stage<R> stage =
        new Stage<>(kind, function, executor, List.of(sources), new CompletableFuture<>());
    stage.either = true;
    return stage.attach();
  }

  /** Has an executor complete a future that exists already. */
  static <R> CompletableFuture<R> supply(
      CompletableFuture<R> result, Supplier<?> task, Executor executor) {
    return new Stage<>(Kind.SUPPLY, task, executor, List.of(), result).attach();
  }

  static Executor commonPool() {
    return ForkJoinPool.commonPool();
  }

  /** Learns that a source is done. */
  void sourceDone(CompletableFuture<?> source) {
    if (either) {
      // The program means to do without the others, so their failures are no faults.
      Steps.outcomeSeen(source);
    }
    fireIfReady();
  }

  private void fireIfReady() {
    int done = 0;
    for (CompletableFuture<?> source : sources) {
      done += source.done ? 1 : 0;
    }
    if (fired || done < (either ? 1 : sources.size())) {
      return;
    }
    fired = true;
    if (executor == null || needsNoTask()) {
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
  // The public methods tie each function to its futures' types, and a relay has this one's future.
  @SuppressWarnings({"unchecked", "FutureReturnValueIgnored"})
  public void run() {
    List<CompletableFuture<?>> inputs = inputs();
    for (CompletableFuture<?> source : inputs) {
      Steps.order(source, Access.ACQUIRE);
      Steps.outcomeSeen(source);
    }
    Throwable failure = failure();
    // The function of a stage that has been cancelled or completed is not called.
    if (result.done) {
      return;
    }
    Object value;
    try {
      value = compute(inputs.isEmpty() ? null : inputs.get(0).value, failure);
    } catch (Throwable thrown) {
      result.finish(null, kind == Kind.OBSERVE && failure != null ? failure : thrown);
      return;
    }
    if (kind != Kind.COMPOSE && (kind != Kind.RECOVER_BY_STAGE || failure == null)) {
      result.finish((R) value, null);
    } else if (value instanceof CompletableFuture<?> inner) {
      new Stage<>(Kind.RELAY, null, null, List.of(inner), result).attach();
    } else {
      result.finish(null, new NullPointerException("the function returned no stage"));
    }
  }

  /** Returns the sources whose outcomes count. */
  private List<CompletableFuture<?>> inputs() {
    for (int i = 0; either && i < sources.size(); i++) {
      if (sources.get(i).done) {
        return List.of(sources.get(i));
      }
    }
    return sources;
  }

  private @Nullable Throwable failure() {
    for (CompletableFuture<?> source : inputs()) {
      if (source.failure != null) {
        return source.failure;
      }
    }
    return null;
  }

  /** Tells whether it only passes an outcome on, for which its executor is not asked. */
  private boolean needsNoTask() {
    if (kind == Kind.HANDLE || kind == Kind.OBSERVE || kind == Kind.RECOVER) {
      return false;
    }
    return kind == Kind.RECOVER_BY_STAGE ? failure() == null : failure() != null;
  }

  private CompletableFuture<R> attach() {
    for (CompletableFuture<?> source : sources) {
      Steps.update(source, "");
      if (!source.done) {
        source.dependents.add(this);
      } else if (either) {
        Steps.outcomeSeen(source);
      }
    }
    // One that is done already stays the first, however late the executor runs the stage.
    sources = inputs();
    fireIfReady();
    return result;
  }

  // The public methods tie each function to its futures' types, and to the kinds that have one.
  @SuppressWarnings({"unchecked", "NullAway"})
  private @Nullable Object compute(@Nullable Object value, @Nullable Throwable failure) {
    if (kind == Kind.OBSERVE) {
      ((BiConsumer<Object, Throwable>) function).accept(value, failure);
    } else if (kind == Kind.HANDLE) {
      return ((BiFunction<Object, Throwable, ?>) function).apply(value, failure);
    } else if (kind == Kind.RECOVER || kind == Kind.RECOVER_BY_STAGE) {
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
    } else if (kind == Kind.ACCEPT_BOTH) {
      ((BiConsumer<Object, Object>) function).accept(value, sources.get(1).value);
    } else if (kind == Kind.COMBINE) {
      return ((BiFunction<Object, Object, ?>) function).apply(value, sources.get(1).value);
    }
    return kind == Kind.RELAY || kind == Kind.OBSERVE ? value : null;
  }
}
