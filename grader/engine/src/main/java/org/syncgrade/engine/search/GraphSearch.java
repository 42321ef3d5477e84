package org.syncgrade.engine.search;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.StepKind;

/**
 * Visits every state of a scenario, each once, as far as its budget goes.
 *
 * <p>Each execution replays the way to the oldest untaken edge, takes it, and lets the same thread
 * go on until it meets a known state. So schedules with few preemptions come first, and so do the
 * shortest counterexamples.
 */
public final class GraphSearch {
  private static final int MOST_NEW_STATES_PER_EXECUTION = 400;

  /** One replay in this many is checked for having reached the state that it was meant to. */
  private static final int REPLAYS_PER_CHECK = 16;

  /**
   * What a search found.
   *
   * @param cutOffs why it may have missed an execution; none if it has seen them all
   */
  public record Result(StateGraph graph, long executions, Set<CutOff> cutOffs) {
    /** Tells whether states were merged only if they were the same. */
    public boolean isExact() {
      return cutOffs.stream().allMatch(reason -> reason == CutOff.BUDGET);
    }
  }

  private final Supplier<? extends Harness> harnesses;
  private final LearntFacts facts;
  private final Fingerprint fingerprint;
  private final Set<CutOff> cutOffs = EnumSet.noneOf(CutOff.class);
  private final Map<Integer, List<Long>> wholeStates = new HashMap<>();
  private final Set<Integer> endlessLoops = new HashSet<>();
  private final BitSet rested = new BitSet();
  private StateGraph graph = new StateGraph();
  private StateTable table = new StateTable();
  private int mostNewStates = MOST_NEW_STATES_PER_EXECUTION;
  private int oldestUntaken;
  private long executions;
  private boolean merged;

  /** Prepares a search of the executions that {@code trials} starts, which must all be alike. */
  public GraphSearch(
      Fingerprint fingerprint, LearntFacts facts, Supplier<? extends Harness> harnesses) {
    this.harnesses = harnesses;
    this.facts = facts;

    this.fingerprint = fingerprint;
  }

  /** Visits all the states near the start before any that are far from it. */
  public GraphSearch breadthFirst() {
    mostNewStates = 1;
    return this;
  }

  /** Tells whether a counter has been left out of the state. */
  private boolean droppedCounter() {
    return fingerprint.ignoredVariables() > 0;
  }

  /** Searches until all is seen, the budget is spent, or there is nothing more to find. */
  public Result run(Budget budget, BooleanSupplier satisfied) {

    int edge = StateGraph.NO_EDGE;
    boolean complete = false;
    while (!complete && budget.remains(facts) && !satisfied.getAsBoolean()) {
      int known = facts.size() + fingerprint.ignoredVariables();
      Harness harness = harnesses.get();
      Walk walk = new Walk(harness, edge);
      harness.execution().run(walk);
      walk.finish();
      budget.spend(harness.execution());
      executions++;
      cutOffs.addAll(harness.execution().cutOffs());
      if (known != facts.size() + fingerprint.ignoredVariables()) {
        startAgain();
        edge = StateGraph.NO_EDGE;
      } else {
        edge = nextEdge();
        complete = edge == StateGraph.NO_EDGE;
      }
    }
    if (!complete) {
      cutOffs.add(CutOff.BUDGET);
    }
    if (merged && droppedCounter()) {
      cutOffs.add(CutOff.COUNTER);
    }
    return new Result(graph, executions, cutOffs);
  }

  private void startAgain() {
    graph = new StateGraph();
    table = new StateTable();
    rested.clear();
    cutOffs.clear();
    wholeStates.clear();
    merged = false;
    oldestUntaken = 0;
  }

  private int nextEdge() {
    while (oldestUntaken < graph.edges() && graph.target(oldestUntaken) != StateGraph.UNEXPLORED) {
      oldestUntaken++;
    }
    if (oldestUntaken == graph.edges() && graph.anyMayQuiesce()) {
      // Threads that spin never run out of steps, so only the graph shows that they are at rest.
      for (int[] trap : Cycles.withinCalls(graph).traps()) {
        if (!rested.get(trap[0]) && graph.mayQuiesce(trap[0])) {
          rested.set(trap[0]);
          graph.addQuiesce(trap[0]);
        }
      }
    }
    return oldestUntaken < graph.edges() ? oldestUntaken : StateGraph.NO_EDGE;
  }

  /** The choices of one execution. */
  private final class Walk implements Chooser {
    private final Harness harness;
    private final Execution execution;
    private final int[] replay;
    private final int ignoredAtStart = fingerprint.ignoredVariables();
    private int replayed;
    private int newStates;

    /** The edge that has been taken, and whose target is not yet known. */
    private int edge;

    private int progressBefore;
    private @Nullable LoopEscape escape;

    Walk(Harness harness, int edge) {
      this.harness = harness;
      this.edge = edge;
      execution = harness.execution();
      replay = edge == StateGraph.NO_EDGE ? new int[0] : graph.scheduleTo(graph.source(edge));
      execution.setKnownSteps(replay.length);
    }

    @Override
    public int choose() {
      if (isReplaying()) {
        if (replayed == replay.length && executions % REPLAYS_PER_CHECK == 0 && !isAtSource()) {
          return diverge();
        }
        int choice = nextReplayed();
        return Choices.drawn(choice) < 0 && execution.allows(choice) ? choice : diverge();
      }
      return escape == null ? arrive(true) : goRound(escape);
    }

    /** A draw is made within a step, where the state cannot be hashed. So it is always new. */
    @Override
    public int draw(int count, int random) {
      if (isReplaying()) {
        int recorded = replayed < replay.length ? replay[replayed] : graph.choice(edge);
        return Choices.drawn(recorded) < 0 ? random : Choices.drawn(nextReplayed());
      } else if (escape != null) {
        return random;
      }
      int state = graph.addDraw(edge, harness.label(), count);
      leave(state);
      newStates++;
      edge = graph.firstEdge(state);
      progressBefore = harness.progress();
      return 0;
    }

    private boolean isReplaying() {
      return edge != StateGraph.NO_EDGE && replayed <= replay.length && newStates == 0;
    }

    private int nextReplayed() {
      progressBefore = harness.progress();
      return replayed++ < replay.length ? replay[replayed - 1] : graph.choice(edge);
    }

    private boolean isAtSource() {
      return table.get(fingerprint.of(execution, harness)) == graph.source(edge)
          || fingerprint.ignoredVariables() != ignoredAtStart;
    }

    private int diverge() {
      execution.cutOff(CutOff.DIVERGED);
      return STOP;
    }

    private void compareWholeStates(int state) {
      List<Long> whole = fingerprint.wholeState();
      if (whole != null && !whole.equals(wholeStates.computeIfAbsent(state, unused -> whole))) {
        throw new IllegalStateException("two different states have one fingerprint");
      }
    }

    void finish() {
      if (edge != StateGraph.NO_EDGE) {
        graph.setTarget(edge, StateGraph.DEAD_END, false);
      }
    }

    private int arrive(boolean mayEscape) {
      long print = fingerprint.of(execution, harness);
      if (fingerprint.ignoredVariables() != ignoredAtStart) {
        return STOP;
      }
      int state = table.get(print);
      if (state != StateTable.ABSENT) {
        merged = true;
        compareWholeStates(state);
        boolean inexact = droppedCounter() || !execution.cutOffs().isEmpty();
        if (mayEscape && inexact && !endlessLoops.contains(graph.site(edge))) {
          escape = LoopEscape.from(graph, edge, state, harness, progressBefore);
        }
        return escape == null ? leave(state) : goRound(escape);
      }
      Choices choices = execution.choices();
      state = graph.addState(edge, harness.label(), choices, execution);
      table.put(print, state);
      compareWholeStates(state);
      int next = preferredEdge(state);
      harness.observe(choices);
      leave(state);
      if (next == StateGraph.NO_EDGE || ++newStates > mostNewStates) {
        return STOP;
      }
      edge = next;
      progressBefore = harness.progress();
      return graph.choice(next);
    }

    private int goRound(LoopEscape loop) {
      int choice = loop.next();
      if (choice != STOP) {
        return choice;
      }
      escape = null;
      if (loop.isEndless()) {
        endlessLoops.add(graph.site(edge));
        return leave(loop.start());
      }
      graph.extend(edge, loop.steps());
      return arrive(false);
    }

    private int leave(int target) {
      if (edge != StateGraph.NO_EDGE) {
        graph.setTarget(edge, target, harness.progress() != progressBefore);
      }
      edge = StateGraph.NO_EDGE;
      return STOP;
    }

    private int preferredEdge(int state) {
      int preferred = StateGraph.NO_EDGE;
      for (int next = graph.endEdge(state) - 1; next >= graph.firstEdge(state); next--) {
        if (preferred == StateGraph.NO_EDGE || rank(next) >= rank(preferred)) {
          preferred = next;
        }
      }
      return preferred;
    }

    private int rank(int next) {
      if (graph.kind(next) == StepKind.SPURIOUS) {
        return 0;
      }
      return edge != StateGraph.NO_EDGE && graph.thread(next) == graph.thread(edge) ? 2 : 1;
    }
  }
}
