package org.syncgrade.judge;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.search.Budget;
import org.syncgrade.engine.search.Cycles;
import org.syncgrade.engine.search.GraphSearch;
import org.syncgrade.engine.search.StateGraph;
import org.syncgrade.judge.evidence.Evidence;
import org.syncgrade.judge.evidence.Replay;
import org.syncgrade.judge.scenario.Labels;
import org.syncgrade.judge.scenario.Setup;

/** Reads from a graph of states the faults that take for ever to happen. */
final class Liveness<S> {
  /** How much fair running shows that threads are stuck, where the graph cannot prove it. */
  static final int LONG_WAIT = 2_000_000;

  /** How much shows that they spin. It is far more than 1,000 spins before blocking. */
  static final int BUSY_WAIT = 150_000;

  /** How often a cycle must repeat. */
  static final int LAPS = 2_000;

  /** Outlasts a million laps of a short loop, or minutes on the virtual clock. */
  private static final int LONGER_THAN_PATIENCE = 2_500_000;

  private static final int SHORT_WAIT = 2_000;
  private static final int MOST_CANDIDATES = 30;
  private static final int CONFIRMING_WORK = 3_000_000;

  private final Setup<S> setup;
  private final Semantics semantics;
  private final StateGraph graph;
  private final boolean exact;
  private final Suspects suspects;
  private final Budget confirming = new Budget(CONFIRMING_WORK);

  Liveness(Setup<S> setup, Semantics semantics, GraphSearch.Result search, Suspects suspects) {
    this.setup = setup;
    this.semantics = semantics;
    this.graph = search.graph();
    this.exact = search.isExact();
    this.suspects = suspects;
  }

  /** Finds where threads spin whatever the schedule: a failure of progress, or busy waiting. */
  void findTraps(Predicate<Criterion> wanted) {
    List<int[]> traps = Cycles.withinCalls(graph).traps();
    for (Criterion criterion : List.of(Criterion.PROGRESS, Criterion.NO_BUSY_WAIT)) {
      boolean owed = criterion == Criterion.PROGRESS;
      int work = exact ? SHORT_WAIT : owed ? LONG_WAIT : BUSY_WAIT;
      confirmFirst(
          traps.stream()
              .filter(
                  trap ->
                      wanted.test(criterion)
                          && Arrays.stream(trap).allMatch(this::owesProgress) == owed)
              .map(trap -> at(criterion, trap[0]).thenSpinning(work)));
    }
  }

  /**
   * Keeps a thread waiting for long, in case it gives up after so many tries or seconds. The graph
   * cannot show that if it has left the count or the clock out.
   */
  void findGivingUp() {
    confirmFirst(
        Cycles.withinCalls(graph).traps().stream()
            .filter(trap -> !exact && !owesProgress(trap[0]))
            .limit(1)
            .map(trap -> at(Criterion.SAFETY, trap[0]).thenSpinning(LONGER_THAN_PATIENCE)));
  }

  /**
   * Finds a fair cycle in which threads that could all go on keep each other from it. One that
   * merely loses every race against a thread that is rightly waiting is starved, not livelocked.
   */
  void findLivelock() {
    Cycles cycles =
        new Cycles(
            graph,
            edge ->
                graph.kind(edge) == StepKind.INNER
                    && Labels.isAble(graph.label(graph.source(edge)), graph.thread(edge)));
    confirmFirst(
        cycles.fairComponents(this::owesProgress, false).stream()
            .flatMap(
                component ->
                    Stream.ofNullable(cycles.fairCycle(component, false, edge -> true))
                        .map(graph::schedule)
                        .map(
                            lap ->
                                at(Criterion.PROGRESS, component[0])
                                    .thenLooping(
                                        lap,
                                        exact ? LAPS : Math.max(LAPS, LONG_WAIT / lap.length)))));
  }

  /** Finds a fair cycle in which others go in and out, and a victim that could get in does not. */
  void findStarvation(int victim) {
    Cycles cycles = new Cycles(graph, edge -> graph.kind(edge) != StepKind.SPURIOUS);
    confirmFirst(
        cycles.fairComponents(state -> isEntering(state, victim), true).stream()
            .filter(component -> canStillEnter(component[0], victim))
            .flatMap(
                component ->
                    Stream.ofNullable(cycles.fairCycle(component, true, graph::returns))
                        .map(
                            cycle ->
                                at(Criterion.STARVATION_FREE, component[0])
                                    .thenLooping(graph.schedule(cycle), LAPS))));
  }

  /** Finds a state in which a victim spins, and from which n others can enter before it does. */
  void findOvertaking(int victim) {
    Cycles alone =
        new Cycles(graph, e -> graph.kind(e) == StepKind.INNER && graph.thread(e) == victim);
    int[] spinning =
        alone.components(state -> isEntering(state, victim)).stream()
            .flatMapToInt(Arrays::stream)
            .sorted()
            .toArray();
    Overtakes overtakes = new Overtakes(graph, victim, setup.scenario().scripts().size());
    confirmFirst(
        Arrays.stream(spinning)
            .filter(overtakes::arePossibleFrom)
            .mapToObj(
                state -> {
                  int[] lap =
                      graph.path(
                          state,
                          e -> graph.kind(e) == StepKind.INNER && graph.thread(e) == victim,
                          e -> graph.target(e) == state);
                  return at(Criterion.BOUNDED_WAITING, state)
                      .thenLooping(
                          graph.schedule(requireNonNull(lap)),
                          LAPS,
                          graph.schedule(overtakes.pathFrom(state)));
                }));
  }

  /** A thread that can never get in, whatever the others do, is deadlocked and not starved. */
  private boolean canStillEnter(int state, int victim) {
    IntPredicate leaves = e -> graph.target(e) < 0 || !isEntering(graph.target(e), victim);
    return graph.path(state, edge -> true, leaves) != null;
  }

  private void confirmFirst(Stream<Evidence> candidates) {
    candidates
        .limit(MOST_CANDIDATES)
        .takeWhile(evidence -> confirming.remains(new LearntFacts()))
        .filter(e -> suspects.has(e.criterion()) || Replay.confirms(setup, e, confirming))
        .findFirst()
        .ifPresent(suspects::add);
  }

  private Evidence at(Criterion criterion, int state) {
    return Evidence.of(criterion, semantics, setup.facts(), graph.scheduleTo(state));
  }

  private boolean owesProgress(int state) {
    return Labels.progressIsOwed(graph.label(state));
  }

  private boolean isEntering(int state, int thread) {
    return Labels.isEntering(graph.label(state), thread);
  }
}
