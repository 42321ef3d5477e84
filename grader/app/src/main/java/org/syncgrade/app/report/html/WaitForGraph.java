package org.syncgrade.app.report.html;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.syncgrade.app.text.Messages;
import org.syncgrade.engine.trace.ThreadState;

/**
 * Who waits for what, and who has it, drawn on a ring so that a deadlock looks like the circle that
 * it is. An arrow goes from a thread to what it awaits, and from that to the thread that holds it.
 * What nobody holds leads to the blocked threads that could release it.
 *
 * @param sentences the same in words
 */
record WaitForGraph(
    int width, int height, List<Node> nodes, List<Arrow> arrows, List<String> sentences) {
  private static final int NODE_HEIGHT = 32;
  private static final int LABEL_LENGTH = 18;
  private static final int MARGIN = 8;
  private static final int MOST_WAITERS = 8;

  /** A box, by its centre. A thread's is round. */
  record Node(
      String name, String label, boolean thread, boolean onCycle, int x, int y, int boxWidth) {
    int left() {
      return x - boxWidth / 2;
    }

    int top() {
      return y - NODE_HEIGHT / 2;
    }
  }

  /** An arrow, as SVG path data for its line and its head. */
  record Arrow(String line, String head, boolean waiting, boolean possible, boolean onCycle) {}

  private record Vertex(String name, boolean thread) {}

  /**
   * Draws these threads, unless none of them is blocked.
   *
   * @param couldRelease is asked about a thread and a semaphore
   */
  static Optional<WaitForGraph> of(
      List<ThreadState> threads, BiPredicate<String, String> couldRelease, Messages messages) {
    Set<Vertex> unheld = new HashSet<>();
    Map<Vertex, List<Vertex>> edges = new LinkedHashMap<>();
    List<String> sentences = new ArrayList<>();
    for (ThreadState waiter : threads) {
      String awaited = waiter.awaits();
      if (!awaited.isEmpty()) {
        List<String> holders =
            threads.stream()
                .filter(other -> other.holds().contains(awaited))
                .map(ThreadState::thread)
                .toList();
        Vertex resource = new Vertex(awaited, false);
        List<String> next = holders;
        String sentence = "html.waits-held";
        if (holders.isEmpty()) {
          unheld.add(resource);
          next =
              threads.stream()
                  .filter(other -> !other.awaits().isEmpty() && !other.awaits().equals(awaited))
                  .map(ThreadState::thread)
                  .filter(other -> couldRelease.test(other, awaited))
                  .toList();
          sentence = next.isEmpty() ? "html.waits" : "html.waits-release";
        }
        edges.put(new Vertex(waiter.thread(), true), List.of(resource));
        edges.put(resource, next.stream().map(other -> new Vertex(other, true)).toList());
        sentences.add(
            messages.text(sentence, waiter.thread(), awaited, Terms.join(next, messages)));
      }
    }
    List<Vertex> waiters = edges.keySet().stream().filter(Vertex::thread).toList();
    if (waiters.size() <= MOST_WAITERS) {
      return edges.isEmpty() ? Optional.empty() : Optional.of(layOut(edges, unheld, sentences));
    }
    // Of a crowd, those on a circle are the cause, and the others only wait behind them.
    List<Vertex> drawn =
        waiters.stream()
            .sorted(Comparator.comparing(it -> !leadsTo(it, it, edges)))
            .limit(MOST_WAITERS)
            .toList();
    Map<Vertex, List<Vertex>> few = new LinkedHashMap<>();
    List<String> told = new ArrayList<>();
    for (Vertex waiter : drawn) {
      Vertex resource = requireNonNull(edges.get(waiter)).get(0);
      few.put(waiter, List.of(resource));
      few.put(resource, requireNonNull(edges.get(resource)).stream().limit(MOST_WAITERS).toList());
      told.add(sentences.get(waiters.indexOf(waiter)));
    }
    told.add(messages.text("html.more-waiters", waiters.size() - drawn.size()));
    return Optional.of(layOut(few, unheld, told));
  }

  boolean hasReleasers() {
    return arrows.stream().anyMatch(Arrow::possible);
  }

  boolean circular() {
    return nodes.stream().anyMatch(Node::onCycle);
  }

  private static WaitForGraph layOut(
      Map<Vertex, List<Vertex>> edges, Set<Vertex> unheld, List<String> sentences) {
    Set<Vertex> ring = new LinkedHashSet<>();
    edges.keySet().forEach(start -> visit(start, edges, ring));
    int widest = ring.stream().mapToInt(vertex -> boxWidth(label(vertex))).max().orElseThrow();
    int across = Math.max(60 + widest / 2, ring.size() * (widest + 30) / 6);
    int down = ring.size() == 2 ? 0 : 30 + 11 * ring.size();
    int centreX = across + widest / 2 + MARGIN;
    int centreY = down + NODE_HEIGHT / 2 + MARGIN;

    Map<Vertex, Node> nodes = new LinkedHashMap<>();
    for (Vertex vertex : ring) {
      double angle = Math.PI * (1 + 2.0 * nodes.size() / ring.size());
      String label = label(vertex);
      int x = centreX + (int) Math.round(across * Math.cos(angle));
      int y = centreY + (int) Math.round(down * Math.sin(angle));
      nodes.put(
          vertex,
          new Node(
              vertex.name(),
              label,
              vertex.thread(),
              leadsTo(vertex, vertex, edges),
              x,
              y,
              boxWidth(label)));
    }
    List<Arrow> arrows = new ArrayList<>();
    edges.forEach(
        (from, targets) ->
            targets.forEach(
                to ->
                    arrows.add(
                        arrow(
                            requireNonNull(nodes.get(from)),
                            requireNonNull(nodes.get(to)),
                            unheld.contains(from),
                            leadsTo(to, from, edges)))));
    return new WaitForGraph(
        2 * centreX, 2 * centreY, List.copyOf(nodes.values()), arrows, sentences);
  }

  private static void visit(Vertex vertex, Map<Vertex, List<Vertex>> edges, Set<Vertex> seen) {
    if (seen.add(vertex)) {
      edges.getOrDefault(vertex, List.of()).forEach(next -> visit(next, edges, seen));
    }
  }

  private static boolean leadsTo(Vertex from, Vertex to, Map<Vertex, List<Vertex>> edges) {
    Set<Vertex> seen = new HashSet<>();
    edges.getOrDefault(from, List.of()).forEach(next -> visit(next, edges, seen));
    return seen.contains(to);
  }

  /** The line bends to its left, so that two arrows between the same boxes stay apart. */
  private static Arrow arrow(Node from, Node to, boolean possible, boolean onCycle) {
    Point bend =
        new Point(
            (from.x() + to.x()) / 2.0 + (to.y() - from.y()) * 0.14,
            (from.y() + to.y()) / 2.0 - (to.x() - from.x()) * 0.14);
    Point tip = border(to, bend);
    double back = Math.atan2(bend.y() - tip.y(), bend.x() - tip.x());
    return new Arrow(
        "M" + border(from, bend).svg() + " Q" + bend.svg() + " " + tip.moved(back, 8).svg(),
        "M"
            + tip.svg()
            + " L"
            + tip.moved(back + 0.4, 12).svg()
            + " "
            + tip.moved(back - 0.4, 12).svg()
            + " Z",
        from.thread(),
        possible,
        onCycle);
  }

  private static Point border(Node node, Point towards) {
    double dx = towards.x() - node.x();
    double dy = towards.y() - node.y();
    double share =
        Math.min(
            (node.boxWidth() / 2.0 + 3) / Math.abs(dx), (NODE_HEIGHT / 2.0 + 3) / Math.abs(dy));
    return new Point(node.x() + dx * share, node.y() + dy * share);
  }

  private static String label(Vertex vertex) {
    String name = vertex.name();
    return name.codePointCount(0, name.length()) <= LABEL_LENGTH
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LABEL_LENGTH - 1)) + "…";
  }

  private static int boxWidth(String label) {
    return 24 + label.codePoints().map(letter -> Character.isIdeographic(letter) ? 14 : 8).sum();
  }

  private record Point(double x, double y) {
    Point moved(double angle, double distance) {
      return new Point(x + distance * Math.cos(angle), y + distance * Math.sin(angle));
    }

    String svg() {
      return Math.round(x) + "," + Math.round(y);
    }
  }
}
