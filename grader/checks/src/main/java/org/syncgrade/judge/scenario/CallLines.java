package org.syncgrade.judge.scenario;

import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Call;
import org.syncgrade.engine.explain.Names;
import org.syncgrade.engine.trace.Message;

/** The lines of a trace that mark where calls begin and return. */
final class CallLines {
  private CallLines() {}

  static Message beginning(Call<?> call) {
    return call.is(Call.END_OF_WORK)
        ? Message.of("trace.work.end")
        : Message.of("trace.call", call);
  }

  static Message returning(Actor<?> actor, Call<?> call, @Nullable Object result, Names names) {
    if (actor.isInside() && actor.nextCall().is(Call.END_OF_WORK)) {
      return Message.of("trace.work.start");
    } else if (result != null || call.hasResult()) {
      return Message.of("trace.return.value", call, names.of(result));
    } else if (call.is(Call.END_OF_WORK)) {
      return Message.of("trace.return", actor.made().get(actor.position() - 2));
    }
    return Message.of(actor.isInside() ? "trace.return.inside" : "trace.return", call);
  }
}
