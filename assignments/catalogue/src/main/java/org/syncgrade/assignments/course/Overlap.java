package org.syncgrade.assignments.course;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.syncgrade.checks.Caller;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Rule;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.trace.Message;

/** The rules of {@code concurrency}: what may overlap can. */
final class Overlap {
  /** With threads staying inside, a compatible newcomer gets in, unless it queues behind others. */
  static final Rule NEWCOMER_GETS_IN = rule(Caller::newcomer, true);

  /** So does a thread that has been waiting, once it has become compatible. */
  static final Rule WAITER_GETS_IN = rule(caller -> true, true);

  /** A newcomer gets in even past threads that are rightly waiting. */
  static final Rule NEWCOMER_PASSES_WAITERS = rule(Caller::newcomer, false);

  /** So does a thread that has been waiting. */
  static final Rule WAITER_PASSES_WAITERS = rule(caller -> true, false);

  private Overlap() {}

  /**
   * Returns a staged scenario twice: for newcomers, and for waiters. A waiter that is left behind
   * by a lost wake-up is a matter of progress alone, so the second counts only if progress holds.
   */
  static <S> List<Scenario<S>> of(Scenario<S> staged, Rule newcomers, Rule waiters) {
    return List.of(
        staged.rule(newcomers),
        staged.named(staged.name() + " waiters").rule(waiters).with(Scenario.Trait.NEEDS_PROGRESS));
  }

  private static Rule rule(Predicate<Caller> concerned, boolean mayQueue) {
    return new Rule(
        Criterion.CONCURRENCY,
        moment -> {
          boolean excused = mayQueue && !moment.waiting().stream().allMatch(Caller::canGoOn);
          String inside =
              moment.inside().stream().map(Caller::name).collect(Collectors.joining(", "));
          return moment.waiting().stream()
              .filter(caller -> !excused && !inside.isEmpty())
              .filter(caller -> caller.canGoOn() && concerned.test(caller))
              .findFirst()
              .map(caller -> Message.of("rule.overlap", caller.name(), caller.call(), inside));
        });
  }
}
