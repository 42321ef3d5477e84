package org.syncgrade.judge.checker;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.search.Budget;
import org.syncgrade.engine.search.Cycles;
import org.syncgrade.engine.search.Edge;
import org.syncgrade.engine.search.GraphSearch;
import org.syncgrade.engine.search.Label;
import org.syncgrade.engine.search.State;

/** Reads from a graph of states the violations that take for ever to happen. */
final class TemporalProperties {
  /** How often a cycle must repeat, if nothing in it draws closer to a way out. */
  static final int LAPS = 2_000;

  /** Outlasts a million laps of a short loop, whatever it counts them with. */
  private static final int LONGER_THAN_PATIENCE = 2_500_000;

  private static final int MOST_CANDIDATES = 30;
  private static final int CONFIRMING_WORK = 3_000_000;

  private final Checker checker;
  private final GraphSearch.Result search;
  private final Cycles withinCalls;
  private final Budget confirming = new Budget(CONFIRMING_WORK);

  TemporalProperties(Checker checker, GraphSearch.Result search) {
    this.checker = checker;
    this.search = search;
    withinCalls = new Cycles(search.graph(), Edge::isInner);
  }

  void check() {
    List<NavigableSet<State>> loops = withinCalls.components(state -> true);
    List<NavigableSet<State>> traps = loops.stream().filter(withinCalls::isTrap).toList();
    findStuck(traps, Property.STUCK);
    findStuck(traps, Property.BUSY_WAITING);
    checker.sought(Property.GIVING_UP).ifPresent(criterion -> findGivingUp(traps, criterion));
    if (!loops.isEmpty()) {
      checker.sought(Property.LIVELOCK).ifPresent(this::findLivelock);
    }
    for (int thread = 0; thread < Math.min(checker.mostThreads, Label.MOST_THREADS); thread++) {
      int victim = thread;
      checker.sought(Property.OVERTAKING).ifPresent(criterion -> findOvertaking(victim, criterion));
      checker.sought(Property.STARVATION).ifPresent(criterion -> findStarvation(victim, criterion));
    }
  }

  /** Finds where threads spin whatever the schedule. */
  private void findStuck(List<NavigableSet<State>> traps, Property property) {
    // If other schedules end, then so should these.
    long parties = checker.anyEndedWell ? -1 : 0;
    Set<Set<Integer>> tried = new HashSet<>();
    for (NavigableSet<State> trap : traps) {
      boolean owed = trap.stream().allMatch(state -> state.label.progressIsOwed());
      if (owed == (property == Property.STUCK)
          && checker.sought(property).isPresent()
          && tried.add(sitesOf(trap))
          && mayTry(tried.size())) {
        Counterexample way = at(Criterion.PROGRESS, trap.first()).thenSpinning(0, parties);
        Replay.glance(checker.target, way, confirming)
            .ifPresent(violation -> checker.followUp(way, violation, search.isExact(), confirming));
      }
    }
  }

  /** The graph cannot show that a waiter gives up, if it has left the count or the clock out. */
  private void findGivingUp(List<NavigableSet<State>> traps, Criterion criterion) {
    Set<CutOff> hiding = Set.of(CutOff.COUNTER, CutOff.CLOCK, CutOff.RANDOM, CutOff.OPAQUE_OBJECT);
    for (NavigableSet<State> trap : traps) {
      if (!Collections.disjoint(search.cutOffs(), hiding)
          && !trap.first().label.progressIsOwed()
          && checker.target.outlasts(sitesOf(trap))) {
        Counterexample claim = at(criterion, trap.first()).thenSpinning(LONGER_THAN_PATIENCE, 0);
        checker.confirm(claim, confirming);
      }
    }
  }

  /**
   * Finds a fair cycle in which threads that could all go on keep each other from it. One that
   * merely loses every race against a thread that is rightly waiting is starved, not livelocked.
   */
  private void findLivelock(Criterion criterion) {
    Predicate<Edge> futile =
        edge -> edge.isInner() && !edge.progresses && edge.source.label.isAble(edge.thread);
    Cycles cycles = new Cycles(search.graph(), futile);
    Predicate<State> owing = state -> state.label.progressIsOwed() && !state.label.awaitsTime();
    int ticks = checker.target.patience(criterion, search.isExact());
    int tried = 0;
    for (NavigableSet<State> loop : cycles.fairComponents(owing, false)) {
      int[] lap = Edge.schedule(cycles.fairCycle(loop, false, edge -> true));
      int laps = Math.max(LAPS, ticks / Math.max(1, lap.length));
      if (settles(at(criterion, loop.first()).thenLooping(lap, laps, getOutAlone(loop)), ++tried)) {
        return;
      }
    }
  }

  /** Returns the threads, one bit each, that could leave a component if the others stood still. */
  private long getOutAlone(Set<State> component) {
    long threads = 0;
    // A thread that has only found a shorter way round is soon back.
    Predicate<Edge> getsOn = edge -> edge.progresses || !edge.taken;
    for (Edge edge : withinCalls.edgesFrom(component).toList()) {
      boolean leaves = edge.progresses || (edge.target != null && !edge.leadsInto(component));
      if (leaves && edge.thread < Long.SIZE && (threads >> edge.thread & 1) == 0) {
        threads |= edge.source.path(stepsOf(edge.thread), getsOn).isEmpty() ? 0 : 1L << edge.thread;
      }
    }
    return threads;
  }

  /** Finds a fair cycle in which others get on, and a victim that could does not. */
  private void findStarvation(int victim, Criterion criterion) {
    Predicate<Edge> getsOn = edge -> edge.progresses && edge.thread == victim;
    Cycles cycles =
        new Cycles(search.graph(), edge -> edge.kind != StepKind.SPURIOUS && !getsOn.test(edge));
    Predicate<State> waiting = state -> state.label.isEntering(victim) && !state.label.awaitsTime();
    // A thread that can never get in, whatever the others do, is deadlocked and not starved.
    Predicate<Edge> leaves =
        getsOn.or(edge -> edge.target == null || !edge.target.label.isEntering(victim));
    int tried = 0;
    for (NavigableSet<State> loop : cycles.fairComponents(waiting, true)) {
      int[] lap = Edge.schedule(cycles.fairCycle(loop, true, edge -> edge.progresses));
      if (lap.length > 0
          && !loop.first().path(edge -> true, leaves).isEmpty()
          && settles(at(criterion, loop.first()).thenLooping(lap, LAPS, 1L << victim), ++tried)) {
        return;
      }
    }
  }

  /** Finds a state in which a victim spins, and from which n others can enter before it does. */
  private void findOvertaking(int victim, Criterion criterion) {

    NavigableSet<State> spinning = new TreeSet<>();
    new Cycles(search.graph(), stepsOf(victim))
        .components(state -> state.label.isEntering(victim))
        .forEach(spinning::addAll);
    if (spinning.isEmpty()) {
      return;
    }
    Overtakes overtakes = new Overtakes(search.graph(), victim, checker.fewestThreads);
    int tried = 0;
    for (State state : spinning) {
      int[] suffix = Edge.schedule(overtakes.pathFrom(state));
      if (!state.isWithinStep() && suffix.length > 0) {
        int[] lap = Edge.schedule(state.path(stepsOf(victim), edge -> edge.target == state));
        if (settles(at(criterion, state).thenLooping(lap, LAPS, 1L << victim, suffix), ++tried)) {
          return;
        }
      }
    }
  }

  /** Tries the n-th candidate, and tells whether no further one is to be tried. */
  private boolean settles(Counterexample candidate, int n) {
    return !mayTry(n) || checker.confirm(candidate, confirming);
  }

  private boolean mayTry(int n) {
    checker.suspects.anyUntried |= n > MOST_CANDIDATES || !confirming.remains();
    return n <= MOST_CANDIDATES && confirming.remains();
  }

  private static Predicate<Edge> stepsOf(int thread) {
    return edge -> edge.isInner() && edge.thread == thread;
  }

  private Set<Integer> sitesOf(Set<State> states) {
    return withinCalls.edgesFrom(states).map(edge -> edge.site).collect(Collectors.toSet());
  }

  private Counterexample at(Criterion criterion, State state) {
    return Counterexample.of(criterion, checker.semantics, checker.target.facts())
        .after(state.schedule());
  }
}
