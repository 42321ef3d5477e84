package org.syncgrade.engine.runtime;

/** Watches an execution. */
@FunctionalInterface
public interface StepListener {
  /** Is called just before an operation happens. */
  void before(Strand strand, Operation operation);
}
