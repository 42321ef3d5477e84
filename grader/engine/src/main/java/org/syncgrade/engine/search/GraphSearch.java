package org.syncgrade.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Queue;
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
import org.syncgrade.engine.runtime.ModelThread;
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
  public record Result(List<State> graph, Set<CutOff> cutOffs) {
    /** Tells whether states were merged only if they were the same. */
    public boolean isExact() {
      return cutOffs.stream().allMatch(reason -> reason == CutOff.BUDGET);
    }
  }

  private final Supplier<? extends Harness> harnesses;
  private final Runnable afterEach;
  private final LearntFacts facts;
  private final Fingerprint fingerprint;
  private final Set<CutOff> cutOffs = EnumSet.noneOf(CutOff.class);
  private final List<State> graph = new ArrayList<>();
  private StateTable byFingerprint = new StateTable();
  private final Queue<Edge> untaken = new ArrayDeque<>();
  private final Set<Integer> endlessLoops = new HashSet<>();
  private int mostNewStates = MOST_NEW_STATES_PER_EXECUTION;
  private long patience = -1;
  private long longWait = Long.MAX_VALUE;
  private long executions;
  private boolean merged;
  private boolean anyMayQuiesce;

  /**
   * Prepares a search of the executions that {@code harnesses} starts, which must all be alike.
   *
   * @param afterEach is run when each has ended
   */
  public GraphSearch(
      Fingerprint fingerprint,
      LearntFacts facts,
      Supplier<? extends Harness> harnesses,
      Runnable afterEach) {
    this.harnesses = harnesses;
    this.afterEach = afterEach;
    this.facts = facts;
    this.fingerprint = fingerprint;
  }

  /** Visits all the states near the start before any that are far from it. */
  public GraphSearch breadthFirst() {
    mostNewStates = 1;
    return this;
  }

  /** Follows a wait to its end, if that is seen to come within some ticks. */
  public GraphSearch waitingUpTo(long ticks) {
    patience = ticks;
    return this;
  }

  /** Returns how many ticks the shortest of the waits lasts that were too long to follow. */
  public long longWait() {
    return longWait;
  }

  /** Searches until all is seen, the budget is spent, or there is nothing more to find. */
  public Result run(Budget budget, BooleanSupplier satisfied) {
    boolean complete = false;
    for (; !complete && budget.remains(facts) && !satisfied.getAsBoolean(); executions++) {
      int known = facts.size() + fingerprint.ignoredVariables();
      Walk walk = new Walk(harnesses.get(), untaken.peek());
      walk.execution.run(walk);
      budget.spend(walk.execution);
      cutOffs.addAll(walk.execution.cutOffs());
      if (known != facts.size() + fingerprint.ignoredVariables()) {
        List.of(graph, untaken, cutOffs).forEach(Collection::clear);
        byFingerprint = new StateTable();
        merged = false;
      } else {
        complete = !findUntaken();
      }
      afterEach.run();
    }
    if (!complete) {
      cutOffs.add(CutOff.BUDGET);
    }
    if (merged && fingerprint.ignoredVariables() > 0) {
      cutOffs.add(CutOff.COUNTER);
    }
    return new Result(graph, cutOffs);
  }

  private boolean findUntaken() {
    while (!untaken.isEmpty() && untaken.element().taken) {
      untaken.remove();
    }
    if (untaken.isEmpty() && anyMayQuiesce) {
      // Threads that spin never run out of steps, so only the graph shows that they are at rest.
      Cycles cycles = new Cycles(graph, Edge::isInner);
      for (NavigableSet<State> loop : cycles.components(state -> true)) {
        if (loop.first().mayQuiesce && cycles.isTrap(loop)) {
          loop.first().mayQuiesce = false;
          // The state does not list this edge, and so remains in a trap.
          untaken.add(new Edge(loop.first(), Choices.QUIESCE, StepKind.QUIESCE, 0, -1));
        }
      }
    }
    return !untaken.isEmpty();
  }

  /** The choices of one execution. */
  private final class Walk implements Chooser {
    private final Harness harness;
    private final Execution execution;

    /** The way to the untaken edge, and its own choice. */
    private final int[] replay;

    private final int ignoredAtStart = fingerprint.ignoredVariables();
    private int replayed;
    private int newStates;

    /** The edge that has been taken, and whose target is not yet known. */
    private @Nullable Edge edge;

    private int progressBefore;
    private @Nullable LoopEscape escape;

    Walk(Harness harness, @Nullable Edge first) {
      this.harness = harness;
      execution = harness.execution();
      replay = first == null ? new int[0] : first.source.schedule(take(first));
      execution.knownSteps = Math.max(0, replay.length - 1);
    }

    @Override
    public int choose() {
      if (replayed == replay.length) {
        return escape == null ? arrive(true) : goRound(escape);
      }
      boolean checked = replayed == replay.length - 1 && executions % REPLAYS_PER_CHECK == 0;
      int choice = nextReplayed();
      if ((checked && !isAtSource()) || Choices.drawn(choice) >= 0 || !execution.allows(choice)) {
        execution.cutOff(CutOff.DIVERGED);
        return STOP;
      }
      return choice;
    }

    /** A draw is made within a step, where the state cannot be hashed. So it is always new. */
    @Override
    public int draw(int count, int random) {
      if (replayed < replay.length) {
        return Choices.drawn(replay[replayed]) < 0 ? random : Choices.drawn(nextReplayed());
      } else if (escape != null || edge == null) {
        return random;
      }
      int site = edge.site;
      State state = addState(count);
      for (int value = 0; value < count; value++) {
        state.edges.add(new Edge(state, Choices.ofDraw(value), StepKind.INNER, 0, site));
      }
      untaken.addAll(state.edges);
      newStates++;
      return Choices.drawn(take(state.edges.get(0)));
    }

    private int nextReplayed() {
      if (++replayed == replay.length) {
        progressBefore = harness.progress();
      }
      return replay[replayed - 1];
    }

    private boolean isAtSource() {
      return byFingerprint.get(fingerprint.of(execution, harness))
              == Objects.requireNonNull(edge).source
          || fingerprint.ignoredVariables() != ignoredAtStart;
    }

    private int arrive(boolean mayEscape) {
      long print = fingerprint.of(execution, harness);
      if (fingerprint.ignoredVariables() != ignoredAtStart) {
        return STOP;
      }
      State known = byFingerprint.get(print);
      if (known != null && edge != null) {
        merged = true;
        boolean inexact = ignoredAtStart > 0 || !execution.cutOffs().isEmpty();
        if (mayEscape
            && inexact
            && !endlessLoops.contains(edge.site)
            && harness.progress() == progressBefore) {
          escape = LoopEscape.from(edge, known, execution, patience);
        }
        return escape == null ? leave(known) : goRound(escape);
      }
      Choices choices = execution.choices();
      int last = edge == null ? -1 : edge.thread;
      State state = addState(choices.size());
      state.mayQuiesce = execution.allows(Choices.QUIESCE);
      anyMayQuiesce |= state.mayQuiesce;
      Edge next = null;
      for (int i = 0; i < choices.size(); i++) {
        ModelThread thread = choices.threadAt(i);
        Edge step =
            new Edge(
                state,
                choices.get(i),
                choices.kind(i),
                choices.served(i),
                thread == null ? -1 : thread.siteId());
        state.edges.add(step);
        untaken.add(step);
        next = next == null || rank(step, last) > rank(next, last) ? step : next;
      }
      byFingerprint.put(print, state);
      harness.observe(choices);
      return next == null || ++newStates > mostNewStates ? STOP : take(next);
    }

    private static int rank(Edge next, int lastThread) {
      return next.kind == StepKind.SPURIOUS ? 0 : next.thread == lastThread ? 2 : 1;
    }

    private State addState(int edges) {
      State state = new State(graph.size(), harness.label(), edge, edges);
      graph.add(state);
      leave(state);
      return state;
    }

    private int goRound(LoopEscape loop) {
      int choice = loop.next();
      if (choice != STOP) {
        return choice;
      }
      escape = null;
      if (loop.isEndless()) {
        longWait = Math.min(longWait, loop.longWait);
        endlessLoops.add(Objects.requireNonNull(edge).site);
        return leave(loop.start);
      }
      Objects.requireNonNull(edge).repeats = loop.steps;
      return arrive(false);
    }

    private int take(Edge next) {
      edge = next;
      next.taken = true;
      progressBefore = harness.progress();
      return next.choice;
    }

    private int leave(State target) {
      if (edge != null) {
        edge.target = target;
        edge.progresses = harness.progress() != progressBefore;
      }
      edge = null;
      return STOP;
    }
  }
}
