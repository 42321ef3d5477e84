package org.syncgrade.judge.crosscheck;

import org.syncgrade.checks.Call;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.runtime.RealThreads;

/** One run of a scenario's scripts on one new solution. */
final class Round<S> {
  private final S solution;
  private final CallLog<S> log;

  @SuppressWarnings("unchecked") // The solution implements the interface of its assignment.
  Round(Installed installed, Scenario<S> scenario, long seed) {
    RealThreads.reset(seed);
    solution = (S) installed.instantiate(scenario);
    log = new CallLog<>(scenario, seed, installed.yields());
  }

  S solution() {
    return solution;
  }

  CallLog<S> log() {
    return log;
  }

  /** Makes one call. An {@code Error} is passed on, since Lincheck ends a schedule with one. */
  void call(int thread, int step) {
    try {
      Call.Body<S> body = log.begin(thread, step);
      if (body != null) {
        invoke(thread, body);
      }
    } finally {
      log.leave();
    }
  }

  private void invoke(int thread, Call.Body<S> body) {
    try {
      log.returned(thread, body.invoke(solution, new Work(log, thread)));
    } catch (Exception thrown) {
      log.threw(thread, thrown);
    } catch (Error thrown) {
      log.threw(thread, thrown);
      throw thrown;
    }
  }

  private record Work(CallLog<?> log, int thread) implements Runnable {
    @Override
    public void run() {
      log.work(thread);
    }
  }
}
