package org.syncgrade.judge.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.model.ThreadLife;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.runtime.Waiting;

/**
 * Finds threads that keep one another blocked while the rest of the program goes on, or ends.
 *
 * <p>A circle of monitors and locks is final. Any other could yet be broken from outside, so it is
 * watched.
 */
final class CircularWaits implements StepListener {
  /** For how many ticks of the others a circle has to last. */
  static final int PATIENCE = 20_000;

  private final Execution execution;
  private final Consumer<Symptom> onDeadlock;
  private @Nullable ModelThread last;
  private Symptom.@Nullable Blocked suspected;
  private long suspectedAt;
  private boolean circular;
  private boolean reported;

  CircularWaits(Execution execution, Consumer<Symptom> onDeadlock) {
    this.execution = execution;
    this.onDeadlock = onDeadlock;
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    if (suspected == null && last != null && last != thread) {
      lookFrom(last);
    }
    if (suspected == null && operation.deadline(thread) != null) {
      lookForLockOut(thread);
    }
    last = thread;
    if (suspected == null) {
      return;
    }
    if (suspected.threads().contains(thread)) {
      // Interrupting a lock's waiter is a way to recover; a semaphore's is interrupted to shut
      // down.
      if (thread.interrupted && operation.waiting() == Waiting.SEMAPHORE) {
        report();
      }
      suspected = null;
    } else if ((circular && execution.ticks() - suspectedAt > PATIENCE)
        || suspected.threads().stream().allMatch(CircularWaits::isFinal)) {
      report();
    }
  }

  @Nullable ModelThread lastToMove() {
    return last;
  }

  /** Tells whether there is a circle that has not yet been watched for long enough. */
  boolean isSuspicious() {
    return suspected != null && circular && !reported;
  }

  int since() {
    return requireNonNull(suspected).since();
  }

  void programEnds() {
    report();
  }

  private void lookFrom(ModelThread thread) {
    if (Jvm.isAlive(thread)) {
      suspect(thread);
    } else if (!thread.held.isEmpty()) {
      execution.threads().forEach(this::suspect);
    }
  }

  private void suspect(ModelThread start) {
    ModelThread next = start.pending.blocker(start);
    if (next == null) {
      return;
    }
    List<ModelThread> chain = new ArrayList<>(List.of(start));
    boolean orphaned =
        !Jvm.isAlive(next) && start.pending.waiting() == Waiting.LOCK && !Jvm.isDaemon(start);
    while (next != null && !chain.contains(next)) {
      chain.add(next);
      next = next.pending.blocker(next);
    }
    if (next == start || orphaned) {
      List<ModelThread> threads = orphaned ? List.of(start) : chain;
      suspected = new Symptom.Blocked(threads, execution.steps() - 1);
      circular = true;
      suspectedAt = execution.ticks();
    }
  }

  /**
   * As a sleeper wakes, perhaps to end the program, are all others blocked, one of them holding
   * what a thread of another kind needs? Those of one kind may just be in line for work.
   */
  private void lookForLockOut(ModelThread sleeper) {
    List<ModelThread> others = new ArrayList<>();
    boolean lockedOut = false;
    for (ModelThread other : execution.threads()) {
      if (other != sleeper && other.body() instanceof ThreadLife life) {
        if (life.hasEnded() || other.canMove() || other.pending.deadline(other) != null) {
          return;
        }
        ModelThread holder = other.pending.blocker(other);
        lockedOut |=
            holder != null
                && holder != sleeper
                && other.pending.waiting() != Waiting.COMPLETION
                && other.pending.waiting() != Waiting.LOCK_OR_INTERRUPT
                && holder.body() instanceof ThreadLife holding
                && !life.isLike(holding);
        others.add(other);
      }
    }
    if (lockedOut) {
      suspected = new Symptom.Blocked(others, execution.steps() - 1);
      circular = false;
    }
  }

  private void report() {
    if (suspected != null
        && !reported
        && suspected.threads().stream()
            .allMatch(thread -> thread.interrupted || !thread.canMove())) {
      reported = true;
      onDeadlock.accept(suspected);
    }
  }

  private static boolean isFinal(ModelThread thread) {
    Waiting waiting = thread.pending.waiting();
    return waiting == Waiting.MONITOR || waiting == Waiting.LOCK;
  }
}
