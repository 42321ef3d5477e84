package org.syncgrade.engine.runtime;

/** Leaves the student's code when its execution is over. Rewritten handlers let it through. */
final class Abort extends Error {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace and no state.
  static final Abort INSTANCE = new Abort();

  private Abort() {
    super(null, null, false, false);
  }
}
