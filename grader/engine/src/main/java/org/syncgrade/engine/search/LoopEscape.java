package org.syncgrade.engine.search;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.FlowHooks;
import org.syncgrade.engine.runtime.LoopVariants;
import org.syncgrade.engine.runtime.ModelThread;

/**
 * Lets a thread go round a loop until it leaves it.
 *
 * <p>Once a counter is left out of fingerprints, "spin 1,000 times, then block" looks like spinning
 * for ever. Running the loop for real finds the way out, which becomes a single edge.
 */
final class LoopEscape {
  private static final int LONGEST_LAP = 200;
  private static final int USUAL_WORK = 40_000;

  final State start;
  int steps;

  /** After how many ticks a wait that outlasted the usual work would end, if that was seen. */
  long longWait = Long.MAX_VALUE;

  private final Execution execution;
  private final ModelThread thread;
  private final Set<Integer> sites;
  private final int returns;
  private final long patience;
  private final long unhashedUses;
  private long workLimit;

  private LoopEscape(
      Execution execution, int thread, Set<Integer> sites, State start, long patience) {
    this.execution = execution;
    this.thread = execution.threads().get(thread);
    this.sites = sites;
    this.start = start;
    this.patience = patience;
    returns = execution.returns();
    unhashedUses = execution.unhashed().uses();
    workLimit = execution.work() + USUAL_WORK;
  }

  /** Returns an escape if an edge closes a loop that one thread has just gone round alone. */
  static @Nullable LoopEscape from(Edge closing, State target, Execution execution, long patience) {
    Set<Integer> sites = new HashSet<>();
    Edge edge = closing;
    for (int n = 0;
        n < LONGEST_LAP && edge != null && edge.thread == closing.thread && edge.isInner();
        n++) {
      sites.add(edge.site);
      if (edge.source == target) {
        FlowHooks.variants = null;
        return new LoopEscape(execution, closing.thread, sites, target, patience);
      }
      edge = edge.source.parent;
    }
    return null;
  }

  /** Returns the thread's next step in the loop, or {@link Chooser#STOP}. */
  int next() {
    LoopVariants seen = FlowHooks.variants;
    if (seen == null
        && longWait == Long.MAX_VALUE
        && execution.work() > workLimit - USUAL_WORK / 8) {
      FlowHooks.variants = new LoopVariants();
    } else if (seen != null && isEndless()) {
      // How long a wait by the clock may last is for the model of time to say.
      boolean counts = seen.sawWait && execution.unhashed().uses() == unhashedUses;
      LoopVariants.Variant wayOut = counts ? seen.soonest(execution.ticks()) : null;
      longWait = wayOut == null ? longWait : wayOut.ticks() - execution.ticks();
      workLimit += longWait <= patience ? 2 * longWait : 0;
      FlowHooks.variants = null;
    }
    boolean inLoop = execution.returns() == returns && sites.contains(thread.siteId());
    if (!inLoop
        || isEndless()
        || !thread.canMove()
        || thread.pending.ways(thread) > 1
        || !execution.mayRun(thread)) {
      return Chooser.STOP;
    }
    steps++;
    return Choices.of(thread.index(), 0);
  }

  boolean isEndless() {
    return execution.work() >= workLimit;
  }
}
