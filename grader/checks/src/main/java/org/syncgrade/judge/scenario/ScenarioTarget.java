package org.syncgrade.judge.scenario;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Script;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.checker.Counterexample;
import org.syncgrade.judge.checker.Explanation;
import org.syncgrade.judge.checker.Property;
import org.syncgrade.judge.checker.Replay;
import org.syncgrade.judge.checker.Run;
import org.syncgrade.judge.checker.Target;
import org.syncgrade.judge.oracle.History;

/** A scenario, ready to be run many times on a solution. */
public record ScenarioTarget<S>(
    Subject subject, Scenario<S> scenario, History history, int instances)
    implements Target<ScenarioRun<S>> {
  /** How much fair running shows that threads are stuck, where the graph cannot prove it. */
  public static final int LONG_WAIT = 2_000_000;

  /** How much shows that they spin. It is far more than 1,000 spins before blocking. */
  private static final int BUSY_WAIT = 150_000;

  private static final int SHORT_WAIT = 2_000;

  /** Prepares a scenario. */
  public static <S> ScenarioTarget<S> of(Subject subject, Scenario<S> scenario) {
    List<String> threads = scenario.scripts().stream().map(Script::name).toList();
    int instances =
        scenario.scripts().stream()
            .flatMap(script -> script.steps().stream())
            .mapToInt(step -> step.call().instance() + 1)
            .max()
            .orElse(1);
    return new ScenarioTarget<>(
        subject, scenario, History.start(scenario.specification(), threads), instances);
  }

  @Override
  public String id() {
    return scenario.id();
  }

  @Override
  public Program program() {
    return subject.program();
  }

  @Override
  public LearntFacts facts() {
    return subject.facts();
  }

  @Override
  public ScenarioRun<S> start(LearntFacts facts, Semantics semantics, Run.Sink sink) {
    return ScenarioRun.start(this, new Execution(program(), facts, semantics), sink);
  }

  /** Returns the criteria that it is there for. It may show faults of others too. */
  public Set<Criterion> criteria() {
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

  @Override
  public Set<Criterion> criteriaOf(Property property) {
    return Set.of(
        switch (property) {
          case STUCK, LIVELOCK -> Criterion.PROGRESS;
          case BUSY_WAITING -> Criterion.NO_BUSY_WAIT;
          case GIVING_UP -> Criterion.SAFETY;
          case STARVATION -> Criterion.STARVATION_FREE;
          case OVERTAKING -> Criterion.BOUNDED_WAITING;
        });
  }

  @Override
  public int patience(Criterion criterion, boolean provedByGraph) {
    return provedByGraph ? SHORT_WAIT : criterion == Criterion.PROGRESS ? LONG_WAIT : BUSY_WAIT;
  }

  @Override
  public boolean outlasts(Set<Integer> sites) {
    return subject.outlasted().addAll(sites);
  }

  @Override
  public Optional<Explanation> explain(Counterexample claim) {
    Replay<ScenarioRun<S>> replay = new Replay<>(this, claim);
    ScenarioRun<S> run = replay.run();
    Recorder recorder = run.record();
    Optional<Explanation> found =
        replay
            .play(violation -> {})
            .map(violation -> ScenarioExplainer.explain(violation, run, recorder));
    if (claim.endsALongWait()) {
      List<Message> hints = List.of(Message.of("hint.gives-up"));
      return found.map(late -> new Explanation(late.message(), hints, late.trace()));
    }
    return claim.criterion() == Criterion.RACE_FREE
        ? found.map(race -> DelayedStores.addTo(race, this, claim))
        : found;
  }
}
