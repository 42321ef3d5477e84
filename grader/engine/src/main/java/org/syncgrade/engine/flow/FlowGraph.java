package org.syncgrade.engine.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Influence;

/**
 * Values, and what flows into what. The contents of two references that may be the same are one
 * node, by unification (Steensgaard, 1996), so that a store through one reaches a load through the
 * other.
 */
final class FlowGraph {
  /** How one value depends on another. */
  enum Edge {
    COPY,
    /** A copy that only gives a variable its first value, or is made after an exception. */
    SETUP,
    COMPUTATION,
    /** A branch decides whether a variable is assigned, or which of several values arrives. */
    CONTROL,
    /** It is a constant in one arm of a branch. That says where it comes from, not what matters. */
    CHOICE
  }

  /** A value, a variable, or the contents of arrays and JDK objects. */
  static final class Node {
    private Node parent = this;
    private @Nullable Node contents;
    private final List<Source> sources = new ArrayList<>(2);
    private Influence influence = Influence.NONE;

    /** The value of a constant. One that is no small number counts as a large one. */
    @Nullable Integer constant;

    /** Whether other code may give it a new value while a thread is in a loop. */
    boolean changes;

    /** Whether it is a local variable that is assigned within a loop. */
    boolean counts;

    private Node root() {
      while (parent.parent != parent) {
        parent = parent.parent;
      }
      return parent;
    }
  }

  private record Source(Node node, Edge edge) {}

  private record Demand(Node node, Influence influence) {}

  private record Reading(Node reference, Node result) {}

  private final Deque<Demand> demands = new ArrayDeque<>();
  private final List<Node> escaped = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();

  Node contents(Node reference) {
    Node root = reference.root();
    if (root.contents == null) {
      root.contents = new Node();
    }
    return root.contents.root();
  }

  /** Returns the contents of what a reference contains, so many levels down. */
  Node contents(Node reference, int levels) {
    return levels == 0 ? reference : contents(contents(reference), levels - 1);
  }

  void flow(Node from, Node to, Edge edge) {
    to.root().sources.add(new Source(from, edge));
    if (edge == Edge.COPY || edge == Edge.SETUP) {
      unify(contents(from), contents(to));
    }
  }

  /** A result depends on a value and on all that it contains, as its text does. */
  void read(Node reference, Node result) {
    flow(reference, result, Edge.COMPUTATION);
    readings.add(new Reading(reference, result));
  }

  void demand(Node node, Influence influence) {
    demands.add(new Demand(node, influence));
  }

  /** Code that is not analysed can reach what a reference contains. */
  void escape(Node reference) {
    escaped.add(reference);
  }

  void change(Node variable) {
    variable.root().changes = true;
  }

  /** Gives each node the greatest influence of all that it flows into. */
  void solve() {
    for (Reading reading : readings) {
      nested(reading.reference()).forEach(inner -> flow(inner, reading.result(), Edge.COMPUTATION));
    }
    for (Node reference : escaped) {
      for (Node inner : nested(reference)) {
        inner.changes = true;
        flow(new Node(), inner, Edge.COMPUTATION);
        demand(inner, Influence.ALL);
      }
    }
    while (!demands.isEmpty()) {
      Demand next = demands.pop();
      Node node = next.node().root();
      if (node.influence.compareTo(next.influence()) < 0) {
        node.influence = next.influence();
        node.sources.stream()
            .filter(source -> source.edge() != Edge.CHOICE)
            .forEach(source -> demand(source.node(), next.influence()));
      }
    }
  }

  Influence influence(Node node) {
    return node.root().influence;
  }

  /**
   * Returns all that a value is computed from, up to what changes and short of what is fixed. A
   * constant that a branch picks is computed from that branch.
   */
  Set<Node> origins(Node value, Set<Node> fixed) {
    BiPredicate<Node, Source> feeds =
        (node, source) ->
            switch (source.edge()) {
              case COPY, CHOICE -> true;
              case SETUP, CONTROL -> false;
              case COMPUTATION -> source.node().constant == null;
            };
    return reach(
        value, feeds.and((node, source) -> !node.changes && !fixed.contains(source.node())));
  }

  /** Tells whether all that is ever copied to a value, after the setup, is a constant like this. */
  boolean isAlways(Node value, IntPredicate constant) {
    Predicate<Node> onlyCopied =
        node ->
            !node.sources.isEmpty()
                && node.sources.stream().noneMatch(one -> one.edge() == Edge.COMPUTATION);
    return reach(value, (node, source) -> source.edge() == Edge.COPY).stream()
        .allMatch(
            node -> node.constant != null ? constant.test(node.constant) : onlyCopied.test(node));
  }

  /** Returns some values, and all that is ever copied to them. */
  static Set<Node> copiedTo(List<Node> values) {
    Set<Node> found = new HashSet<>();
    for (Node value : values) {
      found.addAll(
          reach(
              value, (node, source) -> source.edge() == Edge.COPY || source.edge() == Edge.SETUP));
    }
    return found;
  }

  private static Set<Node> reach(Node start, BiPredicate<Node, Source> follows) {
    Set<Node> reached = new HashSet<>(List.of(start.root()));
    Deque<Node> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      Node node = open.pop();
      for (Source source : node.sources) {
        if (follows.test(node, source) && reached.add(source.node().root())) {
          open.push(source.node().root());
        }
      }
    }
    return reached;
  }

  private static Set<Node> nested(Node reference) {
    Set<Node> chain = new LinkedHashSet<>();
    Node inner = reference.root().contents;
    while (inner != null && chain.add(inner.root())) {
      inner = inner.root().contents;
    }
    return chain;
  }

  private static void unify(Node one, Node other) {
    boolean larger = one.root().sources.size() >= other.root().sources.size();
    Node kept = (larger ? one : other).root();
    Node merged = (larger ? other : one).root();
    if (kept != merged) {
      merged.parent = kept;
      kept.sources.addAll(merged.sources);
      kept.changes |= merged.changes;
      if (kept.contents == null) {
        kept.contents = merged.contents;
      } else if (merged.contents != null) {
        unify(kept.contents, merged.contents);
      }
    }
  }
}
