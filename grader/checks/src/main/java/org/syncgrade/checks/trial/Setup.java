package org.syncgrade.checks.trial;

import java.util.List;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Script;
import org.syncgrade.checks.oracle.History;
import org.syncgrade.checks.oracle.Oracle;
import org.syncgrade.engine.runtime.Knowledge;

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
  public Setup<S> knowing(Knowledge knowledge) {
    return new Setup<>(subject.knowing(knowledge), scenario, start, instances);
  }

  /** Returns what is known of the solution. */
  public Knowledge knowledge() {
    return subject.knowledge();
  }
}
