package org.syncgrade.app.worker;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.syncgrade.app.course.custom.ProgramAssignment;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.worker.authoring.BrokenChecks;
import org.syncgrade.app.worker.authoring.FolderBuild;
import org.syncgrade.app.worker.compile.CompilerCrash;
import org.syncgrade.app.worker.compile.Javac;
import org.syncgrade.app.worker.compile.Outcome;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.Explorer;
import org.syncgrade.judge.Judge;
import org.syncgrade.judge.crosscheck.CrossChecks;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** Does a worker's jobs, one at a time, with one compiler that stays warm. */
final class JobRunner {
  private final Consumer<Reply> replies;
  private final Javac javac = new Javac();
  private final LoadedAssignments assignments = new LoadedAssignments();
  private final Answers answers;

  /** Leaves the judge, which gives its verdicts between searches and so has none under way. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  JobRunner(Consumer<Reply> replies) {
    this.replies = replies;
    this.answers = new Answers(javac, assignments, replies);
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
    broken = broken.or(assignments::failure);
    broken.ifPresent(it -> replies.accept(new Reply.Broken(it.assignment(), it.reason())));
    replies.accept(broken.isPresent() ? new Reply.Done("", true) : done);
  }

  private void perform(Job job) {
    if (job instanceof Job.Find find) {
      answers.locate(find);
    } else if (job instanceof Job.Compile compile) {
      answers.compile(compile.grade());
    } else if (job instanceof Job.Grade grade) {
      grade(grade, this::report);
    } else if (job instanceof Job.FindFault search) {
      findFault(search.grade());
    } else if (job instanceof Job.Replay replay) {
      answers
          .compile(replay.answer(), replay.custom(), replay.toolchain())
          .ifPresent(solution -> replay(replay, solution));
    } else if (job instanceof Job.Rejudge rejudge) {
      answers
          .compile(rejudge.answer(), rejudge.custom(), rejudge.toolchain())
          .ifPresent(solution -> rejudge(rejudge, solution));
    } else if (job instanceof Job.Explore explore) {
      answers.compile(explore).ifPresent(this::explore);
    } else if (job instanceof Job.Build build) {
      replies.accept(new Reply.Built(FolderBuild.build(javac, build.folder(), build.toolchain())));
    }
  }

  private void grade(Job.Grade job, Consumer<Judgement> verdicts) {
    Optional<ProgramAssignment> program = job.custom().program(job.assignment());
    answers
        .compile(job)
        .ifPresent(
            solution -> {
              if (program.isPresent()) {
                explore(solution);
              } else {
                Judge.judge(
                    assignments.judgeable(job.assignment()),
                    solution,
                    job.options(),
                    verdict -> verdicts.accept(excusingJars(verdict, job)));
              }
            });
  }

  /**
   * That a jar of the course reaches outside the program is no fault of the student who calls it.
   */
  private static Judgement excusingJars(Judgement verdict, Job.Grade job) {
    Message why = verdict.message();
    boolean inJars =
        why != null
            && why.key().equals("audit.outside")
            && !job.toolchain().library().isEmpty()
            && verdict.trace().stream()
                .noneMatch(
                    step ->
                        job.sources().stream().anyMatch(it -> it.fileName().equals(step.file())));
    return inJars
        ? Judgement.of(
            verdict.criterion(),
            Verdict.INCONCLUSIVE,
            new Message("answer.jar-outside", requireNonNull(why).args()))
        : verdict;
  }

  private void findFault(Job.Grade job) {
    reportUntil(
        judgement ->
            judgement.verdict() == Verdict.FAIL
                && job.options().criteria().contains(judgement.criterion()),
        verdicts -> grade(job, verdicts));
  }

  private void rejudge(Job.Rejudge job, Solution solution) {
    Answer answer = job.answer();
    ExploreOptions program = answer.program();
    if (program == null) {
      Set<Criterion> open = new HashSet<>(job.criteria());
      reportUntil(
          judgement -> open.remove(judgement.criterion()) && open.isEmpty(),
          verdicts ->
              Judge.judge(
                  assignments.judgeable(job.assignment()), solution, answer.options(), verdicts));
    } else {
      Explorer.explore(solution, program).verdicts().forEach(this::report);
    }
  }

  private void reportUntil(Predicate<Judgement> isLast, Consumer<Consumer<Judgement>> judge) {
    try {
      judge.accept(
          judgement -> {
            report(judgement);
            if (isLast.test(judgement)) {
              throw new Enough();
            }
          });
    } catch (Enough reported) {
      return;
    }
  }

  private void explore(Solution program) {
    replies.accept(new Reply.Explored(Explorer.explore(program, answers.search())));
  }

  private void replay(Job.Replay job, Solution solution) {
    Answer answer = job.answer();
    ExploreOptions program = answer.program();
    if (program == null) {
      Judge.replay(
              assignments.judgeable(job.assignment()),
              solution,
              answer.options(),
              job.criterion(),
              job.witness())
          .ifPresent(this::report);
    } else {
      Explorer.replay(solution, program, job.criterion(), job.witness()).ifPresent(this::report);
    }
  }

  private void report(Judgement judgement) {
    assignments
        .failure()
        .ifPresent(
            broken -> {
              throw broken;
            });
    replies.accept(new Reply.Judged(HeapCap.noteIn(judgement)));
  }

  private static String describe(Throwable failure) {
    StackTraceElement[] frames = failure.getStackTrace();
    String where = frames.length == 0 ? "" : " at " + frames[0];
    Throwable cause = failure.getCause();
    return cause == null ? failure + where : failure.getMessage() + ": " + describe(cause);
  }
}
