package org.syncgrade.engine.model;

import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepKind;

/** A wait that ends when the thread is woken, at its deadline, or for no reason. */
abstract class BlockingWait extends Operation {
  private final @Nullable Deadline deadline;

  BlockingWait(Object target, Access access, @Nullable Deadline deadline) {
    super(target, access);
    this.deadline = deadline;
  }

  abstract boolean isWoken(ModelThread thread);

  @Override
  public int ways(ModelThread thread) {
    return kind(thread) == StepKind.INNER || thread.execution().semantics().spuriousWakeups()
        ? 1
        : 0;
  }

  @Override
  public StepKind kind(ModelThread thread) {
    return isWoken(thread) || (deadline != null && deadline.mayExpire())
        ? StepKind.INNER
        : StepKind.SPURIOUS;
  }

  @Override
  public @Nullable Deadline deadline(ModelThread thread) {
    return isWoken(thread) ? null : deadline;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    if (deadline != null) {
      deadline.addTo(fingerprint);
    }
  }

  /** Lets the deadline expire if it can, and tells whether it did. */
  boolean timesOut(ModelThread thread) {
    if (deadline == null || !deadline.mayExpire()) {
      return false;
    }

    deadline.expire(thread);
    return true;
  }
}
