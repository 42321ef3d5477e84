package org.syncgrade.assignments.demo;

import java.util.List;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/** Each caller is shown the character that it typed. There is no state to keep. */
final class EchoSpec implements Specification<Integer> {
  static char keyOf(int process) {
    return (char) ('x' + process);
  }

  @Override
  public Integer initial() {
    return 0;
  }

  @Override
  public List<Effect<Integer>> effects(Integer state, Attempt attempt) {
    return attempt.call().is("put")
        ? Effect.done(state)
        : Effect.returns(state, keyOf(attempt.thread()));
  }

  @Override
  public Message whyNot(Integer state, Attempt attempt) {
    return Message.of("demo.rule.echo", attempt.threadName());
  }
}
