package org.syncgrade.app.scoring.grading;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.syncgrade.app.course.rubric.Rubric;
import org.syncgrade.app.intake.HandIn;
import org.syncgrade.app.result.Answer;
import org.syncgrade.app.result.ProgramResult;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.app.worker.Ending;
import org.syncgrade.app.worker.Job;
import org.syncgrade.app.worker.Reply;
import org.syncgrade.app.worker.Sandbox;
import org.syncgrade.app.worker.WorkerPool;
import org.syncgrade.app.worker.compile.Outcome;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.verdict.Exploration;
import org.syncgrade.judge.verdict.Obstacle;

/** Has a worker explore one whole program, for no points. */
public final class ProgramSearch {
  /** The backstop is meant for about this many schedules, and grows if more are asked for. */
  private static final int SCHEDULES_PER_BACKSTOP = 5_000;

  private ProgramSearch() {}

  /**
   * Compiles and searches. A failure of the worker is an obstacle in the result.
   *
   * @param main the class to run, or empty for the only one with a {@code main}
   * @throws UsageException if the hand-in cannot be read, or it is not plain what to run
   */
  public static ProgramResult run(
      HandIn handIn, String main, ExploreOptions options, Rubric rubric, Sandbox sandbox) {
    handIn
        .refusal()
        .ifPresent(
            why -> {
              throw new UsageException(why);
            });
    Grader.requireCompiler();
    List<Reply> replies = new ArrayList<>();
    Ending ending;
    Duration limit =
        rubric.backstop().multipliedBy(1 + options.schedules() / SCHEDULES_PER_BACKSTOP);
    try (WorkerPool pool = new WorkerPool(1, limit, sandbox)) {
      ending =
          pool.run(
              new Job.Explore(
                  handIn.sources(),
                  main,
                  options.withFiles(handIn.files()),
                  rubric.toolchain(handIn.sources())),
              replies::add);
    }
    Answer answer = null;
    Exploration search =
        Exploration.undecided(options.kinds(), new Obstacle(Tally.reason(ending), List.of()));
    for (Reply reply : replies) {
      if (reply instanceof Reply.Unanswered none) {
        return notCompiled(none.why(), options);
      } else if (reply instanceof Reply.Compiled compiled) {
        answer = compiled.answer();
      } else if (reply instanceof Reply.Explored explored) {
        search = explored.exploration();
      }
    }
    List<Message> notes = Stream.concat(handIn.notes().stream(), search.notes().stream()).toList();
    return ProgramResult.of(
        new Exploration(search.judgements(), search.coverage(), notes), List.of(), answer);
  }

  private static ProgramResult notCompiled(Outcome.Unanswered why, ExploreOptions options) {
    Set<Criterion> open =
        switch (why.status()) {
          case COMPILE_ERROR -> Set.of();
          case NEEDS_REVIEW -> options.kinds();
          default -> throw new UsageException(why.message());
        };
    Exploration none = Exploration.undecided(open, new Obstacle(why.message(), List.of()));
    return ProgramResult.of(
        new Exploration(none.judgements(), none.coverage(), why.hints()), why.errors(), null);
  }
}
