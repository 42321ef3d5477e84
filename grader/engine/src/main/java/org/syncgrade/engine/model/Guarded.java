package org.syncgrade.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.runtime.Waiting;
import org.syncgrade.engine.trace.Message;

/** A step that waits until a condition holds. What follows it, up to the next step, is atomic. */
final class Guarded extends Operation {
  private final Object target;
  private final String method;

  private final Waiting waiting;
  private final BooleanSupplier condition;
  private final boolean interruptible;
  private final @Nullable Deadline deadline;
  private InterruptCheck check;
  private @Nullable Strand awaited;
  private String outcome = "trace.library";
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
    return Boolean.TRUE.equals(Strand.current().await(this));
  }

  Guarded dependingOn(@Nullable Strand thread) {
    awaited = thread;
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
  public int ways(Strand strand) {
    if (check == InterruptCheck.EITHER && strand.interrupted && condition.getAsBoolean()) {
      return 2;
    }
    return isReady(strand) || (deadline != null && deadline.mayExpire()) ? 1 : 0;
  }

  @Override
  public @Nullable Deadline deadline(Strand strand) {
    return deadline == null || isReady(strand) ? null : deadline;
  }

  @Override
  public @Nullable Strand blocker(Strand strand) {
    return deadline == null && !isReady(strand) ? awaited : null;
  }

  /** Printing a queue calls it from the JDK, which is not worth a stack for every thread. */
  @Override
  public boolean isPrompt(Strand strand) {
    return access() == Access.ACQUIRE
        && !interruptible
        && strand.isUnderForeignFrame()
        && isReady(strand);
  }

  @Override
  public Waiting waiting() {
    return waiting;
  }

  @Override
  public @Nullable Operation perform(Strand strand, int way) {
    boolean holds = condition.getAsBoolean();
    boolean overlooks = holds && (check == InterruptCheck.WHEN_WAITING || way == 1);
    if (interruptible && strand.interrupted && !overlooks) {
      strand.interrupted = false;
      strand.fail(new InterruptedException());
      outcome = "trace.interrupted";
    } else if (holds) {
      strand.answer(true);
      if (!access().isRead()) {
        strand.activity.changed();
      }
    } else {
      requireNonNull(deadline).expire(strand);
      outcome = "trace.timeout";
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
  public @Nullable Message describe(Function<Object, String> names) {
    if (method.isEmpty()) {
      return null;
    }
    return shown == null
        ? Message.of(outcome, names.apply(target), method)
        : Message.of("trace.library.value", names.apply(target), method, names.apply(shown));
  }

  private boolean isReady(Strand strand) {
    return condition.getAsBoolean() || (interruptible && strand.interrupted);
  }
}
