package org.syncgrade.engine.runtime;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.trace.Event;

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
        public int ways(ModelThread thread) {
          return 0;
        }
      };

  /** Whether it is always one step within a call, so that there is no need to ask. */
  final boolean certain;

  private final @Nullable Object target;
  private final Access access;

  /** For an operation that acts on no object. */
  protected Operation() {
    this(null, Access.NONE);
  }

  /** For an operation that acts on an object. */
  protected Operation(@Nullable Object target, Access access) {
    this(target, access, false);
  }

  /** For an operation that may be {@code certain}: never blocked, and never a choice of ways. */
  protected Operation(@Nullable Object target, Access access, boolean certain) {
    this.target = target;
    this.access = access;
    this.certain = certain;
  }

  /** Returns in how many ways it can happen now. With none, the thread is blocked. */
  public int ways(ModelThread thread) {
    return 1;
  }

  /** Makes it happen. Returns its next phase, or null if the thread's own code goes on. */
  public @Nullable Operation perform(ModelThread thread, int way) {
    return null;
  }

  /** Says what kind of step it is. */
  public StepKind kind(ModelThread thread) {
    return StepKind.INNER;
  }

  /** Returns the waiter that this way picks out of several, as {@code notify} does. */
  public @Nullable ModelThread chosenBy(int way) {
    return null;
  }

  /** Returns the object that it acts on, if any. */
  public @Nullable Object target() {
    return target;
  }

  /** Says how it orders memory, through {@link #target()}. */
  public Access access() {
    return access;
  }

  /** Adds what the thread's frames do not already show: the phase, and its data. */
  public void addTo(Fingerprint fingerprint) {}

  /** Says what it did, given the names of objects; null if that is not worth a line. */
  public @Nullable Event describe(Function<Object, String> names) {
    return null;
  }

  /** Returns its deadline, if nothing but the end of that would let the thread go on now. */
  public @Nullable Deadline deadline(ModelThread thread) {
    return null;
  }

  /** Tells whether it happens without a choice, because no other thread could tell. */
  public boolean isPrompt(ModelThread thread) {
    return false;
  }

  /** Returns the thread that a blocked one waits for, where that is known. */
  public @Nullable ModelThread blocker(ModelThread thread) {
    return null;
  }

  /** Says what a thread that is blocked in it waits for. */
  public Waiting waiting() {
    return Waiting.SIGNAL;
  }

  /** Tells whether it shows nothing, so that the thread's next step can follow without a choice. */
  public boolean leadsOn(ModelThread thread) {
    return false;
  }
}
