package org.syncgrade.engine.library;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Steps;

/** Stands for its namesake. The owner is a plain field, which orders nothing. */
@SuppressWarnings("serial") // It is never serialised.
public abstract class AbstractOwnableSynchronizer implements Serializable {
  private @Nullable Thread owner;

  public AbstractOwnableSynchronizer() {}

  protected final void setExclusiveOwnerThread(@Nullable Thread thread) {
    Steps.unordered(this, "setExclusiveOwnerThread");
    owner = Steps.showIfAny(thread);
  }

  protected final @Nullable Thread getExclusiveOwnerThread() {
    Steps.unordered(this, "getExclusiveOwnerThread");
    return Steps.showIfAny(owner);
  }
}
