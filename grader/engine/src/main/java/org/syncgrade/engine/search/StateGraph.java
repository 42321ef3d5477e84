package org.syncgrade.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.StepKind;

/**
 * The states that a search has met, and the steps between them. Both are numbered in the order in
 * which they were found, and each state remembers the edge by which it was first reached.
 */
public final class StateGraph {
  /** The target of an edge that nobody has taken yet. */
  public static final int UNEXPLORED = -1;

  /** The target of an edge on which the execution ended, as it does at a fault. */
  public static final int DEAD_END = -2;

  static final int NO_EDGE = -1;

  private final IntList firstEdges = new IntList();
  private final IntList endEdges = new IntList();
  private final IntList parents = new IntList();
  private long[] labels = new long[64];

  private final IntList sources = new IntList();
  private final IntList targets = new IntList();
  private final IntList choices = new IntList();
  private final List<StepKind> kinds = new ArrayList<>();
  private final IntList repeats = new IntList();
  private final IntList sites = new IntList();
  private final BitSet quiescible = new BitSet();
  private final BitSet returning = new BitSet();
  private long[] served = new long[64];

  StateGraph() {}

  /** Returns the number of states. */
  public int states() {
    return parents.size();
  }

  /** Returns what the {@link Harness} said of a state. */
  public long label(int state) {
    return labels[state];
  }

  /** Returns the first of the edges that leave a state. */
  public int firstEdge(int state) {
    return firstEdges.get(state);
  }

  /** Returns the number after the last edge that leaves a state. */
  public int endEdge(int state) {
    return endEdges.get(state);
  }

  /** Returns the state that an edge leaves. */
  public int source(int edge) {
    return sources.get(edge);
  }

  /** Returns the state that an edge leads to, or a negative number. */
  public int target(int edge) {
    return targets.get(edge);
  }

  /** Returns the thread that takes an edge. */
  public int thread(int edge) {
    int choice = choices.get(edge);
    return Choices.drawn(choice) < 0 ? Choices.thread(choice) : thread(parent(source(edge)));
  }

  /** Returns the kind of step that an edge is. */
  public StepKind kind(int edge) {
    return kinds.get(edge);
  }

  /** Tells whether the program makes {@link Harness#progress} on an edge. */
  public boolean progresses(int edge) {
    return returning.get(edge);
  }

  /** Returns whom an edge serves, as in {@link Choices#served}. */
  public long served(int edge) {
    return served[edge];
  }

  /** Returns the choices by which a state was first reached. */
  public int[] scheduleTo(int state) {
    IntList reversed = new IntList();
    for (int edge = parent(state); edge != NO_EDGE; edge = parent(source(edge))) {
      reversed.add(edge);
    }
    int[] path = new int[reversed.size()];
    Arrays.setAll(path, unused -> reversed.pop());
    return schedule(path);
  }

  /** Returns the choices that take a path of edges. */
  public int[] schedule(int... path) {
    IntList schedule = new IntList();
    for (int edge : path) {
      schedule.add(choices.get(edge));
      for (int i = repeats.get(edge); i > 0; i--) {
        schedule.add(Choices.of(thread(edge), 0));
      }
    }
    return schedule.toArray();
  }

  /**
   * Finds a shortest path of allowed edges whose last edge is a goal.
   *
   * @return its edges, or null if there is none
   */
  public int @Nullable [] path(int from, IntPredicate allowed, IntPredicate goal) {
    Map<Integer, Integer> reachedBy = new HashMap<>(Map.of(from, NO_EDGE));
    Queue<Integer> open = new ArrayDeque<>(List.of(from));
    while (!open.isEmpty()) {
      int state = open.remove();
      for (int edge = firstEdge(state); edge < endEdge(state); edge++) {
        if (!allowed.test(edge)) {
          continue;
        }
        if (goal.test(edge)) {
          Deque<Integer> path = new ArrayDeque<>();
          for (int e = edge; e != NO_EDGE; e = requireNonNull(reachedBy.get(source(e)))) {
            path.push(e);
          }
          return path.stream().mapToInt(e -> e).toArray();
        }
        if (target(edge) >= 0 && reachedBy.putIfAbsent(target(edge), edge) == null) {
          open.add(target(edge));
        }
      }
    }
    return null;
  }

  int edges() {
    return sources.size();
  }

  int parent(int state) {
    return parents.get(state);
  }

  int choice(int edge) {
    return choices.get(edge);
  }

  /** Returns the site at which an edge's thread stands. */
  public int site(int edge) {
    return sites.get(edge);
  }

  /** Tells whether the harness or the clock would go on from a state, were its threads at rest. */
  public boolean mayQuiesce(int state) {
    return quiescible.get(state);
  }

  /** Tells whether a state is only a point within a step, at which its thread draws a value. */
  public boolean isWithinStep(int state) {
    return firstEdge(state) < endEdge(state) && Choices.drawn(choice(firstEdge(state))) >= 0;
  }

  boolean anyMayQuiesce() {
    return !quiescible.isEmpty();
  }

  int addState(int parentEdge, long label, Choices open, Execution execution) {
    int state = addState(parentEdge, label);
    quiescible.set(state, execution.allows(Choices.QUIESCE));
    for (int i = 0; i < open.size(); i++) {
      int choice = open.get(i);
      int site =
          choice == Choices.QUIESCE ? -1 : execution.threads().get(Choices.thread(choice)).siteId();
      addEdge(state, choice, open.kind(i), open.served(i), site);
    }
    endEdges.add(edges());
    return state;
  }

  /** Adds a point within an edge's step, at which its thread draws one of some values. */
  int addDraw(int parentEdge, long label, int count) {
    int state = addState(parentEdge, label);
    for (int value = 0; value < count; value++) {
      addEdge(state, Choices.ofDraw(value), StepKind.INNER, 0, site(parentEdge));
    }
    endEdges.add(edges());
    return state;
  }

  private int addState(int parentEdge, long label) {
    int state = states();
    parents.add(parentEdge);
    if (state == labels.length) {
      labels = Arrays.copyOf(labels, 2 * state);
    }
    labels[state] = label;
    firstEdges.add(edges());
    return state;
  }

  /** Declares rest at a state whose threads spin. The edge is not among those that it lists. */
  void addQuiesce(int state) {
    addEdge(state, Choices.QUIESCE, StepKind.QUIESCE, 0, -1);
  }

  void setTarget(int edge, int target, boolean returned) {
    targets.set(edge, target);
    returning.set(edge, returned);
  }

  /** Makes an edge stand for further steps of the same thread. */
  void extend(int edge, int steps) {
    repeats.set(edge, steps);
  }

  private void addEdge(int source, int choice, StepKind kind, long serves, int site) {
    if (edges() == served.length) {
      served = Arrays.copyOf(served, 2 * edges());
    }
    served[edges()] = serves;
    sources.add(source);
    targets.add(UNEXPLORED);
    choices.add(choice);
    kinds.add(kind);
    repeats.add(0);
    sites.add(site);
  }
}
