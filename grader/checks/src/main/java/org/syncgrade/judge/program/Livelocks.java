package org.syncgrade.judge.program;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.search.Cycles;
import org.syncgrade.engine.search.Playback;
import org.syncgrade.engine.search.StateGraph;

/** Looks in a graph of states for the ways in which a program can run on with nothing done. */
final class Livelocks {
  private static final int MOST_CANDIDATES = 8;
  private static final int LONGEST_CYCLE = 120;
  private static final int STEPS_ALONE = 300;

  private final Application application;
  private final Plan start;

  /** Takes the plan of an execution of the graph that has made no choice yet. */
  Livelocks(Application application, Plan start) {
    this.application = application;
    this.start = start;
  }

  Optional<Suspect> findIn(StateGraph graph) {
    Cycles cycles = new Cycles(graph, edge -> !graph.returns(edge));
    List<int[]> components = cycles.fairComponents(state -> true, false);
    for (int[] component : components.subList(0, Math.min(components.size(), MOST_CANDIDATES))) {
      Plan trapped = start.after(graph.scheduleTo(component[0]));
      if (holds(trapped)) {
        return Optional.of(suspect(trapped));
      }
      int[] edges = cycles.fairCycle(component, false, edge -> true);
      if (edges != null && graph.schedule(edges).length <= LONGEST_CYCLE) {
        Plan inStep = trapped.repeating(graph.schedule(edges));
        if (holds(inStep) && allGiveWay(inStep)) {
          return Optional.of(suspect(inStep));
        }
      }
    }
    return Optional.empty();
  }

  private boolean holds(Plan plan) {
    return new Rerun(application, suspect(plan)).showsWithin(0);
  }

  /**
   * Tells threads that obstruct one another from a thread that polls, and so keeps an unlucky one
   * out. Each that changes anything must be able to get out of the cycle, if it is left alone.
   */
  private boolean allGiveWay(Plan plan) {
    Set<Integer> active = new HashSet<>();
    Set<List<Integer>> places = new HashSet<>();
    Execution lap = execution(plan);
    lap.listen(
        (thread, operation) -> {
          if (lap.steps() > plan.prefix().size()) {
            places.add(List.of(thread.index(), thread.siteId()));
            if (operation.access() != Access.NONE && !operation.access().isRead()) {
              active.add(thread.index());
            }
          }
        });
    lap.run(partOfLap(lap, plan, plan.cycle().size()));
    return active.size() > 1
        && active.stream()
            .allMatch(
                threadIndex ->
                    IntStream.range(0, plan.cycle().size())
                        .anyMatch(steps -> getsOut(plan, steps, threadIndex, places)));
  }

  private boolean getsOut(Plan plan, int steps, int threadIndex, Set<List<Integer>> places) {
    Execution execution = execution(plan);
    int limit = plan.prefix().size() + steps + STEPS_ALONE;
    int[] returnsBefore = {0};
    boolean[] out = {false};
    Chooser alone =
        () -> {
          ModelThread thread = execution.threads().get(threadIndex);
          boolean going = thread.canMove() && execution.steps() < limit;
          // One that has only found a shorter way round is soon back.
          out[0] =
              execution.returns() != returnsBefore[0]
                  || (!thread.canMove() && !places.contains(List.of(threadIndex, thread.siteId())));
          return going && !out[0] ? Choices.of(threadIndex, 0) : Chooser.STOP;
        };
    execution.run(
        partOfLap(execution, plan, steps)
            .thenDo(() -> returnsBefore[0] = execution.returns())
            .then(() -> alone));
    return out[0];
  }

  private Execution execution(Plan plan) {
    return new Rerun(application, suspect(plan)).run.execution();
  }

  private static Playback partOfLap(Execution execution, Plan plan, int steps) {
    return new Playback(execution)
        .thenPlay(Plan.unboxed(plan.prefix()))
        .thenPlay(Plan.unboxed(plan.cycle().subList(0, steps)));
  }

  private static Suspect suspect(Plan plan) {
    return new Suspect(FindingKind.LIVELOCK, "", plan);
  }
}
