package org.syncgrade.engine.runtime;

/** Watches an execution. */
@FunctionalInterface
public interface StepListener {
  /** Is called just before an operation happens. */
  void before(ModelThread thread, Operation operation);

  /** Learns that the step which a thread is taking orders memory through a further object. */
  default void orders(ModelThread thread, Object target, Access access) {}
}
