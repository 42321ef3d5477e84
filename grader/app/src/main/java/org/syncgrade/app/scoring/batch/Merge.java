package org.syncgrade.app.scoring.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.result.ResultFile;
import org.syncgrade.app.result.Version;
import org.syncgrade.app.scoring.gradebook.Adjustment;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.UsageException;

/** The finished shards of one class. */
public final class Merge {
  private final Map<Path, Run> shards;
  private final Run first;

  private Merge(Map<Path, Run> shards) {
    this.shards = shards;
    this.first = shards.values().iterator().next();
  }

  /**
   * Reads shards. Each path is the output folder of one, or a folder of such folders.
   *
   * @throws UsageException unless they are all the shards of one run, each once
   */
  public static Merge of(List<Path> paths) throws IOException {
    Map<Path, Run> shards = new LinkedHashMap<>();
    for (Path path : paths) {
      for (Path folder : shardFolders(path)) {
        shards.put(folder, read(folder));
      }
    }
    Merge merge = new Merge(shards);
    merge.requireComplete();
    return merge;
  }

  /** Returns the rubric that the shards were graded under. */
  public Rubric rubric() {
    return first.readRubric();
  }

  /** Returns the folders of the shards. */
  public List<Path> folders() {
    return List.copyOf(shards.keySet());
  }

  /** Writes the whole class's results. Overrides given here add to those that the shards had. */
  public ClassOutcome into(OutputFolder out, Optional<Path> overrides, Messages messages)
      throws IOException {
    List<String> keys =
        shards.values().stream().flatMap(run -> run.lines().stream()).map(Line::key).toList();
    Rubric rubric = rubric();
    List<String> ids = first.assigned().isEmpty() ? rubric.syllabus().ids() : first.assigned();
    List<Adjustment> added = OverrideFiles.read(out, overrides, keys, ids);
    Publisher publisher = new Publisher(rubric, out, messages);
    out.begin();
    List<Line> lines = new ArrayList<>();
    for (Map.Entry<Path, Run> shard : shards.entrySet()) {
      for (Line stored : shard.getValue().lines()) {
        List<Adjustment> adjustments = new ArrayList<>(stored.adjustments());
        OverrideFiles.of(stored.key(), added).stream()
            .filter(it -> !stored.adjustments().contains(it))
            .forEach(adjustments::add);
        Line line = stored.with(adjustments);
        publisher.publish(
            line,
            line.asGraded(ResultFile.read(ClassOutcome.resultFile(shard.getKey(), line.key()))));
        lines.add(line);
      }
    }
    lines.sort(Comparator.comparingInt(Line::position));
    return publisher.finish(first.whole(lines));
  }

  private static List<Path> shardFolders(Path path) throws IOException {
    if (Files.exists(path.resolve(Run.FILE_NAME))) {
      return List.of(path);
    }
    try (Stream<Path> children = Files.list(path)) {
      List<Path> folders =
          children.filter(child -> Files.exists(child.resolve(Run.FILE_NAME))).sorted().toList();
      if (folders.isEmpty()) {
        throw new UsageException("batch.unfinished", path);
      }
      return folders;
    }
  }

  private static Run read(Path folder) throws IOException {
    Run run =
        Stored.read(folder.resolve(Run.FILE_NAME), Run.class)
            .filter(it -> it.schema() > 0)
            .orElseThrow(() -> new UsageException("batch.unfinished", folder));
    if (run.schema() != Run.SCHEMA || !Version.current().equals(run.version())) {
      throw new UsageException("batch.other-version", folder, run.version(), Version.current());
    }
    return run;
  }

  private void requireComplete() {
    Map<Integer, Path> byNumber = new HashMap<>();
    shards.forEach(
        (folder, run) -> {
          if (!run.setup().equals(first.setup()) || run.shard().count() != first.shard().count()) {
            throw new UsageException("batch.other-run", folder, folders().get(0));
          }
          Path twin = byNumber.put(run.shard().number(), folder);
          if (twin != null) {
            throw new UsageException("batch.twice", run.shard(), twin, folder);
          }
        });
    int count = first.shard().count();
    List<String> missing =
        IntStream.rangeClosed(1, count)
            .filter(n -> !byNumber.containsKey(n))
            .mapToObj(n -> new Shard(n, count).toString())
            .toList();
    if (!missing.isEmpty()) {
      throw new UsageException("batch.missing", String.join(", ", missing));
    }
  }
}
