package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** A step that waits until a condition holds. What follows it, up to the next step, is atomic. */
final class Guarded extends Operation {
  private final Object target;
  private final String method;

  private final Waiting waiting;
  private final BooleanSupplier condition;
  private final boolean interruptible;
  private final @Nullable Deadline deadline;
  private InterruptCheck check;
  private @Nullable ModelThread awaited;
  private EventKind outcome = EventKind.LIBRARY;
  private @Nullable Object shown;

  Guarded(
      Object target,
      String method,
      Access access,
      Waiting waiting,
      BooleanSupplier condition,
      boolean interruptible,
      @Nullable Deadline deadline) {
    super(target, access);
    this.target = target;
    this.method = method;

    this.waiting = waiting;
    this.condition = condition;
    this.interruptible = interruptible;
    this.deadline = deadline;
    // As in the JDK, joining a thread or a task that is done ignores the interrupt flag.
    check = waiting == Waiting.COMPLETION ? InterruptCheck.WHEN_WAITING : InterruptCheck.FIRST;
  }

  /** Yields, and tells whether the condition came to hold before the deadline. */
  boolean await() {
    return Boolean.TRUE.equals(ModelThread.current().await(this));
  }

  Guarded dependingOn(@Nullable ModelThread javaThread) {
    awaited = javaThread;
    return this;
  }

  Guarded checking(InterruptCheck when) {
    check = when;
    return this;
  }

  void show(@Nullable Object value) {
    shown = value;
  }

  @Override
  public int ways(ModelThread thread) {
    if (check == InterruptCheck.EITHER && thread.interrupted && condition.getAsBoolean()) {
      return 2;
    }
    return isReady(thread) || (deadline != null && deadline.mayExpire()) ? 1 : 0;
  }

  @Override
  public @Nullable Deadline deadline(ModelThread thread) {
    return deadline == null || isReady(thread) ? null : deadline;
  }

  @Override
  public @Nullable ModelThread blocker(ModelThread thread) {
    return deadline == null && !isReady(thread) ? awaited : null;
  }

  /** Printing a queue calls it from the JDK, which is not worth a stack for every thread. */
  @Override
  public boolean isPrompt(ModelThread thread) {
    boolean prompt =
        access() == Access.ACQUIRE
            && !interruptible
            && thread.isUnderForeignFrame()
            && isReady(thread);
    if (prompt) {
      thread.execution().cutOff(CutOff.CALLBACK);
    }
    return prompt;
  }

  @Override
  public Waiting waiting() {
    return waiting;
  }

  @Override
  public @Nullable Operation perform(ModelThread thread, int way) {
    boolean holds = condition.getAsBoolean();
    boolean overlooks = holds && (check == InterruptCheck.WHEN_WAITING || way == 1);
    if (interruptible && thread.interrupted && !overlooks) {
      thread.interrupted = false;
      thread.fail(new InterruptedException());
      outcome = EventKind.INTERRUPTED;
    } else if (holds) {
      thread.answer(true);
    } else {
      requireNonNull(deadline).expire(thread);
      outcome = EventKind.TIMEOUT;
    }
    return null;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    if (deadline != null) {
      deadline.addTo(fingerprint);
    }
  }

  @Override
  public @Nullable Event describe(Function<Object, String> names) {
    if (method.isEmpty()) {
      return null;
    }
    if (outcome != EventKind.LIBRARY) {
      return outcome.of(names.apply(target));
    }
    return shown == null
        ? outcome.of(names.apply(target), method)
        : EventKind.LIBRARY_VALUE.of(names.apply(target), method, names.apply(shown));
  }

  private boolean isReady(ModelThread thread) {
    return condition.getAsBoolean() || (interruptible && thread.interrupted);
  }
}
