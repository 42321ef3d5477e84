package org.syncgrade.engine.runtime;

import org.jspecify.annotations.Nullable;

/** How an execution switches between threads. Every back end gives the same schedules. */
interface Backend {
  /** Runs the execution to its end. */
  void run(Execution execution);

  /** Leaves a thread in the middle of a call, for another thread or (null) for the end. */
  void suspend(ModelThread thread, @Nullable ModelThread next);

  /** Returns the fastest back end that can serve a program. */
  static Backend of(LearntFacts facts) {
    if (!facts.has(LearntFacts.Trait.PINS_STACKS)) {
      return new UnwindingBackend();
    }
    return ContinuationBackend.isAvailable() ? new ContinuationBackend() : new ThreadBackend();
  }
}
