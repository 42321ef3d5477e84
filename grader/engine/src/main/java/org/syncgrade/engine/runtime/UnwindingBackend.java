package org.syncgrade.engine.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Runs all threads on the caller's stack. To switch, a thread's methods return at once, leaving
 * their variables in {@link Frame}s; to resume, they are called again and jump to where they were.
 */
final class UnwindingBackend implements Backend {
  private @Nullable ModelThread following;

  @Override
  public void run(Execution execution) {
    ModelThread next = execution.scheduler.advance();
    while (next != null) {
      next = execution.scheduler.runCall(next) ? execution.scheduler.advance() : following;
    }
  }

  @Override
  public void suspend(ModelThread thread, @Nullable ModelThread next) {
    if (thread.isUnderForeignFrame()) {
      if (next != null) {
        thread.execution().require(LearntFacts.Trait.PINS_STACKS);
      }
      throw Abort.INSTANCE;
    }
    following = next;
    thread.unwinding = true;
  }
}
