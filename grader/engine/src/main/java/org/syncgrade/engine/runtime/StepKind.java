package org.syncgrade.engine.runtime;

/** Whether a step is sure to happen, which decides what a fair schedule must include. */
public enum StepKind {
  /** A step within a call. */
  INNER,
  /** The start of a call that a thread might never make. */
  ARRIVAL,
  /** The start of a call that a thread owes, such as giving back its lock. */
  DEPARTURE,
  /** A wait that ends for no reason. */
  SPURIOUS,
  /** No thread's step: all have come to rest, and the next stage opens. */
  QUIESCE;

  /** Tells whether a fair schedule cannot put such a step off for ever. */
  public boolean isOwed(boolean withDepartures) {
    return this == INNER || (withDepartures && this == DEPARTURE);
  }
}
