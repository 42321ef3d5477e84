package org.syncgrade.engine.runtime;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.trace.Message;

/**
 * What a thread is about to do at a yield point.
 *
 * <p>The scheduler itself performs it, so an operation of several phases costs no thread switch.
 */
public abstract class Operation {
  /** Never happens: the state of a thread that has finished or is blocked until woken. */
  public static final Operation NEVER =
      new Operation() {
        @Override
        public int ways(Strand strand) {
          return 0;
        }
      };

  /** For subclasses. */
  protected Operation() {}

  /** Returns in how many ways it can happen now. With none, the thread is blocked. */
  public int ways(Strand strand) {
    return 1;
  }

  /** Makes it happen. Returns its next phase, or null if the thread's own code goes on. */
  public @Nullable Operation perform(Strand strand, int way) {
    return null;
  }

  /** Says what kind of step it is. */
  public StepKind kind(Strand strand) {
    return StepKind.INNER;
  }

  /** Returns the waiter that this way picks out of several, as {@code notify} does. */
  public @Nullable Strand chosenBy(int way) {
    return null;
  }

  /** Returns the object that it acts on, if any. */
  public @Nullable Object target() {
    return null;
  }

  /** Says how it orders memory, through {@link #target()}. */
  public Access access() {
    return Access.NONE;
  }

  /** Adds what the thread's frames do not already show: the phase, and its data. */
  public void addTo(Fingerprint fingerprint) {}

  /** Says what it did, given the names of objects; null if that is not worth a line. */
  public @Nullable Message describe(Function<Object, String> names) {
    return null;
  }
}
