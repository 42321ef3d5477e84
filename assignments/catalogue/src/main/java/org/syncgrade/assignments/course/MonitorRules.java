package org.syncgrade.assignments.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/**
 * One thread inside; {@code await} leaves and waits in one step; {@code signal} wakes one waiter.
 *
 * @param signallerMayWait whether a signaller may hand the monitor over, as Hoare's does
 */
record MonitorRules(boolean signallerMayWait) implements Specification<MonitorRules.State> {
  private static final String NOBODY = "";

  /**
   * Who is inside, and who waits.
   *
   * @param waiters the condition of each thread that has not been signalled
   */
  record State(String owner, Map<String, Integer> waiters) {}

  @Override
  public State initial() {
    return new State(NOBODY, Map.of());
  }

  @Override
  public List<Effect<State>> effects(State state, Attempt attempt) {
    String me = attempt.threadName();
    Call<?> call = attempt.call();
    if (call.is("enter") || attempt.phase() > 0) {
      boolean mayEnter = state.owner().equals(NOBODY) && !state.waiters().containsKey(me);
      return mayEnter ? Effect.done(new State(me, state.waiters())) : Effect.waits();
    } else if (call.is("leave")) {
      return Effect.done(new State(NOBODY, state.waiters()));
    } else if (call.is("await")) {
      return Effect.partly(
          new State(NOBODY, Immutable.changed(state.waiters(), w -> w.put(me, call.number(0)))));
    }
    List<Effect<State>> effects = new ArrayList<>();
    state
        .waiters()
        .forEach(
            (waiter, condition) -> {
              if (condition == call.number(0)) {
                Map<String, Integer> rest =
                    Immutable.changed(state.waiters(), w -> w.remove(waiter));
                effects.addAll(Effect.done(new State(me, rest)));
                if (signallerMayWait) {
                  effects.addAll(Effect.partly(new State(NOBODY, rest)));
                }
              }
            });
    return effects.isEmpty() ? Effect.done(state) : effects;
  }

  @Override
  public Message whyNot(State state, Attempt attempt) {
    String me = attempt.threadName();
    return state.waiters().containsKey(me)
        ? Message.of("rule.monitor.unsignalled", me, attempt.call())
        : Message.of("rule.monitor.occupied", me, attempt.call(), state.owner());
  }
}
