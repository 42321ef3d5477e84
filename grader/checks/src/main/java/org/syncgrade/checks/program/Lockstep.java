package org.syncgrade.checks.program;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Strand;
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
  private final Map<Strand, Map<Integer, Long>> delays = new HashMap<>();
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
    if (vigil.sawProgress() || choice == Choices.REST || !execution.allows(choice)) {
      return STOP;
    }
    if (made == LAPS * cycle.length) {
      conclude();
      return STOP;
    }
    if (made++ == LAPS / 2 * cycle.length) {
      vigil.endLearning();
    }
    for (Strand strand : execution.strands()) {
      if (strand.canMove() || strand.pending.deadline(strand) != null) {
        owed.set(strand.index());
      }
    }
    Strand mover = execution.strands().get(Choices.thread(choice));
    Deadline deadline = mover.pending.deadline(mover);
    Map<Integer, Long> own = delays.computeIfAbsent(mover, unused -> new HashMap<>());
    if (deadline != null) {
      delaysVary |=
          own.computeIfAbsent(mover.siteId(), site -> deadline.length()) != deadline.length();
    }
    return vigil.note(choice);
  }

  private void conclude() {
    List<Strand> spinners = vigil.spinners();
    boolean fair = owed.stream().allMatch(i -> vigil.hasMoved(execution.strands().get(i)));
    // Backing off at random, or for different times, is the usual cure.
    boolean symmetric =
        !delaysVary
            && spinners.stream()
                    .filter(strand -> strand.index() > 0)
                    .map(strand -> Set.copyOf(delays.getOrDefault(strand, Map.of()).values()))
                    .distinct()
                    .count()
                <= 1;
    // A thread that the others keep blocked is starved, which is another matter.
    boolean starves =
        run.liveThreads().stream()
            .anyMatch(
                strand ->
                    !vigil.hasMoved(strand)
                        && strand.index() > 0
                        && strand.pending.waiting() != Waiting.COMPLETION
                        && strand.pending.waiting() != Waiting.TASK);
    if (fair && symmetric && !starves && spinners.size() > 1) {
      run.report(new Symptom.Spinning(spinners, since, true));
    }
  }
}
