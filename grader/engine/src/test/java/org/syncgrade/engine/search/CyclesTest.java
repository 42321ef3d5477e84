package org.syncgrade.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.runtime.StepKind;

/** Holds the cycles against their definitions, tried on every set of states of small graphs. */
class CyclesTest {
  private static final int STATES = 7;
  private static final int GRAPHS = 300;
  private static final List<StepKind> KINDS =
      List.of(StepKind.INNER, StepKind.INNER, StepKind.DEPARTURE, StepKind.ARRIVAL);

  private final Program program = Rewriting.forScheduler(ClassSet.of(Map.of()), false);
  private StateGraph graph;
  private IntPredicate allowed;

  @Test
  void componentsAreTheLargestSetsInWhichEachStateReachesEach() {
    int found = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      Cycles cycles = drawn(seed);
      assertThat(sets(cycles.components(state -> state != 3)))
          .as("seed %d", seed)
          .isEqualTo(largest(set -> !has(set, 3) && isCycle(set)));
      Set<Integer> traps = largest(set -> isCycle(set) && isClosed(set));
      assertThat(sets(cycles.traps())).as("seed %d", seed).isEqualTo(traps);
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
      List<int[]> fair = cycles.fairComponents(state -> true, departures);
      assertThat(sets(fair)).as("seed %d", seed).isEqualTo(expected);
      narrowed += largest(this::isCycle).containsAll(expected) ? 0 : 1;
      for (int[] component : fair) {
        IntPredicate required = edge -> graph.thread(edge) == 0;
        int[] cycle = cycles.fairCycle(component, departures, required);
        assertThat(cycle != null).isEqualTo(within(set(component)).anyMatch(required));
        if (cycle != null) {
          assertIsFairWalk(cycle, component[0], departures);
          assertThat(Arrays.stream(cycle).anyMatch(required)).isTrue();
        }
      }
    }
    assertThat(narrowed).isPositive();
  }

  private void assertIsFairWalk(int[] edges, int start, boolean departures) {
    int at = start;
    for (int edge : edges) {
      assertThat(allowed.test(edge) && graph.source(edge) == at).isTrue();
      at = graph.target(edge);
    }
    assertThat(at).isEqualTo(start);
    int visited = set(Arrays.stream(edges).map(graph::source).toArray());
    assertThat(isFair(visited, Arrays.stream(edges), departures)).isTrue();
  }

  /** In each state each of three threads may have a step, which may also lead nowhere. */
  private Cycles drawn(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    graph = new StateGraph();
    for (int state = 0; state < STATES; state++) {
      Execution execution = new Execution(program, new LearntFacts(), Semantics.JAVA);
      for (int thread = 0; thread < 3; thread++) {
        StepKind kind = KINDS.get(random.nextInt(KINDS.size()));
        Operation step =
            new Operation() {
              @Override
              public StepKind kind(ModelThread taker) {
                return kind;
              }
            };
        execution.spawn("", 0, null).pending = random.nextInt(5) < 3 ? step : Operation.NEVER;
      }
      graph.addState(StateGraph.NO_EDGE, 0, execution.choices(), execution);
    }
    BitSet edges = new BitSet();
    for (int edge = 0; edge < graph.edges(); edge++) {
      graph.setTarget(edge, random.nextInt(-1, STATES), false);
      edges.set(edge, random.nextInt(8) > 0);
    }
    allowed = edges::get;
    return new Cycles(graph, allowed);
  }

  private boolean isCycle(int set) {
    for (int from = 0; from < STATES; from++) {
      int reached = 0;
      for (int hop = 0; hop < STATES; hop++) {
        int known = reached | 1 << from;
        reached =
            set(within(set).filter(e -> has(known, graph.source(e))).map(graph::target).toArray());
      }
      if (has(set, from) && reached != set) {
        return false;
      }
    }
    return true;
  }

  private boolean isClosed(int set) {
    return from(set).filter(allowed).allMatch(edge -> has(set, graph.target(edge)));
  }

  private boolean isFair(int set, IntStream taken, boolean departures) {
    Set<Integer> served = taken.map(graph::thread).boxed().collect(Collectors.toSet());
    return from(set)
        .filter(
            e ->
                graph.kind(e) == StepKind.INNER
                    || (departures && graph.kind(e) == StepKind.DEPARTURE))
        .allMatch(edge -> served.contains(graph.thread(edge)));
  }

  private IntStream from(int set) {
    return IntStream.range(0, graph.edges()).filter(edge -> has(set, graph.source(edge)));
  }

  private IntStream within(int set) {
    return from(set).filter(allowed).filter(edge -> has(set, graph.target(edge)));
  }

  private static Set<Integer> largest(IntPredicate property) {
    List<Integer> all = IntStream.range(1, 1 << STATES).filter(property).boxed().toList();
    return all.stream()
        .filter(set -> all.stream().noneMatch(more -> more > set && (more & set) == set))
        .collect(Collectors.toSet());
  }

  private static boolean has(int set, int state) {
    return state >= 0 && (set >> state & 1) != 0;
  }

  private static int set(int[] states) {
    return Arrays.stream(states).reduce(0, (set, state) -> set | 1 << state);
  }

  private static Set<Integer> sets(List<int[]> components) {
    return components.stream().map(CyclesTest::set).collect(Collectors.toSet());
  }
}
