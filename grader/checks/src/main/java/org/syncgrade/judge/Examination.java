package org.syncgrade.judge;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.race.StoreBuffers;
import org.syncgrade.engine.runtime.Clock;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.judge.checker.Checker;
import org.syncgrade.judge.checker.Limits;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.scenario.ScenarioTarget;
import org.syncgrade.judge.scenario.Subject;
import org.syncgrade.judge.verdict.Verdict;

/** Judges a solution on all the criteria that the engine decides, scenario by scenario. */
final class Examination<S> {
  private static final Set<Criterion> WITHOUT_SPURIOUS =
      EnumSet.of(Criterion.SAFETY, Criterion.PROGRESS);
  private static final long GRAPH_WORK = 2_000_000;
  private static final long COUNTING_WORK = 3_000_000;
  private static final long SAMPLING_WORK = 150_000;

  private final Assignment<S> assignment;
  private final Subject subject;
  private final JudgeOptions options;
  private final Findings findings;
  private final Map<ScenarioTarget<S>, Checker> outcomes = new LinkedHashMap<>();

  /** Arguments on which the constructor hangs. Finding that out again would be slow. */
  private final Set<List<Object>> unconstructible = new HashSet<>();

  private boolean metContention;

  Examination(Assignment<S> assignment, Subject subject, JudgeOptions options, Findings findings) {
    this.assignment = assignment;
    this.subject = subject;
    this.options = options;
    this.findings = findings;
  }

  void run() {
    List<ScenarioTarget<S>> targets =
        assignment.scenarios().get().stream()
            .map(scenario -> ScenarioTarget.of(subject, scenario))
            .toList();
    Basics.judge(
        targets.stream().filter(target -> target.scenario().kind() == Scenario.Kind.BASIC).toList(),
        this::world,
        findings);
    for (ScenarioTarget<S> target : targets) {
      Scenario<S> scenario = target.scenario();
      boolean redundant =
          scenario.traits().contains(Scenario.Trait.NEEDS_PROGRESS)
              && findings.is(Criterion.PROGRESS, Verdict.FAIL);
      if (scenario.kind() != Scenario.Kind.BASIC
          && !redundant
          && !unconstructible.contains(scenario.arguments())
          && target.criteria().stream().anyMatch(findings::isOpen)) {
        search(target);
      }
    }
    outcomes.forEach(
        (target, outcome) -> {
          if (findings.isOpen(Criterion.SAFETY)) {
            outcome.suspects.presumeSafety();
            findings.charge(target, outcome.suspects);
          }
        });
    outcomes.keySet().forEach(this::searchWithLateStores);
    // Only now is it known which failures need no spurious wake-up.
    boolean sound = WITHOUT_SPURIOUS.stream().allMatch(findings::isOpen);
    outcomes.forEach((target, outcome) -> searchWithSpuriousWakeups(target, outcome, sound));
  }

  private void search(ScenarioTarget<S> target) {
    Scenario<S> scenario = target.scenario();
    // Whether a scenario is sound without spurious wake-ups matters even after a failure elsewhere.
    Predicate<Criterion> wanted =
        criterion ->
            findings.isOpen(criterion)
                || (WITHOUT_SPURIOUS.contains(criterion)
                    && findings.isOpen(Criterion.SPURIOUS_WAKEUPS));
    // Counting every spin is dear, so only the smallest contended scenario has it.
    boolean first = !metContention && isContended(scenario);
    metContention |= first;
    Checker outcome =
        new Checker(target, world(scenario), limits(first), target.criteria(), wanted, null).run();
    outcomes.put(target, outcome);
    if (outcome.suspects.anyIsImmediate(Criterion.PROGRESS)) {
      unconstructible.add(scenario.arguments());
    }
    findings.take(target, scenario.name(), target.criteria(), outcome);
  }

  private void searchWithSpuriousWakeups(ScenarioTarget<S> target, Checker calm, boolean sound) {
    Scenario<S> scenario = target.scenario();
    Criterion criterion = Criterion.SPURIOUS_WAKEUPS;
    if (!findings.isOpen(criterion)
        || scenario.kind() != Scenario.Kind.FREE
        || WITHOUT_SPURIOUS.stream().anyMatch(calm.suspects::has)) {
      return;
    }
    if (calm.hadSpuriousChance && (sound || calm.cutOffs.isEmpty())) {
      Semantics world = world(scenario).withSpuriousWakeups(true);
      Checker checker =
          new Checker(
              target,
              world,
              limits(false),
              WITHOUT_SPURIOUS,
              WITHOUT_SPURIOUS::contains,
              criterion);
      findings.take(target, scenario.name(), Set.of(criterion), checker.run());
    } else {
      findings.cover(criterion, calm.coverage(scenario.name()));
    }
  }

  /**
   * Only locks are tried: a call that reports a value may rightly miss a store that has returned.
   */
  private void searchWithLateStores(ScenarioTarget<S> target) {
    Scenario<S> scenario = target.scenario();
    Set<Criterion> safety = Set.of(Criterion.SAFETY);
    if (findings.isOpen(Criterion.SAFETY)
        && isContended(scenario)
        && scenario.traits().contains(Scenario.Trait.GUARDS_DATA)
        && StoreBuffers.hasLazyStores(subject.program())) {
      Checker checker =
          new Checker(
              target,
              world(scenario).withLateStores(),
              limits(false),
              safety,
              safety::contains,
              null);
      findings.take(target, scenario.name() + " +lazySet", safety, checker.run());
    }
  }

  private static boolean isContended(Scenario<?> scenario) {
    return scenario.kind() == Scenario.Kind.FREE
        && scenario.scripts().stream().filter(script -> !script.steps().isEmpty()).count() > 1;
  }

  private Limits limits(boolean counts) {
    int percent = options.budget();
    return new Limits(
        ExploreOptions.Method.MIXED,
        GRAPH_WORK * percent / 100,
        counts ? COUNTING_WORK * percent / 100 : 0,
        SAMPLING_WORK * percent / 100,
        0,
        Integer.MAX_VALUE);
  }

  private Semantics world(Scenario<S> scenario) {
    int cpus = scenario.traits().contains(Scenario.Trait.TWO_CPUS) ? 2 : 1;
    return new Semantics(
        options.fifoSemaphores(),
        false,
        false,
        assignment.simulated() ? cpus : 0,
        Clock.DAY,
        options.seed());
  }
}
