package org.syncgrade.judge.scenario;

import java.util.List;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Script;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.judge.oracle.History;
import org.syncgrade.judge.oracle.Oracle;

/** A scenario, ready to be run many times on a solution. */
public record Setup<S>(Subject subject, Scenario<S> scenario, History start, int instances) {
  /** Prepares a scenario. */
  public static <S> Setup<S> of(Subject subject, Scenario<S> scenario) {
    List<String> threads = scenario.scripts().stream().map(Script::name).toList();
    int instances =
        scenario.scripts().stream()
            .flatMap(script -> script.steps().stream())
            .mapToInt(step -> step.call().instance() + 1)
            .max()
            .orElse(1);
    return new Setup<>(
        subject, scenario, Oracle.start(scenario.specification(), threads), instances);
  }

  /** Returns the same scenario for a solution of which other things are known. */
  public Setup<S> knowing(LearntFacts facts) {
    return new Setup<>(subject.knowing(facts), scenario, start, instances);
  }

  /** Returns what is known of the solution. */
  public LearntFacts facts() {
    return subject.facts();
  }
}
