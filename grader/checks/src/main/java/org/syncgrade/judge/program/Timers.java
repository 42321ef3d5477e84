package org.syncgrade.judge.program;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;

/** Keeps sleeps and time-outs from ending early, as on a machine that is not busy. */
final class Timers {
  private Timers() {}

  /**
   * Drops the steps of threads whose time has not come, unless nothing else can happen.
   *
   * @param patience after this many ticks of the others, a thread's time has come anyway
   */
  static void keepPunctual(Choices choices, Execution execution, int patience) {
    List<ModelThread> threads = execution.threads();
    boolean anyEarly = false;
    boolean anyOther = false;
    for (int i = 0; i < choices.size(); i++) {
      boolean early = isEarly(choices.get(i), threads, patience);
      anyEarly |= early;
      anyOther |= !early;
    }
    if (anyEarly && anyOther) {
      choices.removeIf(position -> isEarly(choices.get(position), threads, patience));
    } else if (anyEarly) {
      long first = requireNonNull(execution.clock().next()).left();
      choices.removeIf(
          position -> requireNonNull(deadline(choices.get(position), threads)).left() > first);
      if (choices.size() == 0) {
        choices.addQuiesce();
      }
    }
  }

  private static boolean isEarly(int choice, List<ModelThread> threads, int patience) {
    Deadline deadline = deadline(choice, threads);
    return deadline != null
        && deadline.left() > 0
        && (deadline.age() < patience || deadline.left() > 5_000_000_000L);
  }

  private static @Nullable Deadline deadline(int choice, List<ModelThread> threads) {
    if (choice == Choices.QUIESCE) {
      return null;
    }
    ModelThread thread = threads.get(Choices.thread(choice));
    return thread.pending.deadline(thread);
  }
}
