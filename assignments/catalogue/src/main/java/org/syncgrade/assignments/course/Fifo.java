package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/**
 * A first-in, first-out queue. A call with an argument adds it, and one without removes the oldest.
 *
 * @param strict whether {@code tryReceive} must find a message even while other calls are under way
 */
record Fifo(int capacity, boolean strict) implements Specification<List<Object>> {
  @Override
  public List<Object> initial() {
    return List.of();
  }

  @Override
  public List<Effect<List<Object>>> effects(List<Object> items, Attempt attempt) {
    Call<?> call = attempt.call();
    if (!call.args().isEmpty()) {
      return items.size() < capacity
          ? Effect.done(Immutable.append(items, call.args().get(0)))
          : Effect.waits();
    }
    boolean tries = call.is("tryReceive");
    List<Effect<List<Object>>> effects = new ArrayList<>();
    if (!items.isEmpty()) {
      Object oldest = items.get(0);
      effects.addAll(
          Effect.returns(Immutable.without(items, oldest), tries ? Optional.of(oldest) : oldest));
    }
    if (tries && (items.isEmpty() || (!strict && attempt.overlapping()))) {
      effects.addAll(Effect.returns(items, Optional.empty()));
    }
    return effects;
  }

  @Override
  public Message whyNot(List<Object> items, Attempt attempt) {
    String key = attempt.call().args().isEmpty() ? "rule.empty" : "rule.full";
    return Message.of(key, attempt.threadName(), attempt.call(), capacity);
  }
}
