package org.syncgrade.judge.crosscheck;

import java.time.Duration;
import org.syncgrade.judge.request.JudgeOptions;

/**
 * How much a cross-check runs.
 *
 * @param percent the rubric's budget
 * @param patience how long one round may take. A round takes microseconds of work, so this is a
 *     backstop, and its expiry is never a failure.
 */
record Effort(long seed, int percent, Duration patience) {
  static Effort of(JudgeOptions options) {
    return new Effort(options.seed(), options.budget(), Duration.ofSeconds(30));
  }

  /** Returns one scenario's share of the rounds that an assignment gets by default. */
  int share(int rounds, int scenarios) {
    return (int) Math.max(1, (long) rounds * percent / 100 / scenarios);
  }
}
