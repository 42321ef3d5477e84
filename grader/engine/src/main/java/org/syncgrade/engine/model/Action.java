package org.syncgrade.engine.model;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/**
 * One step, which may have to wait for a condition. What the thread does after it is atomic with
 * it, so a model takes the step and then has its effect.
 */
final class Action extends Blocking {
  /** Null for a step that gets no line in a trace. */
  private @Nullable EventKind kind;

  private final String method;
  private final @Nullable BooleanSupplier condition;
  private Waiting waiting = Waiting.SIGNAL;
  private InterruptCheck check = InterruptCheck.NEVER;
  private Supplier<@Nullable ModelThread> awaited = () -> null;
  private Predicate<ModelThread> prompt = thread -> false;
  private @Nullable Object shown;

  Action(
      @Nullable EventKind kind,
      String method,
      @Nullable Object target,
      Access access,
      @Nullable BooleanSupplier condition) {
    super(target, access, condition == null);
    this.kind = kind;
    this.method = method;
    this.condition = condition;
  }

  static Action of(@Nullable EventKind kind, @Nullable Object target, Access access) {
    return new Action(kind, "", target, access, null);
  }

  /** Returns the step of a call. One without a name gets no line in a trace. */
  static Action call(
      String method, @Nullable Object target, Access access, @Nullable BooleanSupplier condition) {
    return new Action(
        method.isEmpty() ? null : EventKind.LIBRARY, method, target, access, condition);
  }

  /** Takes the step of a call whose answer is to be shown, as {@link #await} does. */
  static boolean query(String method, Object target) {
    return new Action(EventKind.QUERY, method, target, Access.ACQUIRE, null).await();
  }

  /** Yields, and then answers a call. The answer has no effect, as it may be asked for twice. */
  static <T> T ask(String method, Object target, Supplier<T> answer) {
    query(method, target);
    return Steps.show(answer.get());
  }

  Action waiting(Waiting reason, InterruptCheck when, long timeout) {
    waiting = reason;
    check = when;
    limitTo(timeout);
    return this;
  }

  Action dependingOn(Supplier<@Nullable ModelThread> thread) {
    awaited = thread;
    return this;
  }

  /** Lets it happen without a choice, where no other thread could tell. */
  Action promptIf(Predicate<ModelThread> unseen) {
    prompt = unseen;
    return this;
  }

  void show(@Nullable Object value) {
    shown = value;
  }

  @Override
  boolean isReady(ModelThread thread) {
    return holds() || (thread.interrupted && check != InterruptCheck.NEVER);
  }

  @Override
  public int ways(ModelThread thread) {
    return check == InterruptCheck.EITHER && thread.interrupted && holds() ? 2 : super.ways(thread);
  }

  @Override
  public @Nullable ModelThread blocker(ModelThread thread) {
    return deadline == null && !isReady(thread) ? awaited.get() : null;
  }

  @Override
  public boolean isPrompt(ModelThread thread) {
    return prompt.test(thread);
  }

  @Override
  public Waiting waiting() {
    return waiting;
  }

  @Override
  public @Nullable Operation perform(ModelThread thread, int way) {
    boolean holds = holds();
    boolean overlooks = holds && (check == InterruptCheck.WHEN_WAITING || way == 1);
    if (thread.interrupted && check != InterruptCheck.NEVER && !overlooks) {
      thread.interrupted = false;
      thread.fail(new InterruptedException());
      kind = kind == null ? null : EventKind.INTERRUPTED;
    } else if (holds) {
      thread.answer(true);
    } else if (timesOut(thread) && kind != null) {
      kind = EventKind.TIMEOUT;
    }
    return null;
  }

  @Override
  public @Nullable Event describe(Function<Object, String> names) {
    if (kind == null || target() == null) {
      return kind == null ? null : kind.of();
    }
    String name = target() instanceof Class<?> type ? type.getSimpleName() : names.apply(target());
    String value = shown == null ? "null" : names.apply(shown);
    return switch (kind) {
      case QUERY -> kind.of(name, method, value);
      case LIBRARY ->
          shown == null ? kind.of(name, method) : EventKind.LIBRARY_VALUE.of(name, method, value);
      default -> kind.of(name);
    };
  }

  private boolean holds() {
    return condition == null || condition.getAsBoolean();
  }
}
