package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** An operation that never blocks, and is done in one step. */
final class Action extends Operation {
  private final EventKind kind;
  private final String method;
  private final Object target;

  private final Function<ModelThread, @Nullable Object> effect;
  private @Nullable Object result;

  private Action(
      EventKind kind,
      String method,
      Object target,
      Access access,
      Function<ModelThread, @Nullable Object> effect) {
    super(target, access, true);
    this.kind = kind;
    this.method = method;
    this.target = target;
    this.effect = effect;
  }

  /** Yields, and then has an effect. */
  static void run(EventKind kind, Object target, Access access, Consumer<ModelThread> effect) {
    Function<ModelThread, @Nullable Object> withoutResult =
        thread -> {
          effect.accept(thread);
          return null;
        };
    ModelThread.current().await(new Action(kind, "", target, access, withoutResult));
  }

  /** Yields, and then answers a call of {@code method}. */
  static @Nullable Object ask(
      String method, Object target, Access access, Function<ModelThread, @Nullable Object> answer) {
    return ModelThread.current().await(new Action(EventKind.QUERY, method, target, access, answer));
  }

  static boolean test(String method, Object target, Predicate<ModelThread> answer) {
    return Boolean.TRUE.equals(ask(method, target, Access.ACQUIRE, answer::test));
  }

  static int count(
      String method, Object target, java.util.function.ToIntFunction<ModelThread> answer) {
    return ask(method, target, Access.ACQUIRE, answer::applyAsInt) instanceof Integer n ? n : 0;
  }

  /** Answers with threads, in an order that does not depend on the way to this state. */
  static Collection<Thread> threads(
      String method, Object target, Function<ModelThread, Stream<ModelThread>> answer) {
    Jvm jvm = Jvm.current();
    Function<ModelThread, @Nullable Object> listed =
        asker ->
            answer
                .apply(asker)
                .sorted(Comparator.comparingInt(ModelThread::index))
                .map(jvm::javaThread)
                .toList();
    List<Thread> threads = new ArrayList<>();
    if (ask(method, target, Access.ACQUIRE, listed) instanceof List<?> all) {
      all.forEach(thread -> threads.add((Thread) thread));
    }
    return threads;
  }

  @Override
  public @Nullable Operation perform(ModelThread thread, int way) {
    result = effect.apply(thread);
    thread.answer(result);
    return null;
  }

  @Override
  public Event describe(Function<Object, String> names) {
    String name = names.apply(target);
    return kind == EventKind.QUERY
        ? kind.of(name, method, result == null ? "null" : names.apply(result))
        : kind.of(name);
  }
}
