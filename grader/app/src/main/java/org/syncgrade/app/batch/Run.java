package org.syncgrade.app.batch;

import java.util.List;

/**
 * The record of a finished run or shard, {@code run.json}.
 *
 * @param setup a digest of the class list and of all else that shards must agree on
 * @param rubric its text
 * @param assigned what was set; empty if each hand-in was graded for what it held
 * @param ignored the loose files of the download
 */
record Run(
    int schema,
    String version,
    String setup,
    String rubric,
    List<String> assigned,
    boolean hasRoster,
    List<String> ignored,
    Shard shard,
    List<Line> lines) {
  static final int SCHEMA = 1;
  static final String FILE_NAME = "run.json";

  /** Returns the run of a whole class with these lines. */
  Run whole(List<Line> all) {
    return new Run(schema, version, setup, rubric, assigned, hasRoster, ignored, Shard.WHOLE, all);
  }
}
