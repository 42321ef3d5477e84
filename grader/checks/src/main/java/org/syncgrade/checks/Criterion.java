package org.syncgrade.checks;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a solution is judged on, in the order of a report. */
public enum Criterion {
  ALLOWED_API,
  BASICS,
  SAFETY,
  PROGRESS,
  RACE_FREE,
  SPURIOUS_WAKEUPS,
  NO_BUSY_WAIT,
  BOUNDED_WAITING,
  STARVATION_FREE,
  CONCURRENCY,
  POLICY,
  LINEARIZABLE,
  STRESS,
  /** This and the next five are the kinds of finding that a whole program is judged on. */
  DEADLOCK,
  LIVELOCK,
  EXCEPTION,
  DATA_RACE,
  SPURIOUS_WAKEUP,
  STARVATION,
  /** A whole program prints what the rubric asks for. */
  OUTPUT;

  /** Returns the name in rubrics and results, such as {@code race-free}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Finds the criterion with this id. */
  public static Optional<Criterion> byId(String id) {
    return Arrays.stream(values()).filter(criterion -> criterion.id().equals(id)).findFirst();
  }
}
