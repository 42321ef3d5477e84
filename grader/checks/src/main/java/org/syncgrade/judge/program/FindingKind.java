package org.syncgrade.judge.program;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.syncgrade.checks.Criterion;

/** What can be wrong with a whole program, in the order of a report. */
public enum FindingKind {
  DEADLOCK,
  LIVELOCK,
  /** An exception that ends a thread, or a failed assertion. */
  EXCEPTION,
  DATA_RACE,
  SPURIOUS_WAKEUP,
  STARVATION;

  /** Returns those that are looked for unless others are asked for. */
  public static Set<FindingKind> usual() {
    return EnumSet.range(DEADLOCK, DATA_RACE);
  }

  Criterion criterion() {
    return Criterion.valueOf(name());
  }

  /** Returns the name in rubrics and results, such as {@code data-race}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Finds the kind with this id. */
  public static Optional<FindingKind> byId(String id) {
    return Arrays.stream(values()).filter(kind -> kind.id().equals(id)).findFirst();
  }
}
