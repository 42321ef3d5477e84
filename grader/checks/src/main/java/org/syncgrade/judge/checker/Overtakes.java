package org.syncgrade.judge.checker;

import java.util.Arrays;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.search.StateGraph;

/** For each state, the shortest way on which others enter n times while a victim keeps waiting. */
final class Overtakes {
  private static final int NEVER = Integer.MAX_VALUE;

  private final StateGraph graph;
  private final int victim;

  /** The number of edges needed for k more entries, by k and state. */
  private final int[][] distance;

  Overtakes(StateGraph graph, int victim, int entries) {
    this.graph = graph;
    this.victim = victim;
    distance = new int[entries + 1][graph.states()];
    for (int k = 1; k <= entries; k++) {
      Arrays.fill(distance[k], NEVER);
      boolean changed = true;
      while (changed) {
        changed = false;
        for (int state = graph.states() - 1; state >= 0; state--) {
          for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
            if (via(edge, k) < distance[k][state]) {
              distance[k][state] = via(edge, k);
              changed = true;
            }
          }
        }
      }
    }
  }

  boolean arePossibleFrom(int state) {
    return distance[distance.length - 1][state] != NEVER;
  }

  int[] pathFrom(int start) {
    int[] path = new int[distance[distance.length - 1][start]];
    int k = distance.length - 1;
    int state = start;
    for (int i = 0; i < path.length; i++) {
      int edge = graph.firstEdge(state);
      while (via(edge, k) != distance[k][state]) {
        edge++;
      }
      path[i] = edge;
      k -= isEntry(edge) ? 1 : 0;
      state = graph.target(edge);
    }
    return path;
  }

  private int via(int edge, int entries) {
    int target = graph.target(edge);
    if (target < 0 || !Labels.isEntering(graph.label(target), victim)) {
      return NEVER;
    }
    int rest = distance[isEntry(edge) ? entries - 1 : entries][target];
    return rest == NEVER ? NEVER : rest + 1;
  }

  private boolean isEntry(int edge) {
    return graph.progresses(edge)
        && (graph.kind(edge) == StepKind.ARRIVAL
            || Labels.isEntering(graph.label(graph.source(edge)), graph.thread(edge)));
  }
}
