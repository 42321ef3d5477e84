package org.syncgrade.app.scoring.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.Download;
import org.syncgrade.app.intake.HandIn;
import org.syncgrade.app.intake.Sender;
import org.syncgrade.app.intake.match.RosterMatch;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.result.Version;
import org.syncgrade.app.scoring.gradebook.Candidate;
import org.syncgrade.app.scoring.gradebook.ClassOutcome;
import org.syncgrade.app.scoring.gradebook.Gradebook;
import org.syncgrade.app.scoring.gradebook.Keys;
import org.syncgrade.app.scoring.gradebook.Lateness;
import org.syncgrade.app.scoring.grading.Grader;
import org.syncgrade.app.text.Messages;
import org.syncgrade.app.text.Sha256;
import org.syncgrade.app.text.UsageException;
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
  private final VerdictCache appealCache;

  /**
   * Whom to grade.
   *
   * @param matches the whole class, whatever the shard
   * @param ignored the loose files of the download
   * @param notes on the roster and on matching
   */
  public record Plan(
      List<RosterMatch> matches,
      List<String> ignored,
      List<Message> notes,
      Shard shard,
      Optional<Path> overrides,
      Optional<Gradebook> gradebook,
      Selection selection) {
    /** Returns the positions of this shard's students. */
    public List<Integer> positions() {
      return IntStream.range(0, matches.size()).filter(shard::holds).boxed().toList();
    }
  }

  /**
   * The students of {@code --student}. Everybody else keeps the result that they have.
   *
   * @param students none for the whole class
   * @param thorough whether they get the thorough search, from now on
   */
  public record Selection(List<String> students, boolean thorough) {}

  /** Prepares to grade these assignments; if none, the rubric's; if none, those found. */
  public Batch(Rubric rubric, List<String> ids, OutputFolder out, Messages messages)
      throws IOException {
    this.rubric = rubric;
    this.assigned = ids.isEmpty() ? rubric.assignedWithWritten() : ids;
    this.out = out;
    this.publisher = new Publisher(rubric, out, messages);
    this.likeness = new Likeness(rubric.syllabus());
    this.cache = new VerdictCache(out.cache(), rubric);
    this.appealCache = new VerdictCache(out.cache(), rubric.thorough());
  }

  /**
   * Grades each student, and writes their result as soon as it is known.
   *
   * @param progress is told of each student, on any thread
   */
  public GradedClass grade(Plan plan, int jobs, Sandbox sandbox, Runnable progress)
      throws IOException {
    List<Candidate> undated = plan.matches().stream().map(Candidate::of).toList();
    List<Candidate> everybody = plan.gradebook().map(it -> it.dated(undated)).orElse(undated);
    Lateness lateness = new Lateness(rubric.late());
    everybody.forEach(candidate -> lateness.requireZoneFor(candidate.timing()));
    Keys keys = new Keys(everybody);
    Instructions instructions = new Instructions(out, plan.overrides(), keys, rubric, assigned);
    Set<String> selected = selected(plan.selection(), keys);
    Map<String, Line> kept = selected.isEmpty() ? Map.of() : earlier(plan, everybody, selected);
    instructions.appeal(plan.selection().thorough() ? selected : Set.of());
    List<Line> lines = new ArrayList<>();
    ExecutorService threads = Executors.newFixedThreadPool(jobs);
    try (Grader grader = new Grader(rubric, jobs, cache, sandbox);
        Grader thorough = new Grader(rubric.thorough(), 1, appealCache, sandbox)) {
      if (kept.isEmpty()) {
        out.begin();
      }
      CompletionService<Line> graded = new ExecutorCompletionService<>(threads);
      for (int position : plan.positions()) {
        Candidate who = everybody.get(position);
        Line.Decisions decisions = instructions.about(who.key());
        Task task =
            new Task(
                position,
                who,
                plan.matches().get(position).work(),
                keys.team(who).get(0).equals(who),
                decisions);
        Line earlier = kept.get(who.key());
        graded.submit(
            () ->
                earlier == null
                    ? grade(decisions.appeal() ? thorough : grader, task)
                    : keep(earlier, task));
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
    String jars = rubric.libraries().isEmpty() ? "" : rubric.libraries().hash();
    List<?> data =
        rubric.syllabus().custom().programs().stream()
            .flatMap(it -> it.files().items().stream())
            .toList();
    String setup =
        Sha256.hex(
            Stored.json(List.of(everybody, assigned, rubric.hash(), options))
                + jars
                + (data.isEmpty() ? "" : Stored.json(data)));
    List<OwnAssignment> own = rubric.syllabus().custom().own();
    Run run =
        new Run(
            Run.SCHEMA,
            Version.current(),
            setup,
            rubric.text(),
            assigned,
            plan.ignored(),
            plan.notes(),
            plan.shard(),
            lines,
            own.isEmpty() ? null : own);
    return publisher.finish(run, instructions);
  }

  /** Says how much judging the run took. */
  public Message effort() {
    return Message.of(
        "batch.effort",
        cache.judged() + appealCache.judged(),
        cache.reused() + appealCache.reused());
  }

  /** One student's part of a run. Of a team's members, one {@code leads}. */
  private record Task(
      int position,
      Candidate who,
      Optional<Download.Entry> work,
      boolean leads,
      Line.Decisions decisions) {}

  private static Set<String> selected(Selection selection, Keys keys) {
    Set<String> selected = new TreeSet<>();
    for (String typed : selection.students()) {
      if (keys.find(typed).isEmpty()) {
        throw new UsageException("batch.no-student", typed, keys.nearest(typed));
      }
      keys.find(typed).stream()
          .flatMap(student -> keys.team(student).stream())
          .map(Candidate::key)
          .forEach(selected::add);
    }
    return selected;
  }

  /** Returns the last run's lines that still hold, for all who are not selected. */
  private Map<String, Line> earlier(Plan plan, List<Candidate> everybody, Set<String> selected)
      throws IOException {
    Optional<Run> last = Run.read(out.path());
    if (last.isEmpty()) {
      return Map.of();
    }
    Map<String, Candidate> now =
        everybody.stream().collect(Collectors.toMap(Candidate::key, Function.identity()));
    boolean sameClass =
        last.get().lines().stream()
            .allMatch(line -> now.containsKey(line.key()) || line.candidate().match().isStray());
    if (!sameClass
        || !last.get().assigned().equals(assigned)
        || !last.get().shard().equals(plan.shard())) {
      throw new UsageException("batch.other-class", out.path());
    }
    if (!last.get().readRubric().hash().equals(rubric.hash())) {
      throw new UsageException("batch.other-rubric", out.path());
    }
    return last.get().lines().stream()
        .filter(
            line ->
                !selected.contains(line.key())
                    && now.containsKey(line.key())
                    && entry(now.get(line.key())).equals(entry(line.candidate())))
        .filter(line -> Files.exists(ClassOutcome.resultFile(out.path(), line.key())))
        .collect(Collectors.toMap(Line::key, Function.identity()));
  }

  private static Optional<String> entry(Candidate candidate) {
    return Optional.ofNullable(candidate.sender()).map(Sender::entry);
  }

  private Line keep(Line earlier, Task task) throws IOException {
    // The first release kept no files.
    Line.Received received =
        earlier.received().digest().isEmpty() ? keepFiles(task, read(task)) : earlier.received();
    Line line = earlier.with(task.position(), task.who(), received, task.decisions());
    publisher.publish(line, Publisher.asGraded(out.path(), earlier));
    return line;
  }

  private Line grade(Grader grader, Task task) throws IOException {
    HandIn handIn = read(task);
    String key = task.who().key();
    StudentResult result =
        task.work().isPresent()
            ? judge(grader, handIn, key)
            : publisher.unanswered(
                key, List.of(), assigned, Status.MISSING, Message.of("grades.no-hand-in"));
    Line line =
        Line.of(
            task.position(),
            task.who(),
            handIn,
            likeness.digest(handIn.sources()),
            result,
            keepFiles(task, handIn),
            task.decisions());
    publisher.publish(line, result);
    return line;
  }

  /** A written answer has nothing to judge, and all its points come from its marker. */
  private StudentResult judge(Grader grader, HandIn handIn, String key) {
    List<String> ofCode = assigned.stream().filter(id -> !rubric.syllabus().isWritten(id)).toList();
    StudentResult judged =
        ofCode.isEmpty() && !assigned.isEmpty()
            ? StudentResult.of(key, rubric.hash(), List.of(), List.of())
            : grader.grade(handIn, ofCode);
    List<AssignmentResult> all =
        assigned.isEmpty()
            ? judged.assignments()
            : assigned.stream()
                .map(
                    id ->
                        judged
                            .assignment(id)
                            .orElseGet(
                                () ->
                                    new AssignmentResult(
                                        id,
                                        Status.GRADED,
                                        0,
                                        0,
                                        null,
                                        List.of(),
                                        List.of(),
                                        List.of(),
                                        null)))
                .toList();
    return StudentResult.of(key, judged.rubricHash(), judged.notes(), all);
  }

  private static HandIn read(Task task) throws IOException {
    return task.work().isPresent()
        ? task.work().get().read()
        : new HandIn(Sender.of(task.who().key()), List.of(), Optional.empty(), List.of());
  }

  private Line.Received keepFiles(Task task, HandIn handIn) throws IOException {
    return new StudentFiles(out)
        .keep(task.who().key(), task.work(), task.leads() ? handIn.sources() : List.of());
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
