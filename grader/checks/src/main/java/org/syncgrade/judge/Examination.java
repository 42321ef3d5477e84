package org.syncgrade.judge;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.runtime.Clock;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.judge.evidence.Evidence;
import org.syncgrade.judge.evidence.Replay;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.scenario.Setup;
import org.syncgrade.judge.scenario.Subject;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Verdict;

/** Judges a solution on all the criteria that the engine decides. */
final class Examination<S> {
  private static final List<Criterion> WITHOUT_SPURIOUS =
      List.of(Criterion.SAFETY, Criterion.PROGRESS);

  private final Assignment<S> assignment;
  private final Subject subject;
  private final JudgeOptions options;
  private final Findings findings;

  /** The scenarios in which a thread waited and nothing went wrong, with how far that is known. */
  private final Map<Setup<S>, Coverage> cleanWaits = new LinkedHashMap<>();

  private final Map<Setup<S>, Collection<Evidence>> ifSafe = new LinkedHashMap<>();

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
    List<Setup<S>> setups =
        assignment.scenarios().get().stream().map(scenario -> Setup.of(subject, scenario)).toList();
    Basics.judge(
        setups.stream().filter(setup -> setup.scenario().kind() == Scenario.Kind.BASIC).toList(),
        scenario -> world(scenario, false),
        findings);
    for (Setup<S> setup : setups) {
      Set<Criterion> judged = ScenarioSearch.criteriaOf(setup.scenario());
      boolean redundant =
          setup.scenario().traits().contains(Scenario.Trait.NEEDS_PROGRESS)
              && findings.is(Criterion.PROGRESS, Verdict.FAIL);
      if (setup.scenario().kind() != Scenario.Kind.BASIC
          && !redundant
          && !unconstructible.contains(setup.scenario().arguments())
          && judged.stream().anyMatch(findings::isOpen)) {
        search(setup, judged);
      }
    }
    if (findings.isOpen(Criterion.SAFETY)) {
      ifSafe.forEach((setup, all) -> all.forEach(e -> chargeAny(e.criterion(), setup, List.of(e))));
    }
    setups.stream().filter(LazyStoreSearch::appliesTo).forEach(this::searchWithLazyStores);
    // Only now is it known which failures need no spurious wake-up.
    boolean sound = WITHOUT_SPURIOUS.stream().allMatch(findings::isOpen);
    cleanWaits.forEach(
        (setup, coverage) -> {
          if (findings.isOpen(Criterion.SPURIOUS_WAKEUPS) && (sound || coverage.finished())) {
            searchWithSpuriousWakeups(setup);
          }
        });
  }

  private void search(Setup<S> setup, Set<Criterion> judged) {
    Semantics world = world(setup.scenario(), false);
    // Whether a scenario is sound without spurious wake-ups matters even after a failure elsewhere.
    Predicate<Criterion> wanted =
        criterion ->
            findings.isOpen(criterion)
                || (WITHOUT_SPURIOUS.contains(criterion)
                    && findings.isOpen(Criterion.SPURIOUS_WAKEUPS));
    ScenarioSearch<S> search = new ScenarioSearch<>(setup, world, options.budget(), wanted);
    // Counting every spin is dear, so only the smallest contended scenario has it.
    boolean first = !metContention && isContended(setup.scenario());
    metContention |= first;
    search.run(first);
    judged.forEach(criterion -> findings.cover(criterion, search.coverage()));
    if (search.suspects().of(Criterion.PROGRESS).stream().anyMatch(e -> e.prefix().isEmpty())) {
      unconstructible.add(setup.scenario().arguments());
    }
    ifSafe.put(setup, search.suspects().ifSafe());
    for (Criterion criterion : Criterion.values()) {
      chargeAny(criterion, setup, search.suspects().of(criterion));
    }
    if (setup.scenario().kind() == Scenario.Kind.FREE
        && WITHOUT_SPURIOUS.stream().noneMatch(search.suspects()::has)) {
      if (search.hadSpuriousChance()) {
        cleanWaits.put(setup, search.coverage());
      } else {
        findings.cover(Criterion.SPURIOUS_WAKEUPS, search.coverage());
      }
    }
  }

  private void searchWithSpuriousWakeups(Setup<S> setup) {
    ScenarioSearch<S> search =
        new ScenarioSearch<>(
            setup, world(setup.scenario(), true), options.budget(), WITHOUT_SPURIOUS::contains);
    search.run(false);
    findings.cover(Criterion.SPURIOUS_WAKEUPS, search.coverage());
    for (Criterion criterion : WITHOUT_SPURIOUS) {
      for (Evidence evidence : search.suspects().of(criterion)) {
        // The same schedule with its spurious steps left out may fail too, and then they are not
        // the cause.
        Optional<Evidence> without = Replay.withoutSpuriousWakeups(setup, evidence);
        chargeAny(
            without.isPresent() ? criterion : Criterion.SPURIOUS_WAKEUPS,
            setup,
            List.of(without.orElse(evidence)));
      }
    }
  }

  private void searchWithLazyStores(Setup<S> setup) {
    if (findings.isOpen(Criterion.SAFETY)
        && !unconstructible.contains(setup.scenario().arguments())) {
      LazyStoreSearch search =
          LazyStoreSearch.run(setup, world(setup.scenario(), false), options.budget());
      findings.cover(Criterion.SAFETY, search.coverage());
      chargeAny(Criterion.SAFETY, setup, search.suspects());
    }
  }

  private static boolean isContended(Scenario<?> scenario) {
    return scenario.kind() == Scenario.Kind.FREE
        && scenario.scripts().stream().filter(script -> !script.steps().isEmpty()).count() > 1;
  }

  private void chargeAny(Criterion criterion, Setup<S> setup, List<Evidence> suspects) {
    if (findings.isOpen(criterion)
        && !suspects.isEmpty()
        && suspects.stream().noneMatch(evidence -> findings.charge(criterion, setup, evidence))) {
      findings.doubt(criterion);
    }
  }

  private Semantics world(Scenario<S> scenario, boolean spuriousWakeups) {
    int cpus = scenario.traits().contains(Scenario.Trait.TWO_CPUS) ? 2 : 1;
    return new Semantics(
        options.fifoSemaphores(),
        spuriousWakeups,
        false,
        assignment.simulated() ? cpus : 0,
        Clock.DAY,
        options.seed());
  }
}
