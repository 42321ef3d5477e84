package org.syncgrade.judge.checker;

/** What the checker looks for in runs that never end. Each {@link Target} names the criteria. */
public enum Property {
  /** Threads that should get on never do, whatever the schedule. */
  STUCK,
  /** A thread that rightly waits never blocks. */
  BUSY_WAITING,
  /** A thread that rightly waits stops waiting after so many tries or seconds. */
  GIVING_UP,
  /** Threads that could each get on keep one another from it. */
  LIVELOCK,
  /** Others get on for ever, and one thread never does. */
  STARVATION,
  /** Others get in too often before one that was waiting. */
  OVERTAKING
}
