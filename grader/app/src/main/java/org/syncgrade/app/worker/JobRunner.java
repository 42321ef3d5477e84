package org.syncgrade.app.worker;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.authoring.BrokenChecks;
import org.syncgrade.app.authoring.FolderBuild;
import org.syncgrade.app.compile.CompilerCrash;
import org.syncgrade.app.compile.Found;
import org.syncgrade.app.compile.Javac;
import org.syncgrade.app.compile.Outcome;
import org.syncgrade.app.compile.Submission;
import org.syncgrade.app.custom.Custom;
import org.syncgrade.app.custom.OwnAssignment;
import org.syncgrade.app.custom.ProgramAssignment;
import org.syncgrade.app.custom.ProgramVerdicts;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.rubric.Assignments;
import org.syncgrade.checks.crosscheck.CrossChecks;
import org.syncgrade.checks.judge.Judge;
import org.syncgrade.checks.judge.JudgeOptions;
import org.syncgrade.checks.judge.Solution;
import org.syncgrade.checks.program.ExploreOptions;
import org.syncgrade.checks.program.Explorer;
import org.syncgrade.checks.verdict.Judgement;
import org.syncgrade.checks.verdict.Verdict;
import org.syncgrade.engine.trace.Message;

/** Does a worker's jobs, one at a time, with one compiler that stays warm. */
final class JobRunner {
  private final Consumer<Reply> replies;
  private final Javac javac = new Javac();
  private final Repertoire repertoire = new Repertoire();
  private List<SourceFile> lastSources = List.of();
  private @Nullable Submission lastSubmission;

  /** Leaves the judge, which gives its verdicts between searches and so has none under way. */
  private static final class FaultFound extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  JobRunner(Consumer<Reply> replies) {
    this.replies = replies;
  }

  void run(Job job) {
    Reply.Done done;
    Optional<BrokenChecks> broken = Optional.empty();
    try {
      perform(job);
      done = new Reply.Done("", job instanceof Job.Build || CrossChecks.workerIsSpent());
    } catch (CompilerCrash e) {
      Message why = Message.of("answer.compiler-crash", String.valueOf(e.getMessage()));
      replies.accept(
          new Reply.Unanswered(new Outcome.Unanswered(Status.REFUSED, why, List.of(), List.of())));
      done = new Reply.Done("", true);
    } catch (RuntimeException | Error e) {
      broken = e instanceof BrokenChecks mistake ? Optional.of(mistake) : broken;
      done = new Reply.Done(describe(e), true);
    }
    broken = broken.or(repertoire::failure);
    broken.ifPresent(it -> replies.accept(new Reply.Broken(it.assignment(), it.reason())));
    replies.accept(broken.isPresent() ? new Reply.Done("", true) : done);
  }

  private void perform(Job job) {
    if (job instanceof Job.Find find) {
      Submission submission = submission(find.sources(), find.custom());
      Found found = submission.find(find.place());
      List<ProgramAssignment> programs = find.custom().programs();
      replies.accept(
          new Reply.Located(
              programs.isEmpty() ? found : submission.programs().find(found, programs)));
    } else if (job instanceof Job.Compile compile) {
      compile(compile.grade());
    } else if (job instanceof Job.Grade grade) {
      grade(grade, this::report);
    } else if (job instanceof Job.FindFault search) {
      findFault(search.grade());
    } else if (job instanceof Job.Replay replay) {
      replay(replay);
    } else if (job instanceof Job.Explore explore) {
      explore(explore);
    } else if (job instanceof Job.Build build) {
      replies.accept(new Reply.Built(FolderBuild.build(javac, build.folder())));
    }
  }

  private void grade(Job.Grade job, Consumer<Judgement> verdicts) {
    Optional<ProgramAssignment> program = job.custom().program(job.assignment());
    compile(job)
        .ifPresent(
            solution -> {
              if (program.isPresent()) {
                replies.accept(
                    new Reply.Explored(
                        Explorer.explore(solution, program.get().options(job.options()))));
              } else {
                Judge.judge(
                    repertoire.judgeable(job.assignment()), solution, job.options(), verdicts);
              }
            });
  }

  private void findFault(Job.Grade job) {
    try {
      grade(
          job,
          judgement -> {
            report(judgement);
            if (judgement.verdict() == Verdict.FAIL
                && job.options().criteria().contains(judgement.criterion())) {
              throw new FaultFound();
            }
          });
    } catch (FaultFound reported) {
      return;
    }
  }

  private void explore(Job.Explore job) {
    ExploreOptions options = job.options();
    JudgeOptions judged =
        new JudgeOptions(
            ProgramAssignment.criteria(options.kinds()),
            Set.of(),
            List.of(),
            List.of(),
            false,
            options.seed(),
            options.budget());
    announce(
            submission(job.sources(), Custom.NONE).programs().program(job.main()),
            judged,
            null,
            options)
        .ifPresent(
            program -> replies.accept(new Reply.Explored(Explorer.explore(program, options))));
  }

  private Optional<Solution> compile(Job.Grade job) {
    String id = job.assignment();
    Custom custom = job.custom();
    Optional<ProgramAssignment> program = custom.program(id);
    if (program.isPresent()) {
      List<ProgramAssignment> rivals =
          custom.programs().stream()
              .filter(it -> !it.id().equals(id) && job.assigned().contains(it.id()))
              .toList();
      Outcome outcome = submission(job.sources(), custom).programs().answer(program.get(), rivals);
      return announce(outcome, job.options(), null, program.get().options(job.options()));
    }
    // A demonstration's own assignment is in no catalogue, and competes with none.
    Submission submission =
        custom.has(id) || Assignments.ids().contains(id)
            ? submission(job.sources(), custom)
            : new Submission(javac, job.sources(), List.of(Assignments.judgeable(id)));
    Outcome outcome = submission.answer(repertoire.judgeable(id), job.assigned());
    return announce(
        outcome, job.options(), custom.own(id).map(OwnAssignment::hash).orElse(null), null);
  }

  private Optional<Solution> announce(
      Outcome outcome,
      JudgeOptions options,
      @Nullable String folderHash,
      @Nullable ExploreOptions program) {
    if (outcome instanceof Outcome.Compiled compiled) {
      Solution solution = compiled.solution();
      Answer answer =
          new Answer(solution.className(), compiled.sources(), options, folderHash, program);
      replies.accept(new Reply.Compiled(answer, compiled.hints()));
      return Optional.of(solution);
    } else if (outcome instanceof Outcome.Unanswered why) {
      replies.accept(new Reply.Unanswered(why));
    }
    return Optional.empty();
  }

  private void replay(Job.Replay job) {
    adopt(job.custom());
    Answer answer = job.answer();
    Javac.Output output = javac.compile(answer.sources());
    if (!output.errors().isEmpty()) {
      throw new IllegalStateException(
          "the stored sources do not compile: " + output.errors().get(0).text());
    }
    replies.accept(new Reply.Compiled(answer, List.of()));
    Solution solution = new Solution(output.classes(), answer.className());
    ExploreOptions program = answer.program();
    if (program == null) {
      Judge.replay(
              repertoire.judgeable(job.assignment()),
              solution,
              answer.options(),
              job.criterion(),
              job.witness())
          .ifPresent(this::report);
    } else {
      Explorer.replay(solution, program, job.witness())
          .map(finding -> ProgramVerdicts.failure(finding, List.of()))
          .filter(judgement -> judgement.criterion() == job.criterion())
          .ifPresent(this::report);
    }
  }

  private void report(Judgement judgement) {
    repertoire
        .failure()
        .ifPresent(
            broken -> {
              throw broken;
            });
    replies.accept(new Reply.Judged(HeapCap.noteIn(judgement)));
  }

  /** One hand-in's jobs come one after another, so its sources are outlined only once. */
  private Submission submission(List<SourceFile> sources, Custom custom) {
    adopt(custom);
    if (lastSubmission == null || !sources.equals(lastSources)) {
      lastSubmission = new Submission(javac, sources, repertoire.catalogue());
      lastSources = sources;
    }
    return lastSubmission;
  }

  private void adopt(Custom custom) {
    if (repertoire.adopt(custom)) {
      lastSubmission = null;
    }
  }

  private static String describe(Throwable failure) {
    StackTraceElement[] frames = failure.getStackTrace();
    String where = frames.length == 0 ? "" : " at " + frames[0];
    Throwable cause = failure.getCause();
    return cause == null ? failure + where : failure.getMessage() + ": " + describe(cause);
  }
}
