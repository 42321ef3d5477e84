package org.syncgrade.engine.search;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.StepKind;

/**
 * Lets a thread go round a loop until it leaves it.
 *
 * <p>Once a counter is left out of fingerprints, "spin 1,000 times, then block" looks like spinning
 * for ever. Running the loop for real finds the way out, which becomes a single edge.
 */
final class LoopEscape {
  private static final int LONGEST_LAP = 200;
  private static final int MOST_WORK = 40_000;

  private final Execution execution;
  private final ModelThread thread;
  private final Set<Integer> sites;
  private final int start;
  private final int returns;
  private final long workLimit;
  private int steps;

  private LoopEscape(Execution execution, ModelThread thread, Set<Integer> sites, int start) {
    this.execution = execution;
    this.thread = thread;
    this.sites = sites;
    this.start = start;
    returns = execution.returns();
    workLimit = execution.work() + MOST_WORK;
  }

  /** Returns an escape if an edge closes a loop that one thread has just gone round alone. */
  static @Nullable LoopEscape from(
      StateGraph graph, int closing, int target, Harness harness, int progressBefore) {
    Execution execution = harness.execution();
    Set<Integer> sites = new HashSet<>();
    int threadIndex = graph.thread(closing);
    int edge = closing;
    for (int length = 0; length < LONGEST_LAP && harness.progress() == progressBefore; length++) {
      if (edge == StateGraph.NO_EDGE
          || graph.thread(edge) != threadIndex
          || graph.kind(edge) != StepKind.INNER) {
        return null;
      }
      sites.add(graph.site(edge));
      if (graph.source(edge) == target) {
        return new LoopEscape(execution, execution.threads().get(threadIndex), sites, target);
      }
      edge = graph.parent(graph.source(edge));
    }
    return null;
  }

  /** Returns the thread's next step in the loop, or {@link Chooser#STOP}. */
  int next() {
    boolean inLoop =
        execution.returns() == returns
            && sites.contains(thread.siteId())
            && thread.pending.ways(thread) == 1
            && thread.pending.kind(thread) == StepKind.INNER
            && execution.mayRun(thread);
    if (!inLoop || isEndless()) {
      return Chooser.STOP;
    }
    steps++;
    return Choices.of(thread.index(), 0);
  }

  boolean isEndless() {
    return execution.work() >= workLimit;
  }

  int start() {
    return start;
  }

  int steps() {
    return steps;
  }
}
