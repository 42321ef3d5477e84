package org.syncgrade.app.worker;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.compile.CompilerCrash;
import org.syncgrade.app.compile.Javac;
import org.syncgrade.app.compile.Outcome;
import org.syncgrade.app.compile.Submission;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.rubric.Assignments;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.crosscheck.CrossChecks;
import org.syncgrade.checks.judge.Judge;
import org.syncgrade.checks.judge.Solution;
import org.syncgrade.checks.verdict.Judgement;
import org.syncgrade.checks.verdict.Verdict;
import org.syncgrade.engine.trace.Message;

/** Does a worker's jobs, one at a time, with one compiler that stays warm. */
final class JobRunner {
  private final Consumer<Reply> replies;
  private final Javac javac = new Javac();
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
    try {
      if (job instanceof Job.Find find) {
        replies.accept(new Reply.Located(submission(find.sources()).find(find.place())));
      } else if (job instanceof Job.Compile compile) {
        compile(compile.grade());
      } else if (job instanceof Job.Grade grade) {
        grade(grade, this::report);
      } else if (job instanceof Job.FindFault search) {
        findFault(search.grade());
      } else if (job instanceof Job.Replay replay) {
        replay(replay);
      }
      done = new Reply.Done("", CrossChecks.workerIsSpent());
    } catch (CompilerCrash e) {
      Message why = Message.of("answer.compiler-crash", String.valueOf(e.getMessage()));
      replies.accept(
          new Reply.Unanswered(new Outcome.Unanswered(Status.REFUSED, why, List.of(), List.of())));
      done = new Reply.Done("", true);
    } catch (RuntimeException | Error e) {
      done = new Reply.Done(describe(e), true);
    }
    replies.accept(done);
  }

  private void grade(Job.Grade job, Consumer<Judgement> verdicts) {
    Assignment<?> assignment = Assignments.judgeable(job.assignment());
    compile(job).ifPresent(solution -> Judge.judge(assignment, solution, job.options(), verdicts));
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

  private Optional<Solution> compile(Job.Grade job) {
    Assignment<?> assignment = Assignments.judgeable(job.assignment());
    // A demonstration's own assignment is in no catalogue, and competes with none.
    Submission submission =
        Assignments.ids().contains(assignment.id())
            ? submission(job.sources())
            : new Submission(javac, job.sources(), List.of(assignment));
    Outcome outcome = submission.answer(assignment, job.assigned());
    if (outcome instanceof Outcome.Compiled compiled) {
      Solution solution = compiled.solution();
      Answer answer = new Answer(solution.className(), compiled.sources(), job.options());
      replies.accept(new Reply.Compiled(answer, compiled.hints()));
      return Optional.of(solution);
    } else if (outcome instanceof Outcome.Unanswered why) {
      replies.accept(new Reply.Unanswered(why));
    }
    return Optional.empty();
  }

  private void replay(Job.Replay job) {
    Answer answer = job.answer();
    Javac.Output output = javac.compile(answer.sources());
    if (!output.errors().isEmpty()) {
      throw new IllegalStateException(
          "the stored sources do not compile: " + output.errors().get(0).text());
    }
    replies.accept(new Reply.Compiled(answer, List.of()));
    Solution solution = new Solution(output.classes(), answer.className());
    Judge.replay(
            Assignments.byId(job.assignment()),
            solution,
            answer.options(),
            job.criterion(),
            job.witness())
        .ifPresent(this::report);
  }

  private void report(Judgement judgement) {
    replies.accept(new Reply.Judged(HeapCap.noteIn(judgement)));
  }

  /** One hand-in's jobs come one after another, so its sources are outlined only once. */
  private Submission submission(List<SourceFile> sources) {
    if (lastSubmission == null || !sources.equals(lastSources)) {
      lastSubmission = new Submission(javac, sources, Assignments.all());
      lastSources = sources;
    }
    return lastSubmission;
  }

  private static String describe(Throwable failure) {
    StackTraceElement[] frames = failure.getStackTrace();
    String where = frames.length == 0 ? "" : " at " + frames[0];
    Throwable cause = failure.getCause();
    return cause == null ? failure + where : failure.getMessage() + ": " + describe(cause);
  }
}
