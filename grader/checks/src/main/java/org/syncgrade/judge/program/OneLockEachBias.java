package org.syncgrade.judge.program;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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

  /** The threads that have taken a permit, and released nothing since. */
  private final BitSet withPermit = new BitSet();

  OneLockEachBias(Execution execution) {
    execution.listen(this);
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    if (operation.waiting() == Waiting.SEMAPHORE) {
      withPermit.set(thread.index());
    } else if (operation.target() instanceof SemaphoreModel && !operation.access().isRead()) {
      withPermit.clear(thread.index());
    }
  }

  void narrow(Choices choices) {
    choices.avoid(position -> takesSecond(choices.threadAt(position)));
  }

  private boolean takesSecond(@Nullable ModelThread thread) {
    return thread != null
        && !(thread.pending instanceof MemoryAccess)
        && TAKING.contains(thread.pending.waiting())
        && (!thread.held.isEmpty() || withPermit.get(thread.index()));
  }
}
