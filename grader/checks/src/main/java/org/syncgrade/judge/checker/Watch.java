package org.syncgrade.judge.checker;

import org.jspecify.annotations.Nullable;

/** A harness's view of a stretch of an execution in which, a claim says, nothing gets done. */
public interface Watch {
  /** Tells whether the claim still stands. It is asked before each step. */
  boolean stands();

  /** Forgets the first half of the stretch, in which threads may still have been settling. */
  default void halfway() {}

  /** Notes that the claim's loop has ended, and its suffix begins. */
  default void beforeSuffix() {}

  /** Returns what is wrong, once the stretch has run its course. */
  @Nullable Violation conclude(Window window);
}
