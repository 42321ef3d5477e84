package org.syncgrade.app.worker.compile;

import java.util.List;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.app.result.Status;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.Solution;

/** The end of looking for the answer to one assignment. */
public sealed interface Outcome {
  /**
   * There is one, and it compiles.
   *
   * @param hints what else the student should know, such as a second class that was passed over
   */
  record Compiled(Solution solution, List<SourceFile> sources, List<Message> hints)
      implements Outcome {}

  /** There is nothing to judge. */
  record Unanswered(Status status, Message message, List<Message> hints, List<CompileError> errors)
      implements Outcome {
    static Unanswered of(Status status, String key, Object... args) {
      return new Unanswered(status, Message.of(key, args), List.of(), List.of());
    }
  }
}
