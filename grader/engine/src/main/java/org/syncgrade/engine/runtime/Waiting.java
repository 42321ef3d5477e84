package org.syncgrade.engine.runtime;

/** What a blocked thread waits for. */
public enum Waiting {
  MONITOR,
  LOCK,
  /** A lock, unless an interrupt comes first. */
  LOCK_OR_INTERRUPT,
  SEMAPHORE,
  /** A notification, an item or some other event. */
  SIGNAL,
  /** More standard input than there is. */
  INPUT,
  /** The end of other threads or of their tasks. */
  COMPLETION,
  /** A task, as an idle thread of a pool does. */
  TASK
}
