package org.syncgrade.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.syncgrade.app.scoring.batch.Merge;
import org.syncgrade.app.scoring.batch.OutputFolder;
import org.syncgrade.app.scoring.gradebook.Gradebook;
import org.syncgrade.app.text.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Joins the shards of a class. */
@Command(
    name = "merge",
    description = "Join the results of `grade --shard`.",
    footer = "  syncgrade merge shard-1 shard-2 shard-3 --out results")
final class MergeCommand extends ClassCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "SHARD",
      description = "The output folder of each shard, or one folder that holds them all.")
  List<Path> shards = new ArrayList<>();

  @Override
  protected int run() throws IOException {
    if (rubricFile != null) {
      throw new UsageException("batch.merge-rubric");
    }
    Merge merge = Merge.of(shards);
    Optional<Gradebook> gradebook = gradebook(adopt(merge.rubric()));
    requireApart(Stream.concat(shards.stream(), merge.folders().stream()));
    try (OutputFolder out = openFolder()) {
      return conclude(
          merge.into(out, Optional.ofNullable(overrides), gradebook, messages()), gradebook, out);
    }
  }
}
