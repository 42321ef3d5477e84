package org.syncgrade.judge.crosscheck;

import static org.syncgrade.checks.Criterion.STRESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.crosscheck.CallLog.Event;
import org.syncgrade.judge.crosscheck.LincheckRunner.Ending;
import org.syncgrade.judge.crosscheck.Referee.Violation;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/**
 * Judges {@code stress}. What it finds cannot be replayed, so it never says that a solution fails.
 */
record Stress(Installed installed, Effort effort) {
  private static final int LINCHECK_ROUNDS = 150;
  private static final int OWN_ROUNDS = 60;

  Judgement run(List<? extends Scenario<?>> scenarios) {
    int lincheckRounds = effort.share(LINCHECK_ROUNDS, scenarios.size());
    int ownRounds = effort.share(OWN_ROUNDS, scenarios.size());
    List<Coverage> coverage = new ArrayList<>();
    for (Scenario<?> scenario : scenarios) {
      Optional<Judgement> doubt =
          onNewThreads(scenario, ownRounds).or(() -> underLincheck(scenario, lincheckRounds));
      if (doubt.isPresent()) {
        return doubt.get();
      }
      coverage.add(new Coverage(scenario.id(), (long) ownRounds + lincheckRounds, false));
    }
    return Judgement.pass(STRESS, coverage);
  }

  Optional<Judgement> onNewThreads(Scenario<?> scenario, int rounds) {
    return repeat(scenario, rounds, round -> NewThreads.run(scenario, round, effort.patience()));
  }

  Optional<Judgement> underLincheck(Scenario<?> scenario, int rounds) {
    try (LincheckRunner lincheck = LincheckRunner.stress(scenario, effort.patience())) {
      return repeat(scenario, rounds, it -> NewThreads.watch(lincheck, it, effort.patience()));
    }
  }

  private Optional<Judgement> repeat(
      Scenario<?> scenario, int rounds, Function<Round<?>, Ending> runner) {
    Referee referee = new Referee(scenario);
    for (int i = 0; i < rounds; i++) {
      Round<?> round = new Round<>(installed, scenario, effort.seed() * 1_000_003 + i);
      Ending ending = runner.apply(round);
      List<Event> events = round.log().events();
      Optional<Violation> violation = referee.judge(events);
      if (ending == Ending.TIMED_OUT || ending == Ending.STRANDED) {
        CrossChecks.abandonThreads();
      }
      if (violation.isPresent()) {
        Message hint = Message.of("crosscheck.hint.stress");
        return Optional.of(violation.get().as(STRESS, Verdict.INCONCLUSIVE, List.of(), hint));
      } else if (ending == Ending.TIMED_OUT) {
        Message why =
            Message.of("crosscheck.timedOut", scenario.name(), effort.patience().toSeconds());
        Violation hang = new Violation(why, referee.trace(events));
        return Optional.of(hang.as(STRESS, Verdict.INCONCLUSIVE, List.of()));
      } else if (ending == Ending.STRANDED) {
        return Optional.of(CrossChecks.leftOut(STRESS, Message.of("crosscheck.stranded")));
      } else if (effort.isOverdue()) {
        return Optional.of(CrossChecks.tooSlow(STRESS));
      }
    }
    return Optional.empty();
  }
}
