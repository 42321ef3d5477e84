package org.syncgrade.app.result;

import java.util.Locale;

/** How grading one assignment ended. */
public enum Status {
  GRADED,
  MISSING,
  COMPILE_ERROR,
  /** Past a limit, unreadable or ambiguous. */
  REFUSED,
  /** The grader failed or could not decide, which is never the student's fault. */
  NEEDS_REVIEW;

  /** Returns the name in results, such as {@code compile-error}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
