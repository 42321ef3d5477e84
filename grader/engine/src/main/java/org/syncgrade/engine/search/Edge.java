package org.syncgrade.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.StepKind;

/** A step that is possible in a {@link State}. */
public final class Edge {
  public final State source;
  public final int thread;
  public final StepKind kind;

  /** Whom it serves, as in {@link Choices#served}. */
  public final long served;

  /** The site at which its thread stands. */
  public final int site;

  public boolean taken;

  /** Null until it is taken, and if the execution ends on it, as it does at a fault. */
  public @Nullable State target;

  /** Whether the program makes {@link Harness#progress} on it. */
  public boolean progresses;

  final int choice;

  /** For how many further steps of its thread it stands. */
  int repeats;

  Edge(State source, int choice, StepKind kind, long served, int site) {
    this.source = source;
    this.choice = choice;
    this.kind = kind;
    this.served = served;
    this.site = site;
    thread =
        Choices.drawn(choice) < 0 ? Choices.thread(choice) : requireNonNull(source.parent).thread;
  }

  /** Tells whether it is a step within a call. */
  public boolean isInner() {
    return kind == StepKind.INNER;
  }

  /** Tells whether it is known to lead to one of some states. */
  public boolean leadsInto(Set<State> states) {
    return target != null && states.contains(target);
  }

  /** Returns the choices that take a path. */
  public static int[] schedule(List<Edge> path) {
    int[] schedule = new int[path.stream().mapToInt(edge -> 1 + edge.repeats).sum()];
    int at = 0;
    for (Edge edge : path) {
      at = edge.writeTo(schedule, at);
    }
    return schedule;
  }

  /** Returns the position after its choices. */
  int writeTo(int[] schedule, int at) {
    schedule[at] = choice;
    for (int i = 1; i <= repeats; i++) {
      schedule[at + i] = Choices.of(thread, 0);
    }
    return at + 1 + repeats;
  }
}
