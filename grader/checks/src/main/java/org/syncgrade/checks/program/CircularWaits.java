package org.syncgrade.checks.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.model.ThreadLife;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.runtime.Strand;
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
  private @Nullable Strand last;
  private Symptom.@Nullable Blocked suspected;
  private long suspectedAt;
  private boolean circular;
  private boolean reported;

  CircularWaits(Execution execution, Consumer<Symptom> onDeadlock) {
    this.execution = execution;
    this.onDeadlock = onDeadlock;
  }

  @Override
  public void before(Strand strand, Operation operation) {
    if (suspected == null && last != null && last != strand) {
      lookFrom(last);
    }
    if (suspected == null && operation.deadline(strand) != null) {
      lookForLockOut(strand);
    }
    last = strand;
    if (suspected == null) {
      return;
    }
    if (suspected.threads().contains(strand)) {
      // Interrupting a lock's waiter is a way to recover; a semaphore's is interrupted to shut
      // down.
      if (strand.interrupted && operation.waiting() == Waiting.SEMAPHORE) {
        report();
      }
      suspected = null;
    } else if ((circular && execution.ticks() - suspectedAt > PATIENCE)
        || suspected.threads().stream().allMatch(CircularWaits::isFinal)) {
      report();
    }
  }

  @Nullable Strand lastToMove() {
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

  private void lookFrom(Strand strand) {
    if (Jvm.isAlive(strand)) {
      suspect(strand);
    } else if (!strand.held.isEmpty()) {
      execution.strands().forEach(this::suspect);
    }
  }

  private void suspect(Strand start) {
    Strand next = start.pending.blocker(start);
    if (next == null) {
      return;
    }
    List<Strand> chain = new ArrayList<>(List.of(start));
    boolean orphaned =
        !Jvm.isAlive(next) && start.pending.waiting() == Waiting.LOCK && !Jvm.isDaemon(start);
    while (next != null && !chain.contains(next)) {
      chain.add(next);
      next = next.pending.blocker(next);
    }
    if (next == start || orphaned) {
      List<Strand> threads = orphaned ? List.of(start) : chain;
      suspected = new Symptom.Blocked(threads, execution.steps() - 1);
      circular = true;
      suspectedAt = execution.ticks();
    }
  }

  /**
   * As a sleeper wakes, perhaps to end the program, are all others blocked, one of them holding
   * what a thread of another kind needs? Those of one kind may just be in line for work.
   */
  private void lookForLockOut(Strand sleeper) {
    List<Strand> others = new ArrayList<>();
    boolean lockedOut = false;
    for (Strand other : execution.strands()) {
      if (other != sleeper && other.body() instanceof ThreadLife life) {
        if (life.hasEnded() || other.canMove() || other.pending.deadline(other) != null) {
          return;
        }
        Strand holder = other.pending.blocker(other);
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
            .allMatch(strand -> strand.interrupted || !strand.canMove())) {
      reported = true;
      onDeadlock.accept(suspected);
    }
  }

  private static boolean isFinal(Strand strand) {
    Waiting waiting = strand.pending.waiting();
    return waiting == Waiting.MONITOR || waiting == Waiting.LOCK;
  }
}
