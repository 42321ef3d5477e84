package org.syncgrade.app.scoring.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.HandIn;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.roster.Seat;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.result.Version;
import org.syncgrade.app.scoring.gradebook.Adjustment;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Lateness;
import org.syncgrade.app.scoring.grading.Grader;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.worker.Sandbox;
import org.syncgrade.engine.trace.Message;

/** Grades a class, or one shard of it, into an output folder. */
public final class Batch {
  private final Rubric rubric;
  private final List<String> assigned;
  private final OutputFolder out;
  private final Publisher publisher;
  private final VerdictCache cache;
  private final Likeness likeness;

  /**
   * Whom to grade.
   *
   * @param seats the whole class, whatever the shard
   * @param ignored the loose files of the download
   */
  public record Plan(
      List<Seat> seats,
      boolean hasRoster,
      List<String> ignored,
      Shard shard,
      Optional<Path> overrides) {
    /** Returns the positions of this shard's students. */
    public List<Integer> positions() {
      return IntStream.range(0, seats.size()).filter(shard::holds).boxed().toList();
    }
  }

  /** Prepares to grade these assignments; if none, the rubric's; if none, those found. */
  public Batch(Rubric rubric, List<String> ids, OutputFolder out, Messages messages)
      throws IOException {
    this.rubric = rubric;
    this.assigned = ids.isEmpty() ? rubric.assigned() : ids;
    this.out = out;
    this.publisher = new Publisher(rubric, out, messages);
    this.likeness = new Likeness(rubric.syllabus());
    this.cache = new VerdictCache(out.cache(), rubric);
  }

  /**
   * Grades each student, and writes their result as soon as it is known.
   *
   * @param progress is told of each student, on any thread
   */
  public ClassOutcome grade(Plan plan, int jobs, Sandbox sandbox, Runnable progress)
      throws IOException {
    List<Candidate> everybody = plan.seats().stream().map(Candidate::of).toList();
    Lateness lateness = new Lateness(rubric.late());
    everybody.forEach(candidate -> lateness.requireZoneFor(candidate.timing()));
    List<Adjustment> adjustments =
        OverrideFiles.read(
            out,
            plan.overrides(),
            everybody.stream().map(Candidate::key).toList(),
            assigned.isEmpty() ? rubric.syllabus().ids() : assigned);
    List<Line> lines = new ArrayList<>();
    ExecutorService threads = Executors.newFixedThreadPool(jobs);
    try (Grader grader = new Grader(rubric, jobs, cache, sandbox)) {
      out.begin();
      CompletionService<Line> graded = new ExecutorCompletionService<>(threads);
      for (int position : plan.positions()) {
        graded.submit(() -> grade(grader, position, plan.seats().get(position), adjustments));
      }
      for (int left = plan.positions().size(); left > 0; left--) {
        lines.add(next(graded));
        progress.run();
      }
    } finally {
      stop(threads);
    }
    lines.sort(Comparator.comparingInt(Line::position));
    List<?> options = Assignments.all().stream().map(it -> rubric.termsFor(it).options()).toList();
    String setup = Digests.of(Stored.json(List.of(everybody, assigned, rubric.hash(), options)));
    return publisher.finish(
        new Run(
            Run.SCHEMA,
            Version.current(),
            setup,
            rubric.text(),
            assigned,
            plan.hasRoster(),
            plan.ignored(),
            plan.shard(),
            lines));
  }

  /** Says how much judging the run took. */
  public Message effort() {
    return Message.of("batch.effort", cache.judged(), cache.reused());
  }

  private Line grade(Grader grader, int position, Seat seat, List<Adjustment> adjustments)
      throws IOException {
    HandIn handIn;
    StudentResult result;
    if (seat.work().isPresent()) {
      handIn = seat.work().get().read();
      result = grader.grade(handIn, assigned);
    } else {
      handIn = new HandIn(Sender.of(seat.key()), List.of(), Optional.empty(), List.of());
      result =
          publisher.unanswered(
              seat.key(), List.of(), assigned, Status.MISSING, Message.of("grades.no-hand-in"));
    }
    Line line =
        Line.of(
            position,
            Candidate.of(seat),
            handIn,
            likeness.digest(handIn.sources()),
            result,
            OverrideFiles.of(seat.key(), adjustments));
    publisher.publish(line, result);
    return line;
  }

  /** The first failure, such as a full disk, ends the run at once. */
  private static Line next(CompletionService<Line> graded) throws IOException {
    try {
      return graded.take().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    }
  }

  /** Waits, so that nothing is written once the folder's lock is given up. */
  private static void stop(ExecutorService threads) {
    threads.shutdownNow();
    try {
      threads.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
