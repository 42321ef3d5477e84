package org.syncgrade.app.result;

/** How a criterion counts under a rubric. */
public enum Role {
  /** Failing it scores the assignment 0. */
  GATE,
  /** Failing it costs its points. */
  SCORED,
  /** Shown, and not scored. */
  ADVISORY
}
