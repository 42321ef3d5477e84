package org.syncgrade.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.StepKind;

/** Finds the ways in which an execution can go on for ever, in a part of a {@link StateGraph}. */
public final class Cycles {
  private final StateGraph graph;
  private final IntPredicate allowed;

  // Tarjan's bookkeeping. Between searches, order is 0 for exactly the states to be searched next.
  private final int[] order;
  private final int[] low;
  private final int[] nextEdge;
  private final boolean[] onStack;

  /** Looks only at the allowed edges. */
  public Cycles(StateGraph graph, IntPredicate allowed) {
    this.graph = graph;
    this.allowed = allowed;
    order = new int[graph.states()];
    low = new int[graph.states()];
    nextEdge = new int[graph.states()];
    onStack = new boolean[graph.states()];
    Arrays.fill(order, -1);
  }

  /** Looks only at steps within calls, that is, at what happens while nobody comes or goes. */
  public static Cycles withinCalls(StateGraph graph) {
    return new Cycles(graph, edge -> graph.kind(edge) == StepKind.INNER);
  }

  /** Returns the strongly connected sets among some states that hold a cycle, earliest first. */
  public List<int[]> components(IntPredicate states) {
    return components(IntStream.range(0, graph.states()).filter(states).toArray());
  }

  /** Returns the components that no allowed edge leaves: there, threads spin whatever happens. */
  public List<int[]> traps() {
    return components(state -> true).stream().filter(this::isTrap).toList();
  }

  /** Tells whether no allowed edge leaves a component. */
  public boolean isTrap(int[] component) {
    return edgesFrom(component).allMatch(edge -> leadsInto(component, edge));
  }

  /**
   * Returns the components in which a cycle can be strongly fair: it serves every thread that is
   * owed a step in any of its states.
   */
  public List<int[]> fairComponents(IntPredicate states, boolean departuresAreOwed) {
    List<int[]> fair = new ArrayList<>();
    Queue<int[]> open = new ArrayDeque<>(components(states));
    while (!open.isEmpty()) {
      int[] component = open.remove();
      long neverServed = ~served(component);
      int[] rest =
          Arrays.stream(component)
              .filter(state -> (owed(state, departuresAreOwed) & neverServed) == 0)
              .toArray();
      if (rest.length == component.length) {
        fair.add(component);
      } else {
        open.addAll(components(rest));
      }
    }
    fair.sort(Comparator.comparingInt(component -> component[0]));
    return fair;
  }

  /**
   * Returns a short fair cycle from the first state of a fair component, as edges.
   *
   * @param required some edge of the cycle must be like this, or else the result is null
   */
  public int @Nullable [] fairCycle(
      int[] component, boolean departuresAreOwed, IntPredicate required) {
    IntPredicate inside = edge -> allowed.test(edge) && leadsInto(component, edge);
    int start = component[0];
    IntList cycle = new IntList();
    long owed = 0;
    long served = 0;
    int[] leg = graph.path(start, inside, required);
    while (leg != null) {
      for (int edge : leg) {
        cycle.add(edge);
        owed |= owed(graph.source(edge), departuresAreOwed);
        served |= graph.served(edge);
      }
      int at = graph.target(leg[leg.length - 1]);
      long missing = owed & ~served;
      if (missing == 0 && at == start) {
        return cycle.toArray();
      }
      leg =
          graph.path(
              at,
              inside,
              edge ->
                  missing == 0 ? graph.target(edge) == start : (graph.served(edge) & missing) != 0);
    }
    return null;
  }

  private long owed(int state, boolean withDepartures) {
    long owed = 0;
    for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
      StepKind kind = graph.kind(edge);
      if (kind == StepKind.INNER || (withDepartures && kind == StepKind.DEPARTURE)) {
        owed |= graph.served(edge);
      }
    }
    return owed;
  }

  private long served(int[] component) {
    return edgesFrom(component)
        .filter(edge -> leadsInto(component, edge))
        .mapToLong(graph::served)
        .reduce(0, (some, more) -> some | more);
  }

  private IntStream edgesFrom(int[] states) {
    return Arrays.stream(states)
        .flatMap(state -> IntStream.range(graph.firstEdge(state), graph.endEdge(state)))
        .filter(allowed);
  }

  private boolean leadsInto(int[] sortedStates, int edge) {
    return Arrays.binarySearch(sortedStates, graph.target(edge)) >= 0;
  }

  /** Tarjan's algorithm (1972), with an explicit stack. */
  private List<int[]> components(int[] states) {
    for (int state : states) {
      order[state] = 0;
    }
    List<int[]> found = new ArrayList<>();
    IntList path = new IntList();
    IntList stack = new IntList();
    int visited = 0;
    for (int root : states) {
      if (order[root] == 0) {
        path.add(root);
      }
      while (path.size() > 0) {
        int state = path.get(path.size() - 1);
        if (order[state] == 0) {
          order[state] = ++visited;
          low[state] = visited;
          nextEdge[state] = graph.firstEdge(state);
          stack.add(state);
          onStack[state] = true;
        }
        if (nextEdge[state] < graph.endEdge(state)) {
          follow(state, path);
        } else if (low[path.pop()] == order[state]) {
          collect(state, stack, found);
        }
      }
    }
    found.sort(Comparator.comparingInt(component -> component[0]));
    return found;
  }

  /** Descends along a state's next edge, or takes in its result when back from there. */
  private void follow(int state, IntList path) {
    int edge = nextEdge[state];
    int target = graph.target(edge);
    if (target >= 0 && allowed.test(edge)) {
      if (order[target] == 0) {
        path.add(target);
        return;
      }
      if (onStack[target]) {
        low[state] = Math.min(low[state], low[target]);
      }
    }
    nextEdge[state]++;
  }

  private void collect(int root, IntList stack, List<int[]> found) {
    if (stack.get(stack.size() - 1) == root && !hasLoop(root)) {
      onStack[stack.pop()] = false;
      return;
    }
    IntList members = new IntList();
    while (onStack[root]) {
      members.add(stack.pop());
      onStack[members.get(members.size() - 1)] = false;
    }
    int[] component = members.toArray();
    Arrays.sort(component);
    found.add(component);
  }

  private boolean hasLoop(int state) {
    for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
      if (graph.target(edge) == state && allowed.test(edge)) {
        return true;
      }
    }
    return false;
  }
}
