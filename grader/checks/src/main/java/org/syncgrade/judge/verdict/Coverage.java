package org.syncgrade.judge.verdict;

import java.util.List;
import java.util.Objects;

/**
 * How far one scenario was searched.
 *
 * @param finished whether every interleaving was covered; otherwise they were sampled
 * @param cutOffs the ids of the reasons why not; a result of an earlier release has none
 */
public record Coverage(String scenario, long schedules, boolean finished, List<String> cutOffs) {
  /** A file of an earlier release gives no list. */
  public Coverage {
    cutOffs = Objects.requireNonNullElse(cutOffs, List.of());
  }

  /** Describes a search that gives no reasons. */
  public Coverage(String scenario, long schedules, boolean finished) {
    this(scenario, schedules, finished, List.of());
  }
}
