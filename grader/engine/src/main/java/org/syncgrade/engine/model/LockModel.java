package org.syncgrade.engine.model;

import org.syncgrade.engine.runtime.Waiting;

/** Stands for {@code ReentrantLock}, whose methods it repeats. */
public class LockModel extends AbstractLock {
  private final OwnedLock lock;

  public LockModel() {
    this(false);
  }

  @SuppressWarnings("this-escape") // The lock only keeps the reference, for its name.
  public LockModel(boolean fair) {
    lock = new OwnedLock(this, fair, Waiting.LOCK);
  }

  public boolean isLocked() {
    return Steps.show(owner("isLocked") != null);
  }

  @Override
  final OwnedLock synchronizer() {
    return lock;
  }
}
