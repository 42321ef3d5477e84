package org.syncgrade.judge.evidence;

import java.util.List;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;

/**
 * An idea that an interleaving points to.
 *
 * @param cited the steps that it speaks of, which the student must be able to find
 */
public record Hint(Message message, List<TraceStep> cited) {
  static Hint of(String key, Object... args) {
    return new Hint(Message.of(key, args), List.of());
  }

  Hint citing(TraceStep... steps) {
    return new Hint(message, List.of(steps));
  }
}
