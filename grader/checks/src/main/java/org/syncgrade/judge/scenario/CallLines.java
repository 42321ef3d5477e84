package org.syncgrade.judge.scenario;

import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Call;
import org.syncgrade.engine.explain.Names;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** The lines of a trace that mark where calls begin and return. */
final class CallLines {
  private CallLines() {}

  static Event beginning(Call<?> call) {
    return call.is(Call.END_OF_WORK) ? EventKind.WORK_END.of() : EventKind.CALL.of(call);
  }

  static Event returning(Actor<?> actor, Call<?> call, @Nullable Object result, Names names) {
    if (actor.isInside() && actor.nextCall().is(Call.END_OF_WORK)) {
      return EventKind.WORK_START.of();
    } else if (result != null || call.hasResult()) {
      return EventKind.RETURN_VALUE.of(call, names.of(result));
    } else if (call.is(Call.END_OF_WORK)) {
      return EventKind.RETURN.of(actor.made().get(actor.position() - 2));
    }
    return (actor.isInside() ? EventKind.RETURN_INSIDE : EventKind.RETURN).of(call);
  }
}
