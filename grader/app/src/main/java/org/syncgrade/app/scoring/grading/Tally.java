package org.syncgrade.app.scoring.grading;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.course.rubric.ScoringRules;
import org.syncgrade.app.result.AssignmentResult;
import org.syncgrade.app.result.Status;
import org.syncgrade.app.worker.Ending;
import org.syncgrade.app.worker.Reply;
import org.syncgrade.app.worker.compile.Outcome;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.crosscheck.CrossChecks;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/**
 * Gathers a worker's replies on one assignment, and passes each verdict on once it can be scored.
 */
final class Tally implements Consumer<Reply> {
  private final String id;
  private final ScoringRules terms;
  private final Grader.Listener listener;
  private final Scoring scoring;
  private final Set<Criterion> unannounced = EnumSet.noneOf(Criterion.class);
  private List<Message> notes = List.of();
  private Outcome.@Nullable Unanswered unanswered;
  private Reply.@Nullable Compiled compiled;

  Tally(String id, ScoringRules terms, Grader.Listener listener) {
    this.id = id;
    this.terms = terms;
    this.listener = listener;
    this.scoring = new Scoring(terms);
    unannounced.addAll(terms.stakes().keySet());
  }

  @Override
  public void accept(Reply reply) {
    if (reply instanceof Reply.Unanswered none) {
      unanswered = none.why();
    } else if (reply instanceof Reply.Compiled answer) {
      compiled = answer;
    } else if (reply instanceof Reply.Judged verdict) {
      scoring.add(verdict.judgement());
      announce();
    } else if (reply instanceof Reply.Explored explored) {
      notes = explored.exploration().notes();
      explored.exploration().verdicts().forEach(scoring::add);
      announce();
    }
  }

  /** Whatever the worker left open is inconclusive: the grader's failure is never the student's. */
  AssignmentResult finish(Ending ending) {
    if (unanswered != null) {
      return new AssignmentResult(
          id,
          unanswered.status(),
          0,
          terms.points(),
          unanswered.message(),
          unanswered.hints(),
          unanswered.errors(),
          List.of(),
          null);
    }
    if (compiled == null) {
      return AssignmentResult.unjudged(id, Status.NEEDS_REVIEW, terms.points(), reason(ending));
    }
    if (ending instanceof Ending.Expired && Scoring.CROSS_CHECKS.containsAll(unannounced)) {
      unannounced.forEach(open -> scoring.add(CrossChecks.tooSlow(open)));
    }
    unannounced.forEach(
        open -> scoring.add(Judgement.of(open, Verdict.INCONCLUSIVE, reason(ending))));
    announce();
    List<Message> hints = Stream.concat(compiled.hints().stream(), notes.stream()).toList();
    return scoring.result(id, hints, compiled.answer());
  }

  /** Says why a job left something undecided. */
  static Message reason(Ending ending) {
    if (ending instanceof Ending.Expired expired) {
      return expired.why();
    }
    if (ending instanceof Ending.Died died) {
      return Message.of("score.died", died.detail());
    }
    return Message.of(
        "score.failed", ending instanceof Ending.Failed failed ? failed.detail() : "no verdict");
  }

  private void announce() {
    for (Criterion criterion : List.copyOf(unannounced)) {
      if (scoring.isSettled(criterion)) {
        unannounced.remove(criterion);
        listener.judged(scoring.criterion(criterion), requireNonNull(compiled).answer());
      }
    }
  }
}
