package org.syncgrade.judge.program;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Waiting;

/** Repeats a cycle of choices, and reports it if that is fair and nothing ever gets done. */
final class Lockstep implements Chooser {
  private static final int LAPS = 2_000;

  private final ProgramRun run;
  private final Execution execution;
  private final int[] cycle;
  private final Vigil vigil;
  private final int since;
  private final BitSet owed = new BitSet();
  private final Map<ModelThread, Map<Integer, Long>> delays = new HashMap<>();
  private boolean delaysVary;
  private int made;

  Lockstep(ProgramRun run, int[] cycle) {
    this.run = run;
    this.cycle = cycle;
    execution = run.execution();
    vigil = new Vigil(execution);
    since = execution.steps();
  }

  @Override
  public int choose() {
    int choice = cycle[made % cycle.length];
    if (vigil.sawProgress() || choice == Choices.QUIESCE || !execution.allows(choice)) {
      return STOP;
    }
    if (made == LAPS * cycle.length) {
      conclude();
      return STOP;
    }
    if (made++ == LAPS / 2 * cycle.length) {
      vigil.endLearning();
    }
    for (ModelThread thread : execution.threads()) {
      if (thread.canMove() || thread.pending.deadline(thread) != null) {
        owed.set(thread.index());
      }
    }
    ModelThread mover = execution.threads().get(Choices.thread(choice));
    Deadline deadline = mover.pending.deadline(mover);
    Map<Integer, Long> own = delays.computeIfAbsent(mover, unused -> new HashMap<>());
    if (deadline != null) {
      delaysVary |=
          own.computeIfAbsent(mover.siteId(), site -> deadline.length()) != deadline.length();
    }
    return vigil.note(choice);
  }

  private void conclude() {
    List<ModelThread> spinners = vigil.spinners();
    boolean fair = owed.stream().allMatch(i -> vigil.hasMoved(execution.threads().get(i)));
    // Backing off at random, or for different times, is the usual cure.
    boolean symmetric =
        !delaysVary
            && spinners.stream()
                    .filter(thread -> thread.index() > 0)
                    .map(thread -> Set.copyOf(delays.getOrDefault(thread, Map.of()).values()))
                    .distinct()
                    .count()
                <= 1;
    // A thread that the others keep blocked is starved, which is another matter.
    boolean starves =
        run.liveThreads().stream()
            .anyMatch(
                thread ->
                    !vigil.hasMoved(thread)
                        && thread.index() > 0
                        && thread.pending.waiting() != Waiting.COMPLETION
                        && thread.pending.waiting() != Waiting.TASK);
    if (fair && symmetric && !starves && spinners.size() > 1) {
      run.report(new Symptom.Spinning(spinners, since, true));
    }
  }
}
