package org.syncgrade.engine.model;

/** When a blocking call of the JDK looks at the interrupt flag. */
public enum InterruptCheck {
  NEVER,
  /** Even if it need not wait. */
  FIRST,
  /** Only if it has to wait. */
  WHEN_WAITING,
  /** That differs between JDKs, so both are tried. */
  EITHER
}
