package org.syncgrade.app.scoring.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.rubric.Folders;
import org.syncgrade.app.course.rubric.Rubric;

/**
 * The record of a finished run or shard, {@code run.json}.
 *
 * @param setup a digest of the class list and of all else that shards must agree on
 * @param rubric its text
 * @param assigned what was set; empty if each hand-in was graded for what it held
 * @param ignored the loose files of the download
 * @param folders the assignments in the rubric's folders, which a merge may not have at hand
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
    List<Line> lines,
    @Nullable List<OwnAssignment> folders) {
  static final int SCHEMA = 1;
  static final String FILE_NAME = "run.json";

  Run(
      int schema,
      String version,
      String setup,
      String rubric,
      List<String> assigned,
      boolean hasRoster,
      List<String> ignored,
      Shard shard,
      List<Line> lines) {
    this(schema, version, setup, rubric, assigned, hasRoster, ignored, shard, lines, null);
  }

  /** Returns the same run, with what the folders of its rubric held. */
  Run under(Rubric used) {
    List<OwnAssignment> own = used.syllabus().custom().own();
    return new Run(
        schema,
        version,
        setup,
        rubric,
        assigned,
        hasRoster,
        ignored,
        shard,
        lines,
        own.isEmpty() ? null : own);
  }

  /** Returns the rubric that it was graded under. */
  Rubric readRubric() {
    return Rubric.parse(
        Rubric.FILE_NAME, rubric, folders == null ? Folders.NONE : Folders.of(folders));
  }

  /** Returns the run of a whole class with these lines. */
  Run whole(List<Line> all) {
    return new Run(schema, version, setup, rubric, assigned, hasRoster, ignored, Shard.WHOLE, all);
  }
}
