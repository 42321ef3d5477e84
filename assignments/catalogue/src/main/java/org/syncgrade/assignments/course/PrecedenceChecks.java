package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.syncgrade.api.PrecedenceGraph;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Scenario.Kind;
import org.syncgrade.checks.Script;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/**
 * Each step's work runs once, after its predecessors'. The state is the finished steps, a bit each.
 */
final class PrecedenceChecks implements Specification<Integer> {
  private static final Map<Integer, List<Integer>> PREDECESSORS =
      Map.of(2, List.of(1), 3, List.of(1), 4, List.of(2), 5, List.of(2), 6, List.of(3, 4, 5));

  private PrecedenceChecks() {}

  static Assignment<PrecedenceGraph> graph(String id) {
    return Assignment.<PrecedenceGraph>of(id, PrecedenceGraph.class)
        .judgedOn(Criterion.NO_BUSY_WAIT, Criterion.CONCURRENCY)
        .without(Criterion.LINEARIZABLE)
        .checkedBy(PrecedenceChecks::scenarios);
  }

  private static List<Scenario<PrecedenceGraph>> scenarios() {
    List<Scenario<PrecedenceGraph>> scenarios = new ArrayList<>();
    Collections.addAll(
        scenarios,
        steps(Kind.BASIC, 1),
        steps(Kind.BASIC, 6),
        steps(Kind.FREE, 1, 2, 3),
        steps(Kind.FREE, 1, 2, 3, 4, 5, 6),
        steps(Kind.CROSS_CHECK, 1, 2, 3, 4, 5, 6));
    scenarios.addAll(
        Overlap.of(
            steps(Kind.STAGED, 1, 2, 3, 4, 5, 6),
            Overlap.NEWCOMER_GETS_IN,
            Overlap.WAITER_GETS_IN));
    return scenarios;
  }

  private static Scenario<PrecedenceGraph> steps(Kind kind, int... steps) {
    return Scenario.<PrecedenceGraph>of(kind, Arrays.toString(steps), new PrecedenceChecks())
        .threads(Arrays.stream(steps).mapToObj(PrecedenceChecks::step).toList());
  }

  private static Script<PrecedenceGraph> step(int step) {
    Call.Body<PrecedenceGraph> run =
        (graph, work) -> {
          graph.run(step, work);
          return null;
        };
    return Script.visit("S" + step, new Call<>("run", List.of(step), 0, run), Call.endOfWork(step));
  }

  @Override
  public Integer initial() {
    return 0;
  }

  @Override
  public List<Effect<Integer>> effects(Integer finished, Attempt attempt) {
    if (attempt.call().is(Call.END_OF_WORK)) {
      return Effect.done(finished | 1 << attempt.call().number(0));
    }
    return unfinished(finished, attempt).isEmpty() ? Effect.done(finished) : Effect.waits();
  }

  @Override
  public Message whyNot(Integer finished, Attempt attempt) {
    return Message.of(
        "rule.precedence", attempt.call().number(0), unfinished(finished, attempt).orElseThrow());
  }

  private static Optional<Integer> unfinished(int finished, Attempt attempt) {
    return PREDECESSORS.getOrDefault(attempt.call().number(0), List.of()).stream()
        .filter(step -> (finished >> step & 1) == 0)
        .findFirst();
  }
}
