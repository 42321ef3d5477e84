package org.syncgrade.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.race.LazyStores;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.search.Budget;
import org.syncgrade.engine.search.Sampler;
import org.syncgrade.engine.search.Strategy;
import org.syncgrade.judge.evidence.Evidence;
import org.syncgrade.judge.scenario.Fault;
import org.syncgrade.judge.scenario.ScenarioRun;
import org.syncgrade.judge.scenario.Setup;
import org.syncgrade.judge.verdict.Coverage;

/**
 * Samples a scenario while {@link LazyStores lazy stores} arrive late. Only a return that the
 * specification cannot explain counts: a thread that waits for such a store will see it in the end.
 * And only locks are tried: a call that reports a value may rightly miss a store that has returned.
 *
 * @param suspects evidence against safety
 */
record LazyStoreSearch(Coverage coverage, List<Evidence> suspects) {
  private static final int WORK = 150_000;
  private static final int EXPECTED_STEPS = 30;
  private static final int MOST_STEPS = 400;

  static boolean appliesTo(Setup<?> setup) {
    return setup.scenario().kind() == Scenario.Kind.FREE
        && setup.scenario().traits().contains(Scenario.Trait.GUARDS_DATA)
        && setup.scenario().scripts().size() > 1
        && LazyStores.areIn(setup.subject().program());
  }

  static <S> LazyStoreSearch run(Setup<S> usual, Semantics world, int percent) {
    Setup<S> setup = usual;
    SplittableRandom random = new SplittableRandom(world.seed());
    Budget budget = new Budget((long) WORK * percent / 100);
    List<Evidence> suspects = new ArrayList<>();
    ScenarioRun.Sink sink =
        (fault, run) -> {
          if (fault instanceof Fault.Unexplained) {
            Execution execution = run.execution();
            suspects.add(Evidence.of(fault.criterion(), execution, execution.schedule()));
          }
        };
    int samples = 0;
    while (suspects.isEmpty() && budget.remains(setup.facts())) {
      ScenarioRun<S> run =
          ScenarioRun.start(setup, world.withLateStores().withSeed(random.nextLong()), sink);
      Execution execution = run.execution();
      Strategy strategy = Strategy.mixed(samples++, random, EXPECTED_STEPS);
      Sampler sampler = new Sampler(run, strategy, random, spinning -> {});
      execution.run(() -> execution.steps() < MOST_STEPS ? sampler.choose() : Chooser.STOP);
      budget.spend(execution);
    }
    String name = setup.scenario().name() + " +lazySet";
    return new LazyStoreSearch(new Coverage(name, samples, false), suspects);
  }
}
