package org.syncgrade.app.cli;

/** The exit codes, which scripts depend on. */
public final class Exit {
  /** The pass mark is reached, or the command did its work. */
  public static final int OK = 0;

  /** The submission falls short. */
  public static final int FALLS_SHORT = 1;

  /** A wrong call, rubric or roster. */
  public static final int USAGE = 2;

  /** The grader failed, or could not decide. */
  public static final int UNDECIDED = 3;

  private Exit() {}
}
