package org.syncgrade.engine.model;

import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepKind;

/** An operation that waits until it is ready, or until its deadline if it has one. */
abstract class Blocking extends Operation {
  @Nullable Deadline deadline;

  /** Whether it may also end for no reason. */
  boolean spurious;

  Blocking(@Nullable Object target, Access access, boolean certain) {
    super(target, access, certain);
  }

  abstract boolean isReady(ModelThread thread);

  final void limitTo(long timeout) {
    deadline = timeout == Steps.UNTIMED ? null : new Deadline(Deadline.Kind.TIME_OUT, timeout);
  }

  /** Yields, and tells whether it happened: not after a time-out, nor while the thread unwinds. */
  final boolean await() {
    return Boolean.TRUE.equals(ModelThread.current().await(this));
  }

  /** Lets the deadline expire if it can, and tells whether it did. */
  final boolean timesOut(ModelThread thread) {
    if (deadline == null || !deadline.mayExpire()) {
      return false;
    }
    deadline.expire(thread);
    return true;
  }

  @Override
  public int ways(ModelThread thread) {
    return canEnd(thread) || (spurious && thread.execution().semantics().spuriousWakeups()) ? 1 : 0;
  }

  @Override
  public StepKind kind(ModelThread thread) {
    return spurious && !canEnd(thread) ? StepKind.SPURIOUS : StepKind.INNER;
  }

  @Override
  public @Nullable Deadline deadline(ModelThread thread) {
    return deadline == null || isReady(thread) ? null : deadline;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    if (deadline != null) {
      deadline.addTo(fingerprint);
    }
  }

  private boolean canEnd(ModelThread thread) {
    return isReady(thread) || (deadline != null && deadline.mayExpire());
  }
}
