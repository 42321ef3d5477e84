package org.syncgrade.engine.runtime;

/** Why student code cannot go on, where Java itself would throw nothing. */
public final class Halt extends Error {
  private static final long serialVersionUID = 1;

  /** The cause. */
  public enum Reason {
    /** It called {@code System.exit}. */
    EXIT,
    /** It computes without end. */
    RUNAWAY,
    /** It writes more than there is room for, or opens a file that was too big to bring along. */
    FILE_LIMIT,
    /** It blocks where no other thread exists to wake it. */
    STUCK
  }

  private final Reason reason;

  /** Creates the error with its stack trace, which shows the student's line. */
  public Halt(Reason reason) {
    super(reason.name());
    this.reason = reason;
  }

  /** Returns the cause. */
  public Reason reason() {
    return reason;
  }
}
