package org.syncgrade.app.worker;

import java.time.Duration;

/** How a job ended. */
public sealed interface Ending {
  /** All its replies have arrived. */
  record Finished() implements Ending {}

  /** The grader threw an exception. */
  record Failed(String detail) implements Ending {}

  /** The worker could not be started, crashed, or was killed from outside. */
  record Died(String detail) implements Ending {}

  /** The backstop expired, and the worker was stopped. */
  record Expired(Duration limit) implements Ending {}
}
