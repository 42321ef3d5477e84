package org.syncgrade.engine.runtime;

import java.util.function.BooleanSupplier;

/** Decides what happens next in an execution. */
@FunctionalInterface
public interface Chooser {
  /** Ends the execution. */
  int STOP = -1;

  /** Returns one of the execution's {@link Choices}, or {@link #STOP}. */
  int choose();

  /**
   * Returns which of {@code count} values the running thread gets, or {@link #STOP}.
   *
   * @param random the value for a chooser that does not care
   */
  default int draw(int count, int random) {
    return random;
  }

  /** Returns a chooser that makes the same steps until a condition holds. */
  default Chooser until(BooleanSupplier done) {
    return () -> done.getAsBoolean() ? STOP : choose();
  }
}
