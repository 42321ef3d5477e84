package org.syncgrade.judge.oracle;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Call;
import org.syncgrade.engine.trace.Message;

/** The calls and returns so far, reduced to what matters for the future. It never changes. */
public interface History {
  /** Returns a number that histories share if the same futures fit them. */
  int id();

  /** Returns the history after a thread that is in no call has begun one. */
  History call(int thread, Call<?> call);

  /** Returns the history after a thread's call has returned, or null if nothing explains that. */
  @Nullable History returned(int thread, @Nullable Object result);

  /**
   * Returns the history once all pending calls are known to be blocked: only the explanations in
   * which that is right remain, if there are any.
   */
  History blocked();

  /** Tells whether a thread's pending call could return now, if it gave the right result. */
  boolean mayReturn(int thread);

  /** Says why {@link #returned} found no explanation, showing values by {@code text}. */
  Message whyNot(int thread, @Nullable Object result, Function<Object, String> text);

  /** Tells whether it would be wrong for all the pending calls to wait for ever. */
  boolean someoneCanGoOn();

  /** Returns the threads, one bit each, whose calls could return if no other call did. */
  int able();

  /** Tells whether a thread's pending call can change the abstract state now. */
  boolean changesState(int thread);
}
