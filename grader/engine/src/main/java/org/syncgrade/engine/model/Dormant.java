package org.syncgrade.engine.model;

import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.runtime.Strand;

/** A wait that ends when the thread is woken, at its deadline, or for no reason. */
abstract class Dormant extends Operation {
  private final @Nullable Deadline deadline;

  Dormant(Object target, Access access, @Nullable Deadline deadline) {
    super(target, access);
    this.deadline = deadline;
  }

  abstract boolean isWoken(Strand strand);

  @Override
  public int ways(Strand strand) {
    return kind(strand) == StepKind.INNER || strand.execution().settings().spuriousWakeups()
        ? 1
        : 0;
  }

  @Override
  public StepKind kind(Strand strand) {
    return isWoken(strand) || (deadline != null && deadline.mayExpire())
        ? StepKind.INNER
        : StepKind.SPURIOUS;
  }

  @Override
  public @Nullable Deadline deadline(Strand strand) {
    return isWoken(strand) ? null : deadline;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    if (deadline != null) {
      deadline.addTo(fingerprint);
    }
  }

  /** Lets the deadline expire if it can, and tells whether it did. */
  boolean timesOut(Strand strand) {
    if (deadline == null || !deadline.mayExpire()) {
      return false;
    }
    Ambient.countSleep(strand, deadline.length());
    deadline.expire(strand);
    return true;
  }
}
