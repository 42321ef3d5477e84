package org.syncgrade.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the ways in which an execution can go on for ever, along the allowed edges of a graph. */
public record Cycles(List<State> graph, Predicate<Edge> allowed) {
  /** Returns the strongly connected sets among some states that hold a cycle, earliest first. */
  public List<NavigableSet<State>> components(Predicate<State> states) {
    return new Components().of(graph.stream().filter(states).toList());
  }

  /** Tells whether no allowed edge leaves a component: there, threads spin whatever happens. */
  public boolean isTrap(Set<State> component) {
    return edgesFrom(component).allMatch(edge -> edge.leadsInto(component));
  }

  /**
   * Returns the components in which a cycle can be strongly fair: it serves every thread that is
   * owed a step in any of its states.
   */
  public List<NavigableSet<State>> fairComponents(
      Predicate<State> states, boolean departuresAreOwed) {
    List<NavigableSet<State>> fair = new ArrayList<>();
    Components search = new Components();
    Queue<NavigableSet<State>> open =
        new ArrayDeque<>(search.of(graph.stream().filter(states).toList()));
    while (!open.isEmpty()) {
      NavigableSet<State> component = open.remove();
      long served = served(edgesFrom(component).filter(edge -> edge.leadsInto(component)));
      List<State> rest =
          component.stream().filter(one -> (owed(one, departuresAreOwed) & ~served) == 0).toList();
      if (rest.size() == component.size()) {
        fair.add(component);
      } else {
        open.addAll(search.of(rest));
      }
    }
    fair.sort(Comparator.comparing(NavigableSet::first));
    return fair;
  }

  /**
   * Returns a short fair cycle from the first state of a fair component.
   *
   * @param required some edge of the cycle must be like this, or else the result is empty
   */
  public List<Edge> fairCycle(
      NavigableSet<State> component, boolean departuresAreOwed, Predicate<Edge> required) {
    Predicate<Edge> inside = allowed.and(edge -> edge.leadsInto(component));
    State start = component.first();
    List<Edge> cycle = new ArrayList<>();
    long owed = 0;
    for (List<Edge> leg = start.path(inside, required); !leg.isEmpty(); ) {
      cycle.addAll(leg);
      for (Edge edge : leg) {
        owed |= owed(edge.source, departuresAreOwed);
      }
      State at = requireNonNull(leg.get(leg.size() - 1).target);
      long missing = owed & ~served(cycle.stream());
      if (missing == 0 && at == start) {
        return cycle;
      }
      leg =
          at.path(
              inside, edge -> missing == 0 ? edge.target == start : (edge.served & missing) != 0);
    }
    return List.of();
  }

  /** Returns the allowed edges that leave some states. */
  public Stream<Edge> edgesFrom(Set<State> states) {
    return states.stream().flatMap(state -> state.edges.stream()).filter(allowed);
  }

  private static long owed(State state, boolean withDepartures) {
    return served(state.edges.stream().filter(edge -> edge.kind.isOwed(withDepartures)));
  }

  private static long served(Stream<Edge> edges) {
    return edges.mapToLong(edge -> edge.served).reduce(0, (some, more) -> some | more);
  }

  /** Tarjan's algorithm (1972), with an explicit stack. */
  private final class Components {
    private static final int UNSEEN = -1;

    /** By state: UNSEEN if it is yet to be searched, its place from 1 while on the stack, or 0. */
    private final int[] place = new int[graph.size()];

    private final int[] low = new int[graph.size()];
    private final int[] nextEdge = new int[graph.size()];
    private final List<State> stack = new ArrayList<>();

    List<NavigableSet<State>> of(List<State> states) {
      states.forEach(state -> place[state.number] = UNSEEN);
      List<NavigableSet<State>> found = new ArrayList<>();
      Deque<State> path = new ArrayDeque<>();
      for (State root : states) {
        descend(root, path);
        while (!path.isEmpty()) {
          int at = path.element().number;
          List<Edge> edges = path.element().edges;
          if (nextEdge[at] < edges.size()) {
            // An edge is looked at again once its target has been searched.
            Edge edge = edges.get(nextEdge[at]);
            State target = allowed.test(edge) ? edge.target : null;
            if (target == null || !descend(target, path)) {
              boolean onStack = target != null && place[target.number] > 0;
              low[at] = Math.min(low[at], low[onStack ? requireNonNull(target).number : at]);
              nextEdge[at]++;
            }
          } else if (low[path.pop().number] == place[at]) {
            collect(stack.subList(place[at] - 1, stack.size()), found);
          }
        }
      }
      found.sort(Comparator.comparing(NavigableSet::first));
      return found;
    }

    private boolean descend(State state, Deque<State> path) {
      if (place[state.number] != UNSEEN) {
        return false;
      }
      path.push(state);
      stack.add(state);
      place[state.number] = stack.size();
      low[state.number] = stack.size();
      nextEdge[state.number] = 0;
      return true;
    }

    private void collect(List<State> members, List<NavigableSet<State>> found) {
      boolean cyclic = members.size() > 1;
      for (Edge edge : members.get(0).edges) {
        cyclic |= edge.target == edge.source && allowed.test(edge);
      }
      if (cyclic) {
        found.add(new TreeSet<>(members));
      }
      for (State member : members) {
        place[member.number] = 0;
      }
      members.clear();
    }
  }
}
