package org.syncgrade.judge.hints;

import java.util.List;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.RecordedStep;

/**
 * An idea that an interleaving points to.
 *
 * @param cited the steps that it speaks of, which the student must be able to find
 */
record Hint(Message message, List<RecordedStep> cited) {
  static Hint of(String key, Object... args) {
    return new Hint(Message.of(key, args), List.of());
  }

  Hint citing(RecordedStep... steps) {
    return new Hint(message, List.of(steps));
  }
}
