package org.syncgrade.engine.runtime;

import java.util.function.Function;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** A fence of {@code VarHandle}. It orders memory through the accesses before and after it. */
public final class Fence extends Operation {
  private final String method;

  public Fence(String method, Access access) {
    super(null, access, true);
    this.method = method;
  }

  /** Tells whether it also keeps earlier stores ahead of later loads. */
  public boolean isFull() {
    return access() == Access.UPDATE;
  }

  /** Another thread can only tell when it happened by the late stores that it lets arrive. */
  @Override
  public boolean isPrompt(ModelThread thread) {
    return !isFull() || !thread.execution().semantics().lateStores();
  }

  @Override
  public Event describe(Function<Object, String> names) {
    return EventKind.LIBRARY.of("VarHandle", method);
  }
}
