package org.syncgrade.assignments.course;

import java.util.stream.Stream;
import org.syncgrade.checks.Caller;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Moment;
import org.syncgrade.checks.Rule;
import org.syncgrade.engine.trace.Message;

/** The rules of priority inheritance. */
final class Inheritance {
  /** No middle task runs while a higher one waits for a lower holder. */
  static final Rule NO_MIDDLE_TASK_RUNS =
      new Rule(
          Criterion.POLICY,
          moment ->
              moment
                  .returned("compute")
                  .flatMap(
                      middle ->
                          moment
                              .waiting("acquire")
                              .filter(high -> high.basePriority() > middle.basePriority())
                              .filter(high -> isHeld(high.call().instance(), moment))
                              .map(
                                  high -> Message.of("rule.inversion", middle.name(), high.name())))
                  .findFirst());

  /** A holder that keeps interrupts off stops every task, also those that never want its mutex. */
  static final Rule HOLDER_CAN_BE_PREEMPTED =
      new Rule(
          Criterion.PROGRESS,
          moment ->
              moment
                  .returned("acquire")
                  .filter(Caller::interruptsOff)
                  .findFirst()
                  .map(holder -> Message.of("rule.interrupts.off", holder.name(), holder.call())));

  /** A holder runs at the priority of its highest waiter, and that goes away with the mutex. */
  static final Rule PRIORITIES_FOLLOW_WAITERS =
      new Rule(
          Criterion.POLICY,
          moment ->
              Stream.concat(
                      moment.inside().stream()
                          .filter(
                              task ->
                                  !task.interruptsOff() && task.priority() < owed(task, moment)),
                      moment
                          .returned("release")
                          .filter(task -> task.priority() != owed(task, moment)))
                  .findFirst()
                  .map(
                      task ->
                          Message.of(
                              task.priority() < owed(task, moment)
                                  ? "rule.priority.low"
                                  : "rule.priority.high",
                              task.name(),
                              task.priority(),
                              owed(task, moment))));

  /** The highest waiter goes first. Where base and inherited priority disagree, either may. */
  static final Rule HIGHEST_GOES_FIRST =
      new Rule(
          Criterion.POLICY,
          moment ->
              moment
                  .returned("acquire")
                  .flatMap(
                      winner ->
                          moment
                              .waiting("acquire")
                              .filter(loser -> isHigherRival(loser, winner, moment))
                              .map(
                                  loser -> Message.of("rule.highest", winner.name(), loser.name())))
                  .findFirst());

  private Inheritance() {}

  private static boolean isHigherRival(Caller loser, Caller winner, Moment moment) {
    int mutex = winner.call().instance();
    return loser.call().instance() == mutex
        && loser.basePriority() > winner.basePriority()
        && owed(loser, moment) > owed(winner, moment, mutex);
  }

  private static int owed(Caller task, Moment moment) {
    return owed(task, moment, -1);
  }

  /** Returns the priority that a task has a right to, through all its mutexes but one. */
  private static int owed(Caller task, Moment moment, int except) {
    return moment
        .waiting("acquire")
        .filter(
            waiter -> waiter.call().instance() != except && holds(task, waiter.call().instance()))
        .mapToInt(waiter -> owed(waiter, moment))
        .reduce(task.basePriority(), Math::max);
  }

  /** A chain that ends in a task asleep at a free mutex is a matter of progress alone. */
  private static boolean isHeld(int mutex, Moment moment) {
    return Stream.concat(moment.inside().stream(), moment.waiting().stream())
        .filter(task -> holds(task, mutex))
        .anyMatch(
            holder ->
                moment
                    .waiting("acquire")
                    .filter(waiter -> waiter.name().equals(holder.name()))
                    .allMatch(waiter -> isHeld(waiter.call().instance(), moment)));
  }

  private static boolean holds(Caller task, int mutex) {
    return task.made().stream().filter(call -> call.instance() == mutex).count() % 2 == 1;
  }
}
