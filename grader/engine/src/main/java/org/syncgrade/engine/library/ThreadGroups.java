package org.syncgrade.engine.library;

import static java.util.Objects.requireNonNull;

import org.syncgrade.engine.model.ThreadCalls;

/** Stands for the method of {@code ThreadGroup} that takes several steps. */
public final class ThreadGroups {
  private ThreadGroups() {}

  /** Other threads may run between one interrupt and the next. */
  public static void interrupt(ThreadGroup group) {
    for (Thread thread : ThreadCalls.membersOf(requireNonNull(group))) {
      thread.interrupt();
    }
  }
}
