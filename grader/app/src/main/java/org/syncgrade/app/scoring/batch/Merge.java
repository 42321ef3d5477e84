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
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.Gradebook;
import org.syncgrade.app.scoring.gradebook.Keys;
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

  /**
   * Writes the whole class's results. Overrides and marks given here add to those that the shards
   * had.
   */
  public GradedClass into(
      OutputFolder out, Optional<Path> overrides, Optional<Gradebook> gradebook, Messages messages)
      throws IOException {
    List<Candidate> stored =
        shards.values().stream()
            .flatMap(run -> run.lines().stream())
            .sorted(Comparator.comparingInt(Line::position))
            .map(Line::candidate)
            .toList();
    List<Candidate> everybody = gradebook.map(it -> it.dated(stored)).orElse(stored);
    Rubric rubric = rubric();
    Instructions added =
        new Instructions(out, overrides, new Keys(everybody), rubric, first.assigned());
    Publisher publisher = new Publisher(rubric, out, messages);
    out.begin();
    List<Line> lines = new ArrayList<>();
    for (Map.Entry<Path, Run> shard : shards.entrySet()) {
      for (Line part : shard.getValue().lines()) {
        Line line =
            part.with(
                part.position(),
                everybody.get(part.position()),
                part.received(),
                part.decisions().and(added.about(part.key())));
        new StudentFiles(out).copy(shard.getKey(), line);
        publisher.publish(line, Publisher.asGraded(shard.getKey(), line));
        lines.add(line);
      }
    }
    lines.sort(Comparator.comparingInt(Line::position));
    added.appeal(lines.stream().filter(line -> line.decisions().appeal()).map(Line::key).toList());
    return publisher.finish(first.whole(lines), added.sheet());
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
    return Run.read(folder).orElseThrow(() -> new UsageException("batch.unfinished", folder));
  }

  private void requireComplete() {
    Map<Integer, Path> byNumber = new HashMap<>();
    shards.forEach(
        (folder, run) -> {
          if (!run.version().equals(first.version())
              || !run.setup().equals(first.setup())
              || run.shard().count() != first.shard().count()) {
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
