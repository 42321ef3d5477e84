package org.syncgrade.assignments.demo;

import java.util.List;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/** Once both processes have arrived, each gets the other's number. The state counts arrivals. */
final class SwapSpec implements Specification<Integer> {
  @Override
  public Integer initial() {
    return 0;
  }

  @Override
  public List<Effect<Integer>> effects(Integer arrived, Attempt attempt) {
    if (attempt.phase() == 0) {
      return Effect.partly(arrived + 1);
    }
    return arrived == 2 ? Effect.returns(arrived, 1 - attempt.call().number(0)) : Effect.waits();
  }

  @Override
  public Message whyNot(Integer arrived, Attempt attempt) {
    return Message.of("demo.rule.swap", attempt.threadName());
  }
}
