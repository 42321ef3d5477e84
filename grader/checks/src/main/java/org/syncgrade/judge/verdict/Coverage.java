package org.syncgrade.judge.verdict;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.syncgrade.engine.trace.Message;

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

  /** Returns what two searches of one thing have covered between them. */
  public Coverage plus(Coverage other) {
    List<String> reasons =
        Stream.concat(cutOffs.stream(), other.cutOffs.stream()).distinct().toList();
    return new Coverage(scenario, schedules + other.schedules, finished && other.finished, reasons);
  }

  /** Says in plain words why some searches were not complete, each reason once. */
  public static List<Message> explain(List<Coverage> searches) {
    return searches.stream()
        .flatMap(one -> one.cutOffs.stream())
        .distinct()
        .map(id -> Message.of("cutoff." + id))
        .toList();
  }
}
