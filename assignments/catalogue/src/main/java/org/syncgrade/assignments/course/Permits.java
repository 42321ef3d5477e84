package org.syncgrade.assignments.course;

import java.util.List;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/**
 * One semaphore. The state is the number of permits.
 *
 * @param most the count at which further releases are lost
 */
record Permits(Integer initial, int most) implements Specification<Integer> {
  @Override
  public List<Effect<Integer>> effects(Integer permits, Attempt attempt) {
    return switch (attempt.call().name()) {
      case "acquire" -> permits > 0 ? Effect.done(permits - 1) : Effect.waits();
      case "release" -> Effect.done(Math.min(permits + 1, most));
      default -> {
        long waiting = attempt.others().stream().filter(call -> call.is("acquire")).count();
        yield Effect.returns(permits, permits - (int) waiting);
      }
    };
  }

  @Override
  public Message whyNot(Integer permits, Attempt attempt) {
    return Message.of("rule.permits", attempt.threadName(), initial);
  }
}
