package org.syncgrade.judge.crosscheck;

import static org.syncgrade.checks.Criterion.LINEARIZABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.crosscheck.LincheckRunner.Ending;
import org.syncgrade.judge.crosscheck.LincheckRunner.Loops;
import org.syncgrade.judge.crosscheck.Referee.Violation;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** Judges {@code linearizable}: Lincheck's model checker picks the schedules, simplest first. */
record ModelCheck(Installed installed, Effort effort) {
  private static final int SCHEDULES = 240;

  /** For each strict scenario, where the model checker decides what the engine has not judged. */
  private static final int STRICT_SCHEDULES = 400;

  /**
   * The limits of one search.
   *
   * @param mostGivenUp such a schedule has first run to the loop bound, so few are affordable
   */
  private record Limits(Loops loops, int schedules, int mostGivenUp) {}

  private static final Loops SHORT_LOOPS = new Loops(Harness.LAPS_PER_SWITCH, 301, true);
  private static final int MOST_GIVEN_UP = 25;

  /** For a solution with a long loop on every path, such as a counted delay. */
  private static final Limits LONG_LOOPS = new Limits(new Loops(2_000, 1_000_001, false), 10, 1);

  private record Search(Coverage coverage, @Nullable Violation violation, boolean timedOut) {}

  static boolean isStrict(Scenario<?> scenario) {
    return scenario.traits().contains(Scenario.Trait.MODEL_CHECKER_ONLY);
  }

  Judgement run(List<? extends Scenario<?>> scenarios) {
    return LincheckRunner.instrumenting(installed.classes(), () -> searchAll(scenarios));
  }

  private Judgement searchAll(List<? extends Scenario<?>> scenarios) {
    List<Coverage> coverage = new ArrayList<>();
    for (Scenario<?> scenario : scenarios) {
      int schedules =
          isStrict(scenario)
              ? effort.share(STRICT_SCHEDULES, 1)
              : effort.share(SCHEDULES, scenarios.size());
      Search search = search(scenario, new Limits(SHORT_LOOPS, schedules, MOST_GIVEN_UP));
      if (search.coverage().schedules() == 0 && !search.timedOut()) {
        search = search(scenario, LONG_LOOPS);
      }
      coverage.add(search.coverage());
      Violation violation = search.violation();
      if (violation != null) {
        return violation.as(
            LINEARIZABLE, Verdict.FAIL, coverage, Message.of("crosscheck.hint.linearizable"));
      }
      if (search.timedOut()) {
        CrossChecks.abandonThreads();
        return CrossChecks.tooSlow(LINEARIZABLE);
      }
    }
    return coverage.stream().anyMatch(searched -> searched.schedules() > 0)
        ? Judgement.pass(LINEARIZABLE, coverage)
        : CrossChecks.leftOut(LINEARIZABLE, Message.of("crosscheck.gaveUp"));
  }

  private Search search(Scenario<?> scenario, Limits limits) {
    Referee referee = new Referee(scenario);
    int judged = 0;
    int givenUp = 0;
    boolean exhausted = false;
    Ending ending = Ending.COMPLETED;
    Optional<Violation> violation = Optional.empty();
    try (LincheckRunner lincheck =
        LincheckRunner.modelChecker(scenario, limits.loops(), effort.patience())) {
      while (judged + givenUp < limits.schedules()
          && givenUp < limits.mostGivenUp()
          && violation.isEmpty()
          && ending != Ending.TIMED_OUT) {
        exhausted = !lincheck.advance();
        if (exhausted) {
          break;
        }
        Round<?> round = new Round<>(installed, scenario, effort.seed());
        // Lincheck looks only at instance fields, so a static Semaphore would really park.
        LincheckRunner.instrumentFrom(installed.staticValues());
        ending = lincheck.run(round);
        boolean valid = isEvidence(ending, round);
        violation = valid ? referee.judge(round.log().events()) : Optional.empty();
        if (violation.isPresent()) {
          Round<?> again = new Round<>(installed, scenario, effort.seed());
          ending = lincheck.replay(again);
          valid =
              isEvidence(ending, again) && referee.judge(again.log().events()).equals(violation);
          violation = valid ? violation : Optional.empty();
        }
        judged += valid ? 1 : 0;
        givenUp += valid ? 0 : 1;
        ending = effort.isOverdue() ? Ending.TIMED_OUT : ending;
      }
    }
    Coverage coverage = new Coverage(scenario.id(), judged, exhausted && givenUp == 0);
    return new Search(coverage, violation.orElse(null), ending == Ending.TIMED_OUT);
  }

  /** What Lincheck's instrumentation throws looks like something that the solution threw. */
  private static boolean isEvidence(Ending ending, Round<?> round) {
    return ending == Ending.COMPLETED
        && round.log().events().stream()
            .map(CallLog.Event::value)
            .noneMatch(value -> value instanceof Throwable e && LincheckRunner.mayCause(e));
  }
}
