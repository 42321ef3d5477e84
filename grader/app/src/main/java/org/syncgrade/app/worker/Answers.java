package org.syncgrade.app.worker;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.custom.Custom;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.course.custom.ProgramAssignment;
import org.syncgrade.app.course.custom.Toolchain;
import org.syncgrade.app.course.rubric.Assignments;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.worker.compile.Found;
import org.syncgrade.app.worker.compile.Javac;
import org.syncgrade.app.worker.compile.Launcher;
import org.syncgrade.app.worker.compile.Outcome;
import org.syncgrade.app.worker.compile.Submission;
import org.syncgrade.checks.Assignment;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.DataFiles;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.request.Solution;

/** Finds and compiles what a job is about, and tells the parent what came of that. */
final class Answers {
  private final Javac javac;
  private final LoadedAssignments assignments;
  private final Consumer<Reply> replies;
  private List<Object> lastQuestion = List.of();
  private @Nullable Submission lastSubmission;
  private @Nullable ExploreOptions latestSearch;

  Answers(Javac javac, LoadedAssignments assignments, Consumer<Reply> replies) {
    this.javac = javac;
    this.assignments = assignments;
    this.replies = replies;
  }

  void locate(Job.Find job) {
    Submission submission = submission(job.sources(), job.custom(), Toolchain.PLAIN);
    Found found = submission.find(job.place());
    List<ProgramAssignment> programs = job.custom().programs();
    replies.accept(
        new Reply.Located(
            programs.isEmpty() ? found : submission.programs().find(found, programs)));
  }

  Optional<Solution> compile(Job.Grade job) {
    String id = job.assignment();
    Custom custom = job.custom();
    Optional<ProgramAssignment> program = custom.program(id);
    if (program.isPresent()) {
      List<ProgramAssignment> rivals =
          custom.programs().stream()
              .filter(it -> !it.id().equals(id) && job.assigned().contains(it.id()))
              .toList();
      Outcome outcome =
          submission(job.sources(), custom, job.toolchain())
              .programs()
              .answer(program.get(), rivals);
      return announce(
          outcome,
          job.toolchain(),
          job.options(),
          null,
          program
              .get()
              .options(job.options())
              .withFiles(WorkingFolder.of(outcome, job.files(), program.get().files())));
    }
    assignments.adopt(custom);
    Assignment<?> assignment = assignments.judgeable(id);
    // A demonstration's own assignment is in no catalogue, and competes with none.
    Submission submission =
        custom.has(id) || Assignments.ids().contains(id)
            ? submission(job.sources(), custom, job.toolchain())
            : new Submission(javac, job.sources(), List.of(assignment), job.toolchain());
    Outcome outcome = submission.answer(assignment, job.assigned());
    return announce(
        outcome,
        job.toolchain(),
        job.options(),
        custom.own(id).map(OwnAssignment::hash).orElse(null),
        null);
  }

  Optional<Solution> compile(Job.Explore job) {
    ExploreOptions options = job.options();
    JudgeOptions judged =
        new JudgeOptions(
            options.kinds(),
            Set.of(),
            List.of(),
            List.of(),
            false,
            options.seed(),
            options.budget());
    Outcome outcome =
        submission(job.sources(), Custom.NONE, job.toolchain()).programs().program(job.main());
    return announce(
        outcome,
        job.toolchain(),
        judged,
        null,
        options.withFiles(WorkingFolder.of(outcome, options.files(), DataFiles.NONE)));
  }

  /** Compiles a stored answer, which may need a JDK or a jar that is not here. */
  Optional<Solution> compile(Answer answer, Custom custom, Toolchain toolchain) {
    assignments.adopt(custom);
    Javac.Output output = javac.compile(answer.sources(), toolchain);
    if (output.failure().isPresent()) {
      replies.accept(new Reply.Unanswered(output.failure().get()));
      return Optional.empty();
    }
    return Optional.of(
        announce(answer, new Solution(output.classes(), answer.className()), List.of()));
  }

  /** Returns how the program that has just been compiled is to be run, as its result says. */
  ExploreOptions search() {
    return requireNonNull(latestSearch);
  }

  private Solution announce(Answer answer, Solution solution, List<Message> hints) {
    replies.accept(new Reply.Compiled(answer, hints));
    latestSearch = answer.program();
    return answer.program() == null ? solution : Launcher.around(solution);
  }

  private Optional<Solution> announce(
      Outcome outcome,
      Toolchain toolchain,
      JudgeOptions options,
      @Nullable String folderHash,
      @Nullable ExploreOptions program) {
    if (outcome instanceof Outcome.Compiled compiled) {
      Solution solution = compiled.solution();
      Answer answer =
          new Answer(
              solution.className(),
              compiled.sources(),
              options,
              folderHash,
              program,
              toolchain.java(),
              toolchain.libraryHash());
      return Optional.of(announce(answer, solution, compiled.hints()));
    } else if (outcome instanceof Outcome.Unanswered why) {
      replies.accept(new Reply.Unanswered(why));
    }
    return Optional.empty();
  }

  /** One hand-in's jobs come one after another, so its sources are outlined only once. */
  private Submission submission(List<SourceFile> sources, Custom custom, Toolchain toolchain) {
    assignments.adopt(custom);
    List<Object> question = List.of(sources, custom, toolchain);
    if (lastSubmission == null || !question.equals(lastQuestion)) {
      lastSubmission = new Submission(javac, sources, assignments.catalogue(), toolchain);
      lastQuestion = question;
    }
    return lastSubmission;
  }
}
