package org.syncgrade.assignments.course;

import org.syncgrade.api.IdLock;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Caller;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Rule;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.trace.Message;

/** Exclusion on one simulated CPU, with interrupts on again after {@code unlock}. */
final class InterruptLockChecks {
  private static final Rule GO_OFF =
      new Rule(
          Criterion.BASICS,
          moment ->
              moment
                  .returned("lock")
                  .filter(caller -> !caller.hasDisabledInterrupts())
                  .findFirst()
                  .map(caller -> Message.of("rule.interrupts.on", caller.name(), caller.call())));

  private static final Rule COME_BACK_ON =
      new Rule(
          Criterion.SAFETY,
          moment ->
              moment
                  .returned("unlock")
                  .filter(Caller::interruptsOff)
                  .findFirst()
                  .map(caller -> Message.of("rule.interrupts.off", caller.name(), caller.call())));

  private InterruptLockChecks() {}

  static Assignment<IdLock> lock(String id) {
    return Assignment.<IdLock>of(id, IdLock.class)
        .checkedBy(
            () ->
                LockChecks.withIds(false).manyThreads().stream()
                    .map(scenario -> scenario.rule(COME_BACK_ON))
                    .map(s -> s.kind() == Scenario.Kind.BASIC ? s.rule(GO_OFF) : s)
                    .toList());
  }
}
