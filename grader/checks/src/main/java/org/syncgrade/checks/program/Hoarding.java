package org.syncgrade.checks.program;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import org.syncgrade.engine.model.SemaphoreModel;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.runtime.Waiting;

/**
 * Lets every thread take one lock before any takes a second. Chance hardly ever does that for a
 * hundred philosophers.
 */
final class Hoarding implements StepListener {
  private static final Set<Waiting> TAKING =
      EnumSet.of(Waiting.MONITOR, Waiting.LOCK, Waiting.LOCK_OR_INTERRUPT, Waiting.SEMAPHORE);

  private final Execution execution;

  /** The threads that have taken a permit, and released nothing since. */
  private final BitSet withPermit = new BitSet();

  Hoarding(Execution execution) {
    this.execution = execution;
  }

  @Override
  public void before(Strand strand, Operation operation) {
    if (operation.waiting() == Waiting.SEMAPHORE) {
      withPermit.set(strand.index());
    } else if (operation.target() instanceof SemaphoreModel && !operation.access().isRead()) {
      withPermit.clear(strand.index());
    }
  }

  /** Drops the steps that take a second lock, unless there are no others. */
  void narrow(Choices choices) {
    for (int i = 0; i < choices.size(); i++) {
      if (!takesSecond(choices.get(i))) {
        choices.removeIf(position -> takesSecond(choices.get(position)));
        return;
      }
    }
  }

  private boolean takesSecond(int choice) {
    if (choice == Choices.REST) {
      return false;
    }
    Strand strand = execution.strands().get(Choices.thread(choice));
    return !(strand.pending instanceof MemoryAccess)
        && TAKING.contains(strand.pending.waiting())
        && (!strand.held.isEmpty() || withPermit.get(strand.index()));
  }
}
