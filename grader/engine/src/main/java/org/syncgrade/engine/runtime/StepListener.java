package org.syncgrade.engine.runtime;

/** Watches an execution. */
@FunctionalInterface
public interface StepListener {
  /** Is called just before an operation happens. */
  void before(ModelThread thread, Operation operation);

  /** Returns a listener that tells this one, and then another. */
  default StepListener andThen(StepListener next) {
    return (thread, operation) -> {
      before(thread, operation);
      next.before(thread, operation);
    };
  }
}
