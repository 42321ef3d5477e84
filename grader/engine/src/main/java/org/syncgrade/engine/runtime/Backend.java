package org.syncgrade.engine.runtime;

import org.jspecify.annotations.Nullable;

/** How an execution switches between threads. Every back end gives the same schedules. */
interface Backend {
  /** Runs the execution to its end. */
  void run(Execution execution);

  /** Leaves a thread in the middle of a call, for another thread or (null) for the end. */
  void suspend(Strand strand, @Nullable Strand next);

  /** Returns the fastest back end that can serve a program. */
  static Backend of(Knowledge knowledge) {
    if (!knowledge.has(Knowledge.Trait.PINS_STACKS)) {
      return new UnwindingBackend();
    }
    return ContinuationBackend.isAvailable() ? new ContinuationBackend() : new ThreadBackend();
  }
}
