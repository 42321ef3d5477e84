package org.syncgrade.app.worker;

import java.time.Duration;
import org.syncgrade.engine.trace.Message;

/** How a job ended. */
public sealed interface Ending {
  /** All its replies have arrived. */
  record Finished() implements Ending {}

  /** The grader threw an exception. */
  record Failed(String detail) implements Ending {}

  /** The worker could not be started, crashed, or was killed from outside. */
  record Died(String detail) implements Ending {}

  /** The backstop expired or the worker stalled, and it was stopped. */
  record Expired(Duration limit, Message why) implements Ending {
    /** The whole limit passed without a verdict. */
    public Expired(Duration limit) {
      this(limit, Message.of("score.expired", limit.toSeconds()));
    }
  }
}
