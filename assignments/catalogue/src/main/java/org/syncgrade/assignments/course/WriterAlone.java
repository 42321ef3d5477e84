package org.syncgrade.assignments.course;

import java.util.List;
import java.util.Map;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/** A writer is alone. The state tells, of each thread inside, whether it writes. */
record WriterAlone() implements Specification<Map<String, Boolean>> {
  @Override
  public Map<String, Boolean> initial() {
    return Map.of();
  }

  @Override
  public List<Effect<Map<String, Boolean>>> effects(Map<String, Boolean> inside, Attempt attempt) {
    String me = attempt.threadName();
    if (attempt.call().name().startsWith("end")) {
      return Effect.done(Immutable.changed(inside, next -> next.remove(me)));
    }
    boolean writes = attempt.call().is("startWrite");
    return inside.containsValue(true) || (writes && !inside.isEmpty())
        ? Effect.waits()
        : Effect.done(Immutable.changed(inside, next -> next.put(me, writes)));
  }

  @Override
  public Message whyNot(Map<String, Boolean> inside, Attempt attempt) {
    return Message.of(
        inside.containsValue(true) ? "rule.writing" : "rule.reading",
        attempt.threadName(),
        attempt.call(),
        String.join(", ", inside.keySet()));
  }
}
