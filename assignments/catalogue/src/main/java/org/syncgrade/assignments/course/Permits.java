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
    int waiting = (int) attempt.others().stream().filter(call -> call.is("acquire")).count();
    return switch (attempt.call().name()) {
      case "acquire" -> permits > 0 ? Effect.done(permits - 1) : Effect.waits();
      case "release" -> released(permits, waiting);
      default -> Effect.returns(permits, permits - waiting);
    };
  }

  /**
   * A permit that was handed to a waiter does not count towards the limit. Which thread then uses
   * it is a question of order, and so not one of safety.
   */
  private List<Effect<Integer>> released(int permits, int waiting) {
    if (permits < most) {
      return Effect.done(permits + 1);
    }
    Effect<Integer> lost = new Effect<>(permits, true, null);
    return permits - waiting < most
        ? List.of(lost, new Effect<>(permits + 1, true, null))
        : List.of(lost);
  }

  @Override
  public Message whyNot(Integer permits, Attempt attempt) {
    return Message.of("rule.permits", attempt.threadName(), initial);
  }
}
