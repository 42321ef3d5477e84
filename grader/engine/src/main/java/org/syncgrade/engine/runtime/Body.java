package org.syncgrade.engine.runtime;

import org.jspecify.annotations.Nullable;

/** The calls that one controlled thread makes. */
public interface Body {
  /** Makes the current call. It is run again, with the same effect, to rewind the thread. */
  @Nullable Object call() throws Throwable;

  /** Takes the call's result, and returns what the thread waits for before its next call. */
  Operation returned(@Nullable Object result);

  /** Takes what the call threw. The execution then ends. */
  void threw(Throwable thrown);

  /** Returns what the thread does next if it outlives what its call threw, and else null. */
  default @Nullable Operation survive(Throwable thrown) {
    return null;
  }
}
