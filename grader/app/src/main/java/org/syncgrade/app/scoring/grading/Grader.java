package org.syncgrade.app.scoring.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.syncgrade.app.course.custom.Custom;
import org.syncgrade.app.course.custom.Toolchain;
import org.syncgrade.app.course.rubric.ManualCriterion;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.course.rubric.ScoringRules;
import org.syncgrade.app.intake.HandIn;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.CriterionResult;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.result.StudentResult;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.app.worker.Ending;
import org.syncgrade.app.worker.Job;
import org.syncgrade.app.worker.Reply;
import org.syncgrade.app.worker.Sandbox;
import org.syncgrade.app.worker.WorkerPool;
import org.syncgrade.app.worker.compile.Found;
import org.syncgrade.app.worker.compile.Javac;
import org.syncgrade.app.worker.compile.Outcome;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.DataFiles;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Witness;

/**
 * Grades sources under one rubric, in worker JVMs. Several threads may share it. A fault of the
 * student or of a worker is part of the result, never an exception. A mistake in an assignment's
 * own checks is a {@link UsageException}.
 */
public final class Grader implements AutoCloseable {
  private final Rubric rubric;
  private final WorkerPool pool;
  private final ResultCache memory;

  /** Hears of results as they arrive, on the thread that asked for them. */
  public interface Listener {
    /** Ignores everything. */
    Listener NONE = new Listener() {};

    /** Work on an assignment begins. */
    default void started(String assignment) {}

    /** A criterion has its verdict and its final points. */
    default void judged(CriterionResult criterion, Answer answer) {}

    /** An assignment has its result. */
    default void finished(AssignmentResult result) {}
  }

  /**
   * Creates a grader with at most {@code jobs} workers.
   *
   * @throws GraderException if this Java has no compiler
   */
  public Grader(Rubric rubric, int jobs) {
    this(rubric, jobs, ResultCache.NONE, Sandbox.whereItWorks());
  }

  /** Creates a grader that asks {@code memory} first. No listener hears of a remembered verdict. */
  public Grader(Rubric rubric, int jobs, ResultCache memory, Sandbox sandbox) {
    requireCompiler();
    this.rubric = rubric;
    this.memory = memory;
    this.pool = new WorkerPool(jobs, rubric.backstop(), sandbox);
  }

  /**
   * Grades a hand-in for these assignments; if none, for the rubric's; if none, for those found.
   */
  public StudentResult grade(HandIn handIn, List<String> ids) {
    return judge(handIn, ids, "", Listener.NONE);
  }

  /**
   * Does the same for the student, reports as it goes, and says what a person has yet to mark.
   *
   * @param place the name of the hand-in's folder, if that may tell which assignment it answers
   */
  public StudentResult grade(HandIn handIn, List<String> ids, String place, Listener listener) {
    StudentResult result = judge(handIn, ids, place, listener);
    Stream<String> set =
        Stream.concat(
            result.assignments().stream().map(AssignmentResult::id),
            ids.isEmpty() ? rubric.assignedWithWritten().stream() : Stream.empty());
    Stream<Message> manual =
        set.distinct()
            .filter(id -> !rubric.manual(id).isEmpty())
            .map(
                id ->
                    Message.of(
                        "marking.later",
                        id,
                        rubric.manual(id).stream()
                            .map(ManualCriterion::id)
                            .collect(Collectors.joining(", ")),
                        Points.text(rubric.manualPoints(id))));
    return StudentResult.of(
        result.student(),
        result.rubricHash(),
        Stream.concat(result.notes().stream(), manual).toList(),
        result.assignments());
  }

  private StudentResult judge(HandIn handIn, List<String> ids, String place, Listener listener) {
    List<Message> notes = new ArrayList<>(handIn.notes());
    List<String> wanted = ids.isEmpty() ? rubric.assigned() : ids.stream().distinct().toList();
    List<AssignmentResult> results = new ArrayList<>();
    Optional<Message> refusal = handIn.refusal();
    if (wanted.isEmpty() && refusal.isPresent()) {
      notes.add(refusal.get());
    } else if (wanted.isEmpty() && rubric.assignedWithWritten().isEmpty()) {
      Found found = find(handIn.sources(), place);
      wanted = found.ids();
      notes.addAll(found.notes());
    }
    List<String> assigned = Stream.concat(wanted.stream(), rubric.assigned().stream()).toList();
    for (String id : wanted) {
      Assignment<?> assignment = rubric.syllabus().byId(id);
      listener.started(id);
      AssignmentResult result =
          refusal.isPresent()
              ? AssignmentResult.unjudged(
                  id, Status.REFUSED, rubric.termsFor(assignment).points(), refusal.get())
              : grade(handIn.sources(), handIn.files(), assignment, assigned, listener);
      listener.finished(result);
      results.add(result);
    }
    return StudentResult.of(handIn.sender().key(), rubric.hash(), notes, results);
  }

  /** Grades sources for one assignment. */
  public AssignmentResult grade(
      List<SourceFile> sources, Assignment<?> assignment, Listener listener) {
    listener.started(assignment.id());
    AssignmentResult result = grade(sources, assignment, rubric.assigned(), listener);
    listener.finished(result);
    return result;
  }

  /**
   * Grades sources for one assignment among several.
   *
   * @param assigned the ids of all that is set; a class named for another of them is that one's
   * @param listener hears of the verdicts only
   */
  public AssignmentResult grade(
      List<SourceFile> sources,
      Assignment<?> assignment,
      List<String> assigned,
      Listener listener) {
    return grade(sources, DataFiles.NONE, assignment, assigned, listener);
  }

  private AssignmentResult grade(
      List<SourceFile> sources,
      DataFiles files,
      Assignment<?> assignment,
      List<String> assigned,
      Listener listener) {
    ScoringRules terms = rubric.termsFor(assignment);
    Tally tally = new Tally(assignment.id(), terms, listener);
    Job.Grade job =
        new Job.Grade(
            sources,
            assignment.id(),
            assigned,
            terms.options(),
            custom(),
            rubric.toolchain(sources),
            custom().program(assignment.id()).isPresent() ? files : DataFiles.NONE);
    return memory.result(job, terms, () -> compile(job), () -> tally.finish(run(job, tally)));
  }

  private Optional<Reply.Compiled> compile(Job.Grade job) {
    List<Reply> replies = new ArrayList<>();
    run(new Job.Compile(job), replies::add);
    return replies.stream()
        .filter(Reply.Compiled.class::isInstance)
        .map(Reply.Compiled.class::cast)
        .findFirst();
  }

  /**
   * Judges sources under the given terms until a criterion fails, and leaves the rest inconclusive.
   * The assignment may be one that exists only for a demonstration.
   */
  public AssignmentResult findFault(
      List<SourceFile> sources, String assignment, ScoringRules terms) {
    Tally tally = new Tally(assignment, terms, Listener.NONE);
    Job.Grade job =
        new Job.Grade(
            sources,
            assignment,
            List.of(),
            terms.options(),
            custom(),
            rubric.toolchain(sources),
            DataFiles.NONE);
    return tally.finish(run(new Job.FindFault(job), tally));
  }

  /** Tells which assignments the sources answer. If the grader fails at that, a note says so. */
  public Found find(List<SourceFile> sources, String place) {
    Job.Find job = new Job.Find(sources, place, custom());
    return memory.found(job, () -> find(job));
  }

  private Found find(Job.Find job) {
    List<Reply> replies = new ArrayList<>();
    Ending ending = run(job, replies::add);
    if (!replies.isEmpty() && replies.get(0) instanceof Reply.Located located) {
      return located.found();
    }
    return new Found(List.of(), List.of(Message.of(StudentResult.UNREAD), Tally.reason(ending)));
  }

  /**
   * Runs a stored counterexample again, and returns nothing if it no longer fails.
   *
   * @throws GraderException if the grader fails
   */
  public Optional<Judgement> replay(
      String assignment, Answer answer, Criterion criterion, Witness witness) {
    return verdicts(
            new Job.Replay(
                idOf(assignment, answer), answer, criterion, witness, custom(), toolchain(answer)))
        .stream()
        .findFirst();
  }

  /**
   * Searches a stored answer again, and returns the verdicts on these criteria and maybe others.
   *
   * @throws GraderException if the grader fails
   */
  public List<Judgement> rejudge(String assignment, Answer answer, Set<Criterion> criteria) {
    return verdicts(
        new Job.Rejudge(idOf(assignment, answer), answer, criteria, custom(), toolchain(answer)));
  }

  private Toolchain toolchain(Answer answer) {
    return new Toolchain(answer.java(), rubric.libraries().classesFor(answer.sources()));
  }

  private String idOf(String assignment, Answer answer) {
    return answer.program() == null ? rubric.syllabus().byId(assignment).id() : assignment;
  }

  private List<Judgement> verdicts(Job job) {
    List<Judgement> verdicts = new ArrayList<>();
    Ending ending =
        run(
            job,
            reply -> {
              if (reply instanceof Reply.Judged judged) {
                verdicts.add(judged.judgement());
              } else if (reply instanceof Reply.Unanswered none) {
                Outcome.Unanswered why = none.why();
                throw new GraderException(why.hints().stream().findFirst().orElse(why.message()));
              }
            });
    if (!(ending instanceof Ending.Finished)) {
      throw new GraderException(Tally.reason(ending));
    }
    return verdicts;
  }

  /** Ends the workers. */
  @Override
  public void close() {
    pool.close();
  }

  static void requireCompiler() {
    if (!Javac.isInstalled()) {
      throw new GraderException(Message.of("score.no-compiler", System.getProperty("java.home")));
    }
  }

  private Custom custom() {
    return rubric.syllabus().custom();
  }

  private Ending run(Job job, Consumer<Reply> listener) {
    return pool.run(
        job,
        reply -> {
          if (reply instanceof Reply.Broken broken) {
            throw FolderBuilder.mistake(
                broken, rubric.syllabus().folder(broken.assignment()).orElseThrow());
          }
          listener.accept(reply);
        });
  }
}
