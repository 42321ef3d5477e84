package org.syncgrade.app.scoring.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.course.rubric.ScoringRules;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.scoring.grading.ResultCache;
import org.syncgrade.app.scoring.grading.Scoring;
import org.syncgrade.app.worker.Job;
import org.syncgrade.app.worker.Reply;
import org.syncgrade.app.worker.compile.Found;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.verdict.Verdict;

/**
 * Keeps each verdict under a digest of all that could change it. Points are no part of that, so a
 * change of points costs no judging.
 */
final class VerdictCache implements ResultCache {
  private static final int FORMAT = 1;

  private final Path folder;
  private final String grader;
  private final Rubric rubric;
  private final AtomicInteger judged = new AtomicInteger();
  private final AtomicInteger reused = new AtomicInteger();

  /**
   * A stored result.
   *
   * @param rubricHash the rubric under which it was last asked for
   */
  private record Kept(AssignmentResult result, String rubricHash, long backstopSeconds) {}

  VerdictCache(Path folder, Rubric rubric) throws IOException {
    this.folder = folder;
    this.grader = Digests.ofGrader();
    this.rubric = rubric;
  }

  /** Returns how many answers this run has judged. */
  int judged() {
    return judged.get();
  }

  /** Returns how many answers had their verdicts already. */
  int reused() {
    return reused.get();
  }

  @Override
  public Found found(Job.Find job, Supplier<Found> work) {
    Path file = file(List.of(job, Runtime.version().feature()));
    return read(file, Found.class)
        .orElseGet(
            () -> {
              Found found = work.get();
              return found.notes().contains(Message.of(StudentResult.UNREAD))
                  ? found
                  : write(file, found);
            });
  }

  /**
   * Looks first under the whole hand-in, which needs no worker, and then under the answer alone, so
   * that a change to one assignment does not have the others judged again.
   */
  @Override
  public AssignmentResult result(
      Job.Grade job,
      ScoringRules terms,
      Supplier<Optional<Reply.Compiled>> compile,
      Supplier<AssignmentResult> judge) {
    String prerequisites = new TreeMap<>(terms.prerequisites()).toString();
    // Whether a hand-in compiles depends on the JDK. The verdict on an answer does not.
    Path byHandIn = file(List.of(job, prerequisites, Runtime.version().feature()));
    Optional<AssignmentResult> known = recall(byHandIn);
    if (known.isPresent()) {
      reused.addAndGet(known.get().criteria().isEmpty() ? 0 : 1);
      return Scoring.rescore(known.get(), terms);
    }
    Optional<Reply.Compiled> compiled = compile.get();
    if (compiled.isEmpty()) {
      return keep(byHandIn, judge.get());
    }
    Path byAnswer = file(List.of(compiled.get().answer(), job.assignment(), prerequisites));
    known = recall(byAnswer).filter(result -> !result.criteria().isEmpty());
    (known.isPresent() ? reused : judged).incrementAndGet();
    AssignmentResult result = known.orElseGet(() -> keep(byAnswer, judge.get()));
    return keep(byHandIn, Scoring.rescore(withHints(result, compiled.get().hints()), terms));
  }

  /**
   * What the grader left open may be due to a kill or a crowded machine, so the same command tries
   * it again. A change of points does not wait for that, and evidence is never thrown away.
   */
  private Optional<AssignmentResult> recall(Path file) {
    Optional<Kept> kept = read(file, Kept.class).filter(it -> it.result() != null);
    if (kept.isEmpty() || !isOpen(kept.get().result())) {
      return kept.map(Kept::result);
    }
    return kept.filter(
            it ->
                !it.rubricHash().equals(rubric.hash())
                    && it.backstopSeconds() == rubric.backstop().toSeconds())
        .map(it -> keep(file, it.result()));
  }

  /** Only a violation that {@code stress} saw comes with a hint; its time-out has none. */
  static boolean isOpen(AssignmentResult result) {
    List<CriterionResult> undecided =
        result.criteria().stream().filter(it -> it.verdict() == Verdict.INCONCLUSIVE).toList();
    return undecided.isEmpty()
        ? result.status() == Status.NEEDS_REVIEW
        : undecided.stream().noneMatch(it -> it.id() == Criterion.STRESS && !it.hints().isEmpty());
  }

  private AssignmentResult keep(Path file, AssignmentResult result) {
    return write(file, new Kept(result, rubric.hash(), rubric.backstop().toSeconds())).result();
  }

  /** The hints on finding the answer are this hand-in's. Those of the search stay. */
  private static AssignmentResult withHints(AssignmentResult result, List<Message> found) {
    List<Message> hints =
        Stream.concat(
                found.stream(),
                result.hints().stream().filter(hint -> !hint.key().startsWith("answer.")))
            .toList();
    return new AssignmentResult(
        result.id(),
        result.status(),
        result.score(),
        result.maxScore(),
        result.message(),
        hints,
        result.compileErrors(),
        result.criteria(),
        result.answer());
  }

  private Path file(Object question) {
    return folder.resolve(Digests.of(Stored.json(List.of(FORMAT, grader, question))) + ".json");
  }

  private static <T> Optional<T> read(Path file, Class<T> type) {
    try {
      return Stored.read(file, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <T> T write(Path file, T value) {
    try {
      Stored.write(file, value);
      return value;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
