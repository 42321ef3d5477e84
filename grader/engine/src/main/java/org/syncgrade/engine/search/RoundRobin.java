package org.syncgrade.engine.search;

import java.util.Comparator;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.StepKind;

/**
 * A fair scheduler of the steps within calls: after a slice of random length, the thread that has
 * waited longest runs. Timers are punctual, unless the others keep busy for a whole slice.
 */
public final class RoundRobin implements Chooser {
  private final Harness harness;
  private final Execution execution;
  private final int longestSlice;
  private final SplittableRandom random = new SplittableRandom(1);
  private @Nullable ModelThread running;
  private long sliceEnd;

  /** Starts with a slice for the thread that moved last. */
  public RoundRobin(Harness harness, int longestSlice) {
    this.harness = harness;
    this.longestSlice = longestSlice;
    execution = harness.execution();
    running =
        execution.threads().stream().max(Comparator.comparingInt(one -> one.lastStep)).orElse(null);
    sliceEnd = execution.ticks() + longestSlice;
  }

  /**
   * Drops the steps of threads whose time has not come, unless nothing else can happen.
   *
   * @param patience after this many ticks of the others, a thread's time has come anyway
   */
  public static void keepPunctual(Choices choices, int patience) {
    long earliest = Long.MAX_VALUE;
    for (int i = 0; i < choices.size() && earliest > 0; i++) {
      earliest = Math.min(earliest, timeUntil(choices.threadAt(i), patience));
    }
    long first = earliest;
    choices.removeIf(position -> timeUntil(choices.threadAt(position), patience) > first);
  }

  private static long timeUntil(@Nullable ModelThread thread, int patience) {
    Deadline deadline = thread == null ? null : thread.deadline();
    return deadline == null || deadline.age() >= patience ? 0 : Math.max(0, deadline.left());
  }

  @Override
  public int choose() {
    if (running != null
        && execution.ticks() < sliceEnd
        && running.canMove()
        && running.deadline() == null
        && execution.mayRun(running)) {
      int ways = running.pending.ways(running);
      return Choices.of(running.index(), ways == 1 ? 0 : random.nextInt(ways));
    }
    Choices choices = execution.choices();
    harness.observe(choices);
    if (choices.has(StepKind.QUIESCE) && execution.isTimeDue()) {
      return Choices.QUIESCE;
    }
    choices.removeIf(position -> choices.kind(position) != StepKind.INNER);
    keepPunctual(choices, longestSlice);
    running = null;
    for (int i = 0; i < choices.size(); i++) {
      ModelThread other = Objects.requireNonNull(choices.threadAt(i));
      running = running == null || other.lastStep < running.lastStep ? other : running;
    }
    sliceEnd = execution.ticks() + 1 + random.nextInt(longestSlice);
    return running == null ? STOP : choices.get(choices.anyOf(running.index(), random));
  }
}
