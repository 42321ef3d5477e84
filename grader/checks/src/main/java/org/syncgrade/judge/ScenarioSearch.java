package org.syncgrade.judge;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.search.Budget;
import org.syncgrade.engine.search.GraphSearch;
import org.syncgrade.engine.search.Sampler;
import org.syncgrade.engine.search.Strategy;
import org.syncgrade.judge.evidence.Evidence;
import org.syncgrade.judge.evidence.Replay;
import org.syncgrade.judge.scenario.ScenarioRun;
import org.syncgrade.judge.scenario.Setup;
import org.syncgrade.judge.verdict.Coverage;

/** Searches one scenario: every state if the budget allows, and samples of the rest. */
final class ScenarioSearch<S> {
  private static final int GRAPH_WORK = 2_000_000;
  private static final int COUNTING_WORK = 3_000_000;

  /** A solution may spin 1,000 times before it blocks. */
  private static final int MOST_SPINS = 1_024;

  private static final int SAMPLING_WORK = 150_000;

  /** After a complete search, a few samples remain: only vector clocks see the guarded data. */
  private static final int CLOCK_SAMPLES = 12;

  /** Each costs a long run, and a thread that is stuck spins through every later stage. */
  private static final int MOST_SPINNING_STAGES = 16;

  private final Setup<S> setup;
  private final Semantics semantics;
  private final int percent;
  private final Predicate<Criterion> wanted;
  private final Suspects suspects = new Suspects();
  private final Set<Criterion> judged;
  private final SplittableRandom random;
  private long schedules;
  private boolean finished;
  private boolean hadSpuriousChance;
  private @Nullable ScenarioRun<S> latest;

  /**
   * Prepares a search.
   *
   * @param percent the size of the budgets, in percent of the default
   * @param wanted tells which criteria are still worth a search
   */
  ScenarioSearch(Setup<S> setup, Semantics semantics, int percent, Predicate<Criterion> wanted) {
    this.setup = setup;
    this.semantics = semantics;
    this.percent = percent;
    this.wanted = wanted;
    judged = criteriaOf(setup.scenario());
    random = new SplittableRandom(semantics.seed() * 31 + setup.scenario().id().hashCode());
  }

  /** Returns the criteria that a scenario is there for. It may show faults of others too. */
  static Set<Criterion> criteriaOf(Scenario<?> scenario) {
    Set<Criterion> criteria =
        switch (scenario.kind()) {
          case BASIC, CROSS_CHECK -> EnumSet.noneOf(Criterion.class);
          case ENDLESS -> EnumSet.of(Criterion.BOUNDED_WAITING, Criterion.STARVATION_FREE);
          case FREE, STAGED ->
              EnumSet.of(
                  Criterion.SAFETY,
                  Criterion.PROGRESS,
                  Criterion.RACE_FREE,
                  Criterion.NO_BUSY_WAIT);
        };
    scenario.rules().forEach(rule -> criteria.add(rule.criterion()));
    return criteria;
  }

  /**
   * Searches.
   *
   * @param outlastsCounters whether to pay for finding out where a count or a time limit leads
   */
  void run(boolean outlastsCounters) {
    GraphSearch search = newSearch();
    GraphSearch.Result result = search.run(budget(GRAPH_WORK), this::isSatisfied);
    analyse(result);
    if (outlastsCounters && isSought(Criterion.SAFETY) && !setup.subject().mayGrowText()) {
      new Liveness<>(setup, semantics, result, suspects).findGivingUp();
    }
    if (outlastsCounters && result.cutOffs().equals(Set.of(CutOff.COUNTER)) && suspects.isEmpty()) {
      GraphSearch counting = newSearch().countingUpTo(MOST_SPINS);
      analyse(
          counting.run(
              budget(COUNTING_WORK), () -> counting.droppedCounter() || !suspects.isEmpty()));
    }
    if (setup.scenario().kind() != Scenario.Kind.ENDLESS) {
      int known = setup.facts().size();
      sample();
      finished &= known == setup.facts().size();
    } else if (!finished) {
      hunt();
    }
  }

  Suspects suspects() {
    return suspects;
  }

  Coverage coverage() {
    return new Coverage(setup.scenario().name(), schedules, finished);
  }

  boolean hadSpuriousChance() {
    return hadSpuriousChance;
  }

  private GraphSearch newSearch() {

    return new GraphSearch(setup.subject().program(), setup.facts(), this::nextRun);
  }

  private void analyse(GraphSearch.Result result) {
    noteEnded(latest);
    schedules += result.executions();
    finished = result.cutOffs().isEmpty();
    Liveness<S> liveness = new Liveness<>(setup, semantics, result, suspects);
    liveness.findTraps(this::isSought);
    if (isSought(Criterion.PROGRESS)) {
      liveness.findLivelock();
    }
    for (int victim = 0; victim < setup.scenario().scripts().size(); victim++) {
      if (isSought(Criterion.BOUNDED_WAITING)) {
        liveness.findOvertaking(victim);
      }
      if (isSought(Criterion.STARVATION_FREE)) {
        liveness.findStarvation(victim);
      }
    }
  }

  private ScenarioRun<S> nextRun() {
    noteEnded(latest);
    latest = ScenarioRun.start(setup, semantics, suspects);
    return latest;
  }

  private void sample() {
    Budget budget = budget(SAMPLING_WORK);
    int expectedSteps = 40;
    for (int n = 0; budget.remains(setup.facts()) && !isSatisfied(); n++) {
      if (finished && (n == CLOCK_SAMPLES || !isSought(Criterion.RACE_FREE))) {
        return;
      }
      ScenarioRun<S> run =
          ScenarioRun.start(setup, semantics.withSeed(random.nextLong()), suspects);
      if (isSought(Criterion.RACE_FREE)) {
        run.watchClocks();
      }
      Execution execution = run.execution();
      List<Evidence> spinning = new ArrayList<>();
      Strategy strategy = Strategy.mixed(n, random, expectedSteps);
      Sampler sampler = new Sampler(run, strategy, random, at -> spinning.add(spinningAt(run, at)));
      execution.run(() -> spinning.size() < MOST_SPINNING_STAGES ? sampler.choose() : Chooser.STOP);
      expectedSteps = Math.min(400, 1 + (3 * expectedSteps + execution.steps()) / 4);
      account(run, budget, spinning);
      if (run.instances().isEmpty()) {
        return;
      }
    }
  }

  private void hunt() {
    Budget budget = budget(3 * SAMPLING_WORK);
    Fingerprint control = Fingerprint.ofControl(setup.subject().program());
    for (int n = 0; budget.remains(setup.facts()) && !isSatisfied(); n++) {
      ScenarioRun<S> run = ScenarioRun.start(setup, semantics, suspects);
      if (run.instances().isEmpty()) {
        return;
      }
      boolean freezes =
          isSought(Criterion.BOUNDED_WAITING)
              && (n % 2 == 0 || !isSought(Criterion.STARVATION_FREE));
      Adversary<S> adversary = new Adversary<>(run, control, random, freezes);
      run.execution().run(adversary);
      account(run, budget, adversary.candidates());
    }
  }

  private void account(ScenarioRun<S> run, Budget budget, List<Evidence> claims) {
    budget.spend(run.execution());
    schedules++;
    noteEnded(run);
    for (Evidence claim : claims) {
      if (isSought(claim.criterion()) && Replay.confirms(setup, claim, budget)) {
        suspects.add(claim);
      }
    }
  }

  private static Evidence spinningAt(ScenarioRun<?> run, int[] schedule) {
    boolean owed = run.progressIsOwed();
    return Evidence.of(
            owed ? Criterion.PROGRESS : Criterion.NO_BUSY_WAIT, run.execution(), schedule)
        .thenSpinning(owed ? Liveness.LONG_WAIT : Liveness.BUSY_WAIT);
  }

  private void noteEnded(@Nullable ScenarioRun<?> run) {
    hadSpuriousChance |= run != null && run.execution().hadSpuriousChance();
  }

  private boolean isSought(Criterion criterion) {
    return judged.contains(criterion) && wanted.test(criterion) && !suspects.has(criterion);
  }

  private boolean isSatisfied() {
    for (Criterion criterion : judged) {
      if (isSought(criterion)) {
        return false;
      }
    }
    return true;
  }

  private Budget budget(long work) {
    return new Budget(work * percent / 100);
  }
}
