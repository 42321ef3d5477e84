package org.syncgrade.engine.runtime;

import java.util.Locale;

/** A reason why a search may have missed an execution. A search is complete only with none. */
public enum CutOff {
  /** The budget ended before the states did. */
  BUDGET,
  /** Only samples were asked for. */
  SAMPLED,
  /** A variable took value after value, and was left out of the state. */
  COUNTER,
  /** The program decides by the clock, which is no part of the state. */
  CLOCK,
  /** The program decides by a random number whose range is too large to try. */
  RANDOM,
  /** An object's state cannot be read. */
  OPAQUE_OBJECT,
  /** There is too much state to hash. */
  LARGE_STATE,
  /**
   * More than a few objects were ordered by their hashes, and only one order of the rest was tried.
   */
  HASH_ORDER,
  /** A method of the JDK is not in the table, and so was taken to touch nothing. */
  UNKNOWN_CALL,
  /** A thread was in a constructor or a callback, whose caller's progress is not visible. */
  CALLBACK,
  /** A callback ran under a lock of the JDK, and so with no other thread in between. */
  CALLBACK_UNDER_LOCK,
  /** A solution's constructor started a thread, which ran only once it had returned. */
  CONSTRUCTOR,
  /** A parallel stream had more elements than threads, and was divided in one way only. */
  SPLIT,
  /** A timer was not let expire before its time. */
  TIMER,
  /** An execution was stopped, since it had started too many threads. */
  THREADS,
  /** There were too many threads to look at each for unfairness, or at each pair for a race. */
  MANY_THREADS,
  /** A program that kept reading past the end of its input was made to wait. */
  END_OF_INPUT,
  /** The graph suggested a fault that a real run did not show. */
  UNCONFIRMED,
  /** The same schedule did not lead to the same state twice. */
  DIVERGED;

  /** Returns the name in results and messages, such as {@code opaque-object}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
