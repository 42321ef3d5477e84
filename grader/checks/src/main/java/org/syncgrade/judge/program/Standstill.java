package org.syncgrade.judge.program;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Waiting;

/**
 * Runs all threads fairly for as long as nothing gets done. If that lasts, time passes up to the
 * next deadline; if there is none, it reports the threads that wait in vain.
 */
final class Standstill implements Chooser {
  /** Ticks that are enough to tell, when the fault is known and only being shrunk. */
  static final int GLANCE = 0;

  /** Ticks that are needed before a program is charged. */
  static final int PROOF = 300_000;

  private static final int LONGEST_SLICE = 24;
  private static final int TICKS_PER_STRETCH = 4_000;
  private static final int TICKS_PER_THREAD = 1_200;

  private final ProgramRun run;
  private final Execution execution;
  private final Turns turns;
  private final Vigil vigil;
  private final int since;
  private final long start;
  private final long stretch;
  private final int patience;
  private boolean judged;
  private boolean over;
  private boolean hopeless;

  Standstill(ProgramRun run, int patience) {
    this.run = run;
    this.patience = patience;
    execution = run.execution();
    turns = new Turns(run, LONGEST_SLICE);
    vigil = new Vigil(execution);
    since = execution.steps();
    start = execution.ticks();
    stretch = TICKS_PER_STRETCH + (long) TICKS_PER_THREAD * run.liveThreads().size();
  }

  /** Tells whether it ended because nothing new will ever happen. */
  boolean isHopeless() {
    return hopeless;
  }

  @Override
  public int choose() {
    long ticks = execution.ticks() - start;
    if (over || vigil.sawProgress()) {
      return end(STOP);
    }
    if (ticks >= stretch && vigil.isLearning()) {
      vigil.endLearning();
    }
    if (ticks >= 2 * stretch && someoneWaitsLong()) {
      return end(execution.allows(Choices.QUIESCE) ? Choices.QUIESCE : STOP);
    }
    boolean proved = ticks >= 2 * stretch + patience;
    if (proved || (ticks >= 2 * stretch && !judged)) {
      judged = true;
      Symptom symptom = symptom();
      if (proved || symptom == null) {
        hopeless = true;
        Optional.ofNullable(symptom).ifPresent(run::report);
        return end(STOP);
      }
    }
    return vigil.note(turns.choose());
  }

  private int end(int choice) {
    over = true;
    vigil.close();
    return choice;
  }

  private boolean someoneWaitsLong() {
    for (ModelThread thread : execution.threads()) {
      if (!vigil.hasMoved(thread) && thread.pending.deadline(thread) != null) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Symptom symptom() {
    List<ModelThread> live = run.liveThreads();
    List<ModelThread> spinners = vigil.spinners();
    if (vigil.sawSteadyWork()) {
      spinners.forEach(thread -> thread.activity.repeated());
      return null;
    }
    boolean foregroundMoves =
        live.stream().anyMatch(thread -> !Jvm.isDaemon(thread) && vigil.hasMoved(thread));
    if (!vigil.sawOutput()
        && spinners.stream().anyMatch(thread -> !foregroundMoves || !Jvm.isDaemon(thread))) {
      return new Symptom.Spinning(spinners, since, false);
    }
    // Main may block on purpose, to keep a program alive, and a pool may well have no tasks.
    List<ModelThread> blocked =
        live.stream()
            .filter(thread -> !vigil.hasMoved(thread) && !Jvm.isDaemon(thread))
            .filter(thread -> thread.pending.waiting() != Waiting.TASK)
            .toList();
    if (blocked.stream()
        .anyMatch(thread -> thread.index() > 0 && thread.pending.waiting() != Waiting.COMPLETION)) {
      return new Symptom.Blocked(blocked, since);
    }
    return null;
  }
}
