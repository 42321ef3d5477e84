package org.syncgrade.assignments.course;

import java.util.List;
import org.syncgrade.api.Counter;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/** No update is lost. */
final class CounterChecks implements Specification<Integer> {
  private static final Call<Counter> UP = Call.of("increment", Counter::increment);
  private static final Call<Counter> DOWN = Call.of("decrement", Counter::decrement);
  private static final Call<Counter> GET = Call.returning("get", Counter::get);

  private CounterChecks() {}

  static Assignment<Counter> counter(String id) {
    return Assignment.<Counter>of(id, Counter.class).checkedBy(CounterChecks::scenarios);
  }

  /**
   * In the free scenarios, all updates that overlap a {@code get} go the same way. Whether it is
   * atomic beyond that is for {@code linearizable} to say.
   */
  private static List<Scenario<Counter>> scenarios() {
    return List.of(
        scenario(Kind.BASIC, "?++?-?"),
        scenario(Kind.FREE, "?+?--?++?"),
        scenario(Kind.FREE, "+?", "+?"),
        scenario(Kind.FREE, "-?", "-?"),
        scenario(Kind.FREE, "+?", "-?"),
        scenario(Kind.FREE, "++?", "--?"),
        scenario(Kind.FREE, "+?+?", "+?+?"),
        scenario(Kind.FREE, "+?", "+?", "+?"),
        scenario(Kind.FREE, "-?", "-?", "-?"),
        scenario(Kind.FREE, "+?", "+".repeat(12) + "?").named("+ against + x12"),
        scenario(Kind.FREE, "+".repeat(300) + "?").named("+ x300"),
        scenario(Kind.CROSS_CHECK, "++?", "--?"),
        scenario(Kind.CROSS_CHECK, "+-", "??").with(Scenario.Trait.MODEL_CHECKER_ONLY));
  }

  /** Each script is a text: + increments, - decrements and ? gets. */
  private static Scenario<Counter> scenario(Kind kind, String... scripts) {
    Scenario<Counter> scenario =
        Scenario.of(kind, String.join(" | ", scripts), new CounterChecks());
    for (String script : scripts) {
      List<Call<Counter>> calls =
          script.chars().mapToObj(c -> c == '+' ? UP : c == '-' ? DOWN : GET).toList();
      scenario = scenario.thread(Script.calls("T" + scenario.scripts().size(), calls));
    }
    return scenario;
  }

  @Override
  public Integer initial() {
    return 0;
  }

  @Override
  public List<Effect<Integer>> effects(Integer value, Attempt attempt) {
    return attempt.call().is("get")
        ? Effect.returns(value, value)
        : Effect.done(attempt.call().is("increment") ? value + 1 : value - 1);
  }

  @Override
  public Message whyNot(Integer value, Attempt attempt) {
    throw new IllegalStateException("no call of a counter has to wait");
  }
}
