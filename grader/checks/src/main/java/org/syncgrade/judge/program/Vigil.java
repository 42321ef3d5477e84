package org.syncgrade.judge.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.syncgrade.engine.model.Jvm;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Decisions;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.ProgramHooks;
import org.syncgrade.engine.runtime.Rounds;

/** Watches a stretch of an execution for any sign that the program is getting somewhere. */
final class Vigil {
  private final Execution execution;
  private final Decisions decisions = new Decisions();
  private final Rounds rounds = new Rounds();
  private final int returns;
  private final int[] idleLaps;
  private final int[] printingLaps;
  private final BitSet moved = new BitSet();
  private long news = -1;

  /** Begins by learning what is usual. */
  Vigil(Execution execution) {
    this.execution = execution;
    returns = execution.returns();
    idleLaps = new int[execution.threads().size()];
    printingLaps = new int[idleLaps.length];
    ProgramHooks.watch(decisions, null);
  }

  /** From here on, a comparison of new values is such a sign. */
  void endLearning() {
    news = decisions.news();
    ProgramHooks.watch(decisions, rounds);
    moved.clear();
    Arrays.setAll(idleLaps, i -> execution.threads().get(i).activity.idleLaps());
    Arrays.setAll(printingLaps, i -> execution.threads().get(i).activity.printingLaps());
  }

  boolean isLearning() {
    return news < 0;
  }

  /** Notes a choice, and returns it. */
  int note(int choice) {
    if (choice != Chooser.STOP && choice != Choices.QUIESCE) {
      moved.set(Choices.thread(choice));
    }
    return choice;
  }

  boolean sawProgress() {
    return execution.returns() != returns || (news >= 0 && decisions.news() != news);
  }

  boolean sawSteadyWork() {
    return rounds.showSteadyWork();
  }

  boolean hasMoved(ModelThread thread) {
    return moved.get(thread.index());
  }

  /** Returns the threads that have moved, other than round a loop that idles on purpose. */
  List<ModelThread> spinners() {
    return moved.stream()
        .mapToObj(execution.threads()::get)
        .filter(thread -> thread.activity.idleLaps() == idleLaps[thread.index()])
        .toList();
  }

  /** Tells whether a thread that is no daemon prints for ever, which may be all that is asked. */
  boolean sawOutput() {
    return moved.stream()
        .mapToObj(execution.threads()::get)
        .anyMatch(
            thread ->
                !Jvm.isDaemon(thread)
                    && thread.activity.printingLaps() != printingLaps[thread.index()]);
  }

  void close() {
    ProgramHooks.watch(null, null);
  }
}
