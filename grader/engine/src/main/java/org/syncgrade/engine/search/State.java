package org.syncgrade.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;

/** A state that a search has met. States compare in the order in which they were found. */
public final class State implements Comparable<State> {
  public final int number;
  public final Label label;

  /** The steps that leave it. */
  public final List<Edge> edges;

  /** The edge by which it was first reached. */
  final @Nullable Edge parent;

  /** Whether the harness or the clock would go on from here, were the threads at rest. */
  boolean mayQuiesce;

  /** How many choices lead to it, by way of its parent. */
  private final int depth;

  State(int number, Label label, @Nullable Edge parent, int edgeCount) {
    this.number = number;
    this.label = label;
    this.parent = parent;
    edges = new ArrayList<>(edgeCount);
    depth = parent == null ? 0 : parent.source.depth + 1 + parent.repeats;
  }

  /** Tells whether it is only a point within a step, at which a thread draws a value. */
  public boolean isWithinStep() {
    return !edges.isEmpty() && Choices.drawn(edges.get(0).choice) >= 0;
  }

  /** Returns the choices by which it was first reached, followed by some more. */
  public int[] schedule(int... more) {
    int[] schedule = new int[depth + more.length];
    System.arraycopy(more, 0, schedule, depth, more.length);
    for (Edge edge = parent; edge != null; edge = edge.source.parent) {
      edge.writeTo(schedule, edge.source.depth);
    }
    return schedule;
  }

  /** Returns a shortest path of allowed edges whose last is a goal. It is empty if none exists. */
  public List<Edge> path(Predicate<Edge> allowed, Predicate<Edge> goal) {
    Map<State, Edge> reachedBy = new HashMap<>();
    Queue<Edge> open = new ArrayDeque<>(edges);
    while (!open.isEmpty()) {
      Edge edge = open.remove();
      State next = edge.target;
      if (allowed.test(edge) && goal.test(edge)) {
        Deque<Edge> path = new ArrayDeque<>();
        for (Edge step = edge; step != null; step = reachedBy.get(step.source)) {
          path.push(step);
        }
        return List.copyOf(path);
      } else if (allowed.test(edge)
          && next != null
          && next != this
          && reachedBy.putIfAbsent(next, edge) == null) {
        open.addAll(next.edges);
      }
    }
    return List.of();
  }

  @Override
  public int compareTo(State other) {
    return Integer.compare(number, other.number);
  }
}
