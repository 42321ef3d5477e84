package org.syncgrade.app.scoring.batch;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.rubric.Folders;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.result.Version;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.engine.trace.Message;

/**
 * The record of a finished run or shard, {@code run.json}.
 *
 * @param setup a digest of the class list and of all else that shards must agree on
 * @param rubric its text
 * @param assigned what was set; empty if each hand-in was graded for what it held
 * @param ignored the loose files of the download
 * @param notes on the roster and on matching
 * @param folders the assignments in the rubric's folders, which a merge may not have at hand
 */
record Run(
    int schema,
    String version,
    String setup,
    String rubric,
    List<String> assigned,
    List<String> ignored,
    List<Message> notes,
    Shard shard,
    List<Line> lines,
    @Nullable List<OwnAssignment> folders) {
  static final int SCHEMA = 2;
  static final String FILE_NAME = "run.json";

  /**
   * Reads the record of a folder, in this format or the first. There is none if the run did not
   * end.
   *
   * @throws UsageException if it has a later format
   */
  static Optional<Run> read(Path folder) throws IOException {
    Optional<JsonObject> stored =
        Stored.read(folder.resolve(FILE_NAME), JsonObject.class).filter(tree -> tree.has("schema"));
    try {
      if (stored.isPresent() && stored.get().get("schema").getAsInt() > SCHEMA) {
        throw new UsageException(
            "batch.other-version",
            folder,
            stored.get().get("version").getAsString(),
            Version.current());
      }
      return stored.map(FirstRunFormat::upgrade).map(tree -> Stored.from(tree, Run.class));
    } catch (JsonParseException
        | IllegalStateException
        | ClassCastException
        | NumberFormatException damaged) {
      return Optional.empty();
    }
  }

  /** Returns the rubric that it was graded under. */
  Rubric readRubric() {
    return Rubric.parse(
        Rubric.FILE_NAME, rubric, Folders.of(folders == null ? List.of() : folders));
  }

  /** Returns the run of a whole class with these lines. */
  Run whole(List<Line> all) {
    return new Run(
        schema, version, setup, rubric, assigned, ignored, notes, Shard.WHOLE, all, folders);
  }
}
