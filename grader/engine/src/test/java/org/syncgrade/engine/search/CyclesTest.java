package org.syncgrade.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.StepKind;

/** Holds the cycles against their definitions, tried on every set of states of small graphs. */
class CyclesTest {
  private static final int STATES = 7;
  private static final int GRAPHS = 300;
  private static final List<StepKind> KINDS =
      List.of(StepKind.INNER, StepKind.INNER, StepKind.DEPARTURE, StepKind.ARRIVAL);

  private List<State> graph;
  private Predicate<Edge> allowed;

  @Test
  void componentsAreTheLargestSetsInWhichEachStateReachesEach() {
    int found = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      Cycles cycles = drawn(seed);
      assertThat(sets(cycles.components(state -> state.number != 3)))
          .as("seed %d", seed)
          .isEqualTo(largest(set -> !has(set, graph.get(3)) && isCycle(set)));
      Set<Integer> traps = largest(set -> isCycle(set) && isClosed(set));
      assertThat(sets(cycles.components(state -> true).stream().filter(cycles::isTrap).toList()))
          .as("seed %d", seed)
          .isEqualTo(traps);
      found += traps.size();
    }
    assertThat(found).isGreaterThan(20);
  }

  @Test
  void fairComponentsServeEveryThreadThatIsOwedAStepInThem() {
    int narrowed = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      Cycles cycles = drawn(seed);
      boolean departures = seed % 2 == 0;
      Set<Integer> expected = largest(set -> isCycle(set) && isFair(set, within(set), departures));
      List<NavigableSet<State>> fair = cycles.fairComponents(state -> true, departures);
      assertThat(sets(fair)).as("seed %d", seed).isEqualTo(expected);
      narrowed += largest(this::isCycle).containsAll(expected) ? 0 : 1;
      for (NavigableSet<State> component : fair) {
        Predicate<Edge> required = edge -> edge.thread == 0;
        List<Edge> cycle = cycles.fairCycle(component, departures, required);
        assertThat(cycle.isEmpty()).isEqualTo(within(set(component.stream())).noneMatch(required));
        if (!cycle.isEmpty()) {
          assertIsFairWalk(cycle, component.first(), departures);
          assertThat(cycle).anyMatch(required);
        }
      }
    }
    assertThat(narrowed).isPositive();
  }

  private void assertIsFairWalk(List<Edge> edges, State start, boolean departures) {
    State at = start;
    for (Edge edge : edges) {
      assertThat(allowed.test(edge) && edge.source == at).isTrue();
      at = edge.target;
    }
    assertThat(at).isSameAs(start);
    assertThat(isFair(set(edges.stream().map(edge -> edge.source)), edges.stream(), departures))
        .isTrue();
  }

  /** In each state each of three threads may have a step, which may also lead nowhere. */
  private Cycles drawn(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Label label = new Label(false, false, 0, 0);
    graph = IntStream.range(0, STATES).mapToObj(n -> new State(n, label, null, 3)).toList();
    Set<Edge> edges = new HashSet<>();
    for (State state : graph) {
      for (int thread = 0; thread < 3; thread++) {
        StepKind kind = KINDS.get(random.nextInt(KINDS.size()));
        Edge edge = new Edge(state, Choices.of(thread, 0), kind, 1L << thread, 0);
        int target = random.nextInt(-1, STATES);
        edge.target = target < 0 ? null : graph.get(target);
        if (random.nextInt(5) < 3) {
          state.edges.add(edge);
        }
        if (random.nextInt(8) > 0) {
          edges.add(edge);
        }
      }
    }
    allowed = edges::contains;
    return new Cycles(graph, allowed);
  }

  private boolean isCycle(int set) {
    for (int from = 0; from < STATES; from++) {
      int reached = 0;
      for (int hop = 0; hop < STATES; hop++) {
        int known = reached | 1 << from;
        reached = set(within(set).filter(e -> has(known, e.source)).map(e -> e.target));
      }
      if (has(set, graph.get(from)) && reached != set) {
        return false;
      }
    }
    return true;
  }

  private boolean isClosed(int set) {
    return from(set).filter(allowed).allMatch(edge -> has(set, edge.target));
  }

  private boolean isFair(int set, Stream<Edge> taken, boolean departures) {
    Set<Integer> served = taken.map(edge -> edge.thread).collect(Collectors.toSet());
    return from(set)
        .filter(e -> e.kind == StepKind.INNER || (departures && e.kind == StepKind.DEPARTURE))
        .allMatch(edge -> served.contains(edge.thread));
  }

  private Stream<Edge> from(int set) {
    return graph.stream().filter(state -> has(set, state)).flatMap(state -> state.edges.stream());
  }

  private Stream<Edge> within(int set) {
    return from(set).filter(allowed).filter(edge -> has(set, edge.target));
  }

  private static Set<Integer> largest(IntPredicate property) {
    List<Integer> all = IntStream.range(1, 1 << STATES).filter(property).boxed().toList();
    return all.stream()
        .filter(set -> all.stream().noneMatch(more -> more > set && (more & set) == set))
        .collect(Collectors.toSet());
  }

  private static boolean has(int set, State state) {
    return state != null && (set >> state.number & 1) != 0;
  }

  private static int set(Stream<State> states) {
    return states.mapToInt(state -> state.number).reduce(0, (set, state) -> set | 1 << state);
  }

  private static Set<Integer> sets(List<NavigableSet<State>> components) {
    return components.stream().map(one -> set(one.stream())).collect(Collectors.toSet());
  }
}
