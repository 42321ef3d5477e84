package org.syncgrade.judge.checker;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.search.Edge;
import org.syncgrade.engine.search.State;

/** For each state, the shortest way on which others enter n times while a victim keeps waiting. */
final class Overtakes {
  private static final int NEVER = Integer.MAX_VALUE;

  private final int victim;
  private final int entries;

  /** The number of edges needed for k more entries, by k and state. */
  private final int[][] distance;

  Overtakes(List<State> graph, int victim, int entries) {
    this.victim = victim;
    this.entries = entries;
    distance = new int[entries + 1][graph.size()];
    for (int k = 1; k <= entries; k++) {
      Arrays.fill(distance[k], NEVER);
      for (boolean changed = true; changed; ) {
        changed = false;
        for (int state = graph.size() - 1; state >= 0; state--) {
          for (Edge edge : graph.get(state).edges) {
            changed |= via(edge, k) < distance[k][state];
            distance[k][state] = Math.min(distance[k][state], via(edge, k));
          }
        }
      }
    }
  }

  /** Returns the way from a state, which is empty if there is none. */
  List<Edge> pathFrom(State start) {
    List<Edge> path = new ArrayList<>();
    State at = start;
    for (int k = entries; k > 0 && distance[k][at.number] != NEVER; ) {
      int left = k;
      Edge next = Collections.min(at.edges, Comparator.comparingInt(edge -> via(edge, left)));
      path.add(next);
      k -= isEntry(next) ? 1 : 0;
      at = requireNonNull(next.target);
    }
    return path;
  }

  private int via(Edge edge, int k) {
    State target = edge.target;
    int rest =
        target == null || !target.label.isEntering(victim)
            ? NEVER
            : distance[isEntry(edge) ? k - 1 : k][target.number];
    return rest == NEVER ? NEVER : rest + 1;
  }

  private static boolean isEntry(Edge edge) {
    return edge.progresses
        && (edge.kind == StepKind.ARRIVAL || edge.source.label.isEntering(edge.thread));
  }
}
