package org.syncgrade.engine.runtime;

/** What the ways out of a loop depend on. Exceptions and interrupts do not count as ways out. */
public enum LoopKind {
  /** It has none. */
  ENDLESS,
  /** Nothing that the program ever changes. */
  STEADY,
  /** The same, and the thread has more to do after the loop. */
  GUARDING,
  /** Its own local variables. */
  COUNTED,
  /** Shared state that the program can change. */
  WAITING
}
