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
import org.syncgrade.app.scoring.marking.MarkingEntry;
import org.syncgrade.app.scoring.marking.MarkingSheet;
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
    Keys keys = new Keys(everybody);
    Instructions added = new Instructions(out, overrides, keys, rubric, first.assigned());
    Map<String, Line> appeals = appealsHeardIn(out.path(), added);
    List<Map<String, List<MarkingEntry>>> sheets = new ArrayList<>();
    for (Path shard : shards.keySet()) {
      List<String> ids =
          first.assigned().isEmpty() ? rubric.syllabus().idsWithWritten() : first.assigned();
      sheets.add(MarkingSheet.read(shard, keys, rubric, ids).entries());
    }
    Publisher publisher = new Publisher(rubric, out, messages);
    out.begin();
    List<Line> lines = new ArrayList<>();
    for (Map.Entry<Path, Run> shard : shards.entrySet()) {
      for (Line part : shard.getValue().lines()) {
        // A marker may have typed into any shard's sheet since it was graded.
        List<MarkingEntry> typed =
            sheets.stream()
                .flatMap(it -> it.getOrDefault(part.key(), List.of()).stream())
                .distinct()
                .toList();
        Line line =
            appeals
                .getOrDefault(part.key(), part)
                .with(
                    part.position(),
                    everybody.get(part.position()),
                    part.received(),
                    part.decisions()
                        .and(new Line.Decisions(List.of(), typed, false))
                        .and(added.about(part.key())));
        new StudentFiles(out).copy(shard.getKey(), line);
        Path judgedIn = appeals.containsKey(part.key()) ? out.path() : shard.getKey();
        publisher.publish(line, Publisher.asGraded(judgedIn, line));
        lines.add(line);
      }
    }
    lines.sort(Comparator.comparingInt(Line::position));
    added.appeal(lines.stream().filter(line -> line.decisions().appeal()).map(Line::key).toList());
    return publisher.finish(first.whole(lines), added);
  }

  /** Returns the lines of those who appealed in the merged folder, whose results there stay. */
  private Map<String, Line> appealsHeardIn(Path merged, Instructions added) throws IOException {
    List<Line> earlier =
        Run.read(merged)
            .filter(run -> run.assigned().equals(first.assigned()))
            .filter(run -> run.readRubric().hash().equals(rubric().hash()))
            .map(Run::lines)
            .orElse(List.of());
    Map<String, Line> heard = new HashMap<>();
    for (Line part : shards.values().stream().flatMap(run -> run.lines().stream()).toList()) {
      if (added.about(part.key()).appeal() && !part.decisions().appeal()) {
        heard.put(
            part.key(),
            earlier.stream()
                .filter(line -> line.key().equals(part.key()) && line.decisions().appeal())
                .filter(line -> line.received().digest().equals(part.received().digest()))
                .findFirst()
                .orElseThrow(() -> new UsageException("batch.appeal-differs", part.key(), merged)));
      }
    }
    return heard;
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
