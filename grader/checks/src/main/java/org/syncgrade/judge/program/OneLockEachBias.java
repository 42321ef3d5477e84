package org.syncgrade.judge.program;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import org.syncgrade.engine.model.SemaphoreModel;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.runtime.Waiting;

/**
 * Lets every thread take one lock before any takes a second. Chance hardly ever does that for a
 * hundred philosophers.
 */
final class OneLockEachBias implements StepListener {
  private static final Set<Waiting> TAKING =
      EnumSet.of(Waiting.MONITOR, Waiting.LOCK, Waiting.LOCK_OR_INTERRUPT, Waiting.SEMAPHORE);

  private final Execution execution;

  /** The threads that have taken a permit, and released nothing since. */
  private final BitSet withPermit = new BitSet();

  OneLockEachBias(Execution execution) {
    this.execution = execution;
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    if (operation.waiting() == Waiting.SEMAPHORE) {
      withPermit.set(thread.index());
    } else if (operation.target() instanceof SemaphoreModel && !operation.access().isRead()) {
      withPermit.clear(thread.index());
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
    if (choice == Choices.QUIESCE) {
      return false;
    }
    ModelThread thread = execution.threads().get(Choices.thread(choice));
    return !(thread.pending instanceof MemoryAccess)
        && TAKING.contains(thread.pending.waiting())
        && (!thread.held.isEmpty() || withPermit.get(thread.index()));
  }
}
