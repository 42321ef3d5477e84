package org.syncgrade.judge.verdict;

import java.util.Locale;

/** The answer for one criterion. */
public enum Verdict {
  PASS,
  FAIL,
  /** Not judged, because something that it depends on failed. */
  SKIPPED,
  /** The grader could not decide. This is never the student's fault. */
  INCONCLUSIVE;

  /** Returns the name in results. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
