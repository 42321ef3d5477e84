package org.syncgrade.engine.runtime;

/** What a value can affect, by data flow. Each includes those before it. */
public enum Influence {
  /** Only itself, what is printed, and the length of a sleep. It is no part of the state. */
  NONE,
  /** Also whether steps are taken that have no other effect, as in "print every 100th time". */
  STEPS,
  /** Anything. */
  ALL
}
