package org.syncgrade.engine.runtime;

/** Watches an execution. */
@FunctionalInterface
public interface StepListener {
  /** Is called just before an operation happens. */
  void before(ModelThread thread, Operation operation);

  /** Learns that the step which a thread is taking orders memory through a further object. */
  default void orders(ModelThread thread, Object target, Access access) {}

  /** Returns a listener that tells this one, and then another. */
  default StepListener andThen(StepListener next) {
    StepListener first = this;
    return new StepListener() {
      @Override
      public void before(ModelThread thread, Operation operation) {
        first.before(thread, operation);
        next.before(thread, operation);
      }

      @Override
      public void orders(ModelThread thread, Object target, Access access) {
        first.orders(thread, target, access);
        next.orders(thread, target, access);
      }
    };
  }
}
