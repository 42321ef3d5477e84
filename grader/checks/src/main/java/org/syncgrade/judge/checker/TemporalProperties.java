package org.syncgrade.judge.checker;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.search.Budget;
import org.syncgrade.engine.search.Cycles;
import org.syncgrade.engine.search.GraphSearch;
import org.syncgrade.engine.search.StateGraph;

/** Reads from a graph of states the violations that take for ever to happen. */
final class TemporalProperties<R extends Run> {
  /** How often a cycle must repeat. */
  static final int LAPS = 2_000;

  /** Outlasts a million laps of a short loop. A wait that ends even later is a {@link CutOff}. */
  private static final int LONGER_THAN_PATIENCE = 2_500_000;

  private static final int MOST_CANDIDATES = 30;
  private static final int CONFIRMING_WORK = 3_000_000;

  private final Checker<R> checker;
  private final Target<R> target;
  private final StateGraph graph;
  private final GraphSearch.Result search;
  private final Budget confirming = new Budget(CONFIRMING_WORK);

  TemporalProperties(Checker<R> checker, GraphSearch.Result search) {
    this.checker = checker;
    this.search = search;
    target = checker.target;
    graph = search.graph();
  }

  void check() {
    Cycles withinCalls = Cycles.withinCalls(graph);
    List<int[]> loops = withinCalls.components(state -> true);
    List<int[]> traps = loops.stream().filter(withinCalls::isTrap).toList();
    findStuck(traps, Property.STUCK);
    findStuck(traps, Property.BUSY_WAITING);
    checker.sought(Property.GIVING_UP).ifPresent(criterion -> findGivingUp(traps, criterion));
    if (!loops.isEmpty()) {
      checker.sought(Property.LIVELOCK).ifPresent(this::findLivelock);
    }
    for (int thread = 0; thread < Math.min(checker.mostThreads, Labels.MOST_THREADS); thread++) {
      int victim = thread;
      checker.sought(Property.OVERTAKING).ifPresent(criterion -> findOvertaking(victim, criterion));
      checker.sought(Property.STARVATION).ifPresent(criterion -> findStarvation(victim, criterion));
    }
  }

  /** Finds where threads spin whatever the schedule. */
  private void findStuck(List<int[]> traps, Property property) {
    // If other schedules end, then so should these.
    long parties = checker.anyEndedWell ? -1 : 0;
    Set<Set<Integer>> tried = new HashSet<>();
    for (int[] trap : traps) {
      boolean owed = Arrays.stream(trap).allMatch(this::owesProgress);
      if (owed == (property == Property.STUCK)
          && checker.sought(property).isPresent()
          && tried.add(sitesOf(trap))) {
        if (!confirming.remains() || tried.size() > MOST_CANDIDATES) {
          checker.suspects.reject();
          return;
        }
        Counterexample way = at(Criterion.PROGRESS, trap[0]).thenSpinning(0, parties);
        Replay.glance(target, way, confirming)
            .ifPresent(violation -> checker.followUp(way, violation, search.isExact(), confirming));
      }
    }
  }

  /** The graph cannot show that a waiter gives up, if it has left the count or the clock out. */
  private void findGivingUp(List<int[]> traps, Criterion criterion) {
    if (Collections.disjoint(
        search.cutOffs(),
        EnumSet.of(CutOff.COUNTER, CutOff.CLOCK, CutOff.RANDOM, CutOff.OPAQUE_OBJECT))) {
      return;
    }
    for (int[] trap : traps) {
      if (!owesProgress(trap[0])
          && !checker.suspects.has(criterion)
          && sitesOf(trap).stream().filter(target::outlasts).count() > 0) {
        Counterexample claim = at(criterion, trap[0]).thenSpinning(LONGER_THAN_PATIENCE, 0);
        if (Replay.confirms(target, claim, confirming)) {
          checker.suspects.admit(claim, false);
        }
      }
    }
  }

  /**
   * Finds a fair cycle in which threads that could all go on keep each other from it. One that
   * merely loses every race against a thread that is rightly waiting is starved, not livelocked.
   */
  private void findLivelock(Criterion criterion) {
    Cycles cycles =
        new Cycles(
            graph,
            edge ->
                graph.kind(edge) == StepKind.INNER
                    && !graph.progresses(edge)
                    && Labels.isAble(graph.label(graph.source(edge)), graph.thread(edge)));
    confirmFirst(
        cycles
            .fairComponents(
                state -> owesProgress(state) && !Labels.awaitsTime(graph.label(state)), false)
            .stream()
            .flatMap(
                component ->
                    Stream.ofNullable(cycles.fairCycle(component, false, edge -> true))
                        .map(graph::schedule)
                        .map(
                            lap ->
                                at(criterion, component[0])
                                    .thenLooping(
                                        lap,
                                        Math.max(
                                            LAPS,
                                            target.patience(criterion, search.isExact())
                                                / lap.length),
                                        getOutAlone(component)))));
  }

  /** Returns the threads, one bit each, that could leave a component if the others stood still. */
  private long getOutAlone(int[] component) {
    long threads = 0;
    for (int state : component) {
      for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
        int thread = graph.thread(edge);
        if (graph.kind(edge) == StepKind.INNER
            && thread < Long.SIZE
            && (threads >> thread & 1) == 0
            && leaves(component, edge)) {
          threads |= getsOnAlone(state, thread) ? 1L << thread : 0;
        }
      }
    }
    return threads;
  }

  private boolean leaves(int[] component, int edge) {
    return graph.progresses(edge)
        || (graph.target(edge) >= 0 && Arrays.binarySearch(component, graph.target(edge)) < 0);
  }

  /** A thread that has only found a shorter way round is soon back. */
  private boolean getsOnAlone(int state, int thread) {
    IntPredicate own = edge -> graph.kind(edge) == StepKind.INNER && graph.thread(edge) == thread;
    return graph.path(
            state,
            own,
            edge -> graph.progresses(edge) || graph.target(edge) == StateGraph.UNEXPLORED)
        != null;
  }

  /** Finds a fair cycle in which others get on, and a victim that could does not. */
  private void findStarvation(int victim, Criterion criterion) {
    IntPredicate getsOn = edge -> graph.progresses(edge) && graph.thread(edge) == victim;
    Cycles cycles =
        new Cycles(graph, edge -> graph.kind(edge) != StepKind.SPURIOUS && !getsOn.test(edge));
    // A thread that can never get in, whatever the others do, is deadlocked and not starved.
    IntPredicate leaves =
        getsOn.or(edge -> graph.target(edge) < 0 || !isEntering(graph.target(edge), victim));
    confirmFirst(
        cycles
            .fairComponents(
                state -> isEntering(state, victim) && !Labels.awaitsTime(graph.label(state)), true)
            .stream()
            .filter(component -> graph.path(component[0], edge -> true, leaves) != null)
            .flatMap(
                component ->
                    Stream.ofNullable(cycles.fairCycle(component, true, graph::progresses))
                        .map(
                            cycle ->
                                at(criterion, component[0])
                                    .thenLooping(graph.schedule(cycle), LAPS, 1L << victim))));
  }

  /** Finds a state in which a victim spins, and from which n others can enter before it does. */
  private void findOvertaking(int victim, Criterion criterion) {
    IntPredicate own = edge -> graph.kind(edge) == StepKind.INNER && graph.thread(edge) == victim;
    Overtakes overtakes = new Overtakes(graph, victim, checker.fewestThreads);
    confirmFirst(
        new Cycles(graph, own)
            .components(state -> isEntering(state, victim)).stream()
                .flatMapToInt(Arrays::stream)
                .sorted()
                .filter(state -> !graph.isWithinStep(state) && overtakes.arePossibleFrom(state))
                .mapToObj(
                    state -> {
                      int[] lap =
                          requireNonNull(
                              graph.path(state, own, edge -> graph.target(edge) == state));
                      return at(criterion, state)
                          .thenLooping(
                              graph.schedule(lap),
                              LAPS,
                              1L << victim,
                              graph.schedule(overtakes.pathFrom(state)));
                    }));
  }

  private void confirmFirst(Stream<Counterexample> candidates) {
    Iterator<Counterexample> claims = candidates.limit(MOST_CANDIDATES).iterator();
    boolean confirmed = false;
    while (!confirmed && confirming.remains() && claims.hasNext()) {
      confirmed = checker.confirm(claims.next(), confirming);
    }
  }

  private Set<Integer> sitesOf(int[] states) {
    return Arrays.stream(states)
        .flatMap(state -> IntStream.range(graph.firstEdge(state), graph.endEdge(state)))
        .filter(edge -> graph.kind(edge) == StepKind.INNER)
        .mapToObj(graph::site)
        .collect(Collectors.toSet());
  }

  private Counterexample at(Criterion criterion, int state) {
    return Counterexample.of(criterion, checker.semantics, target.facts())
        .after(graph.scheduleTo(state));
  }

  private boolean owesProgress(int state) {
    return Labels.progressIsOwed(graph.label(state));
  }

  private boolean isEntering(int state, int thread) {
    return Labels.isEntering(graph.label(state), thread);
  }
}
