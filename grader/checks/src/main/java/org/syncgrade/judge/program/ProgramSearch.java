package org.syncgrade.judge.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.search.Budget;
import org.syncgrade.engine.search.Cycles;
import org.syncgrade.engine.search.GraphSearch;
import org.syncgrade.engine.search.Playback;
import org.syncgrade.engine.search.StateGraph;
import org.syncgrade.engine.search.Strategy;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.ExploreOptions;

/** Searches a whole program: every state if the budget allows, and samples otherwise. */
final class ProgramSearch {
  private static final int GRAPH_WORK = 3_000_000;
  private static final int SAMPLING_WORK = 3_000_000;

  /** With a number of schedules given, the budget is only a safeguard. */
  private static final int WORK_PER_SCHEDULE = 200_000;

  private static final int TICKS_OF_ENDLESS_RUN = 500_000;
  private static final int TICKS_AFTER_SAMPLE = 2_500;
  private static final int MOST_OF_A_KIND = 5;
  private static final int MOST_FOLLOW_UPS = 20;

  private final Application application;
  private final ExploreOptions options;
  private final LearntFacts facts = new LearntFacts();
  private final SplittableRandom random;
  private final Map<FindingKind, Map<String, Suspect>> suspects = new EnumMap<>(FindingKind.class);
  private @Nullable ProgramRun last;
  private int @Nullable [] beforeCoasting;
  private Exploration.@Nullable Obstacle obstacle;
  private long schedules;
  private int followUps;
  private int restrictions;
  private boolean exhaustive;
  private boolean anyEnded;
  private boolean endless;
  private boolean threaded;

  ProgramSearch(Application application) {
    this.application = application;
    options = application.options();
    random = new SplittableRandom(options.seed());
  }

  Exploration run() {
    ExploreOptions.Method method = options.method();
    if (method == ExploreOptions.Method.MIXED || method == ExploreOptions.Method.DFS) {
      searchGraph(method == ExploreOptions.Method.DFS ? limit() : (limit() + 1) / 2);
    }
    if (method != ExploreOptions.Method.DFS && !exhaustive) {
      // With one thread, only the random numbers differ from run to run.
      boolean alone = method == ExploreOptions.Method.MIXED && anyEnded && !threaded;
      sample(alone ? SAMPLING_WORK / 100 : SAMPLING_WORK);
    }
    if (!exhaustive && !anyEnded && !isSatisfied()) {
      runLong();
    }
    List<Finding> findings = new ArrayList<>();
    suspects.values().forEach(ofKind -> ofKind.values().forEach(one -> confirm(one, findings)));
    return new Exploration(schedules, exhaustive && obstacle == null, findings, obstacle, notes());
  }

  private void confirm(Suspect suspect, List<Finding> findings) {
    Optional<Finding> finding =
        Story.tell(application, Rerun.shrink(application, suspect))
            .or(() -> Story.tell(application, suspect));
    finding.ifPresent(findings::add);
    if (finding.isEmpty() && obstacle == null) {
      obstacle = new Exploration.Obstacle(Message.of("program.obstacle.unrepeatable"), List.of());
    }
  }

  private List<Message> notes() {
    List<Message> notes = new ArrayList<>();
    if (!threaded && obstacle == null) {
      notes.add(Message.of("program.note.alone"));
    }
    if (!anyEnded && obstacle == null && !suspects.containsKey(FindingKind.LIVELOCK)) {
      notes.add(Message.of(endless ? "program.note.endless" : "program.note.long"));
    }
    return notes;
  }

  private void searchGraph(long mostSchedules) {
    GraphSearch.Result result = run(graphSearch(), GRAPH_WORK, mostSchedules);
    StateGraph graph = result.graph();
    // Threads that go round for ever keep a long time-out from expiring, and so hide what follows.
    exhaustive = result.cutOffs().isEmpty();
    findLivelock(graph);
    if (!exhaustive && seeks(FindingKind.LIVELOCK)) {
      // Without its counter, a loop of a hundred rounds is a cycle too, and hides the true ones.
      GraphSearch exact = graphSearch().countingUpTo(Integer.MAX_VALUE).breadthFirst();
      findLivelock(run(exact, GRAPH_WORK / 3, mostSchedules).graph());
    }
    // Only a run shows threads that are blocked for ever beside one that idles.
    if (exhaustive && !Cycles.withinCalls(graph).components(state -> true).isEmpty()) {
      sample(GRAPH_WORK / 10);
    }
  }

  private GraphSearch graphSearch() {
    return new GraphSearch(application.program(), facts, () -> begin(options.seed()));
  }

  private GraphSearch.Result run(GraphSearch search, int work, long mostSchedules) {
    GraphSearch.Result result =
        search.run(
            budget(work),
            () -> {
              account();
              return schedules >= mostSchedules || isSatisfied();
            });
    account();
    return result;
  }

  private void findLivelock(StateGraph graph) {
    if (seeks(FindingKind.LIVELOCK)) {
      Plan start =
          new Plan(facts.toString(), options.seed(), List.of(), Plan.Ending.STANDSTILL, List.of());
      new Livelocks(application, start).findIn(graph).ifPresent(this::add);
    }
  }

  private void sample(int work) {
    Budget budget = budget(work);
    int expectedSteps = 40;
    for (int n = 0; budget.remains(facts) && schedules < limit() && !isSatisfied(); n++) {
      ProgramRun run = begin(random.nextLong());
      Execution execution = run.execution();
      Chooser sample = new Sample(run, strategy(n, expectedSteps), random.split(), bias(n));
      play(run, sample, TICKS_AFTER_SAMPLE);
      budget.spend(execution);
      expectedSteps = Math.min(1_000, 1 + (3 * expectedSteps + execution.steps()) / 4);
    }
  }

  /** An assertion after a million rounds is reached by no sample. */
  private void runLong() {
    long most = endless ? TICKS_OF_ENDLESS_RUN : Rerun.MOST_TICKS;
    schedules = Math.min(schedules, limit() - 1);
    for (boolean again = true; again; ) {
      ProgramRun run = begin(options.seed());
      play(run, () -> Chooser.STOP, facts.has(LearntFacts.Trait.PINS_STACKS) ? most / 8 : most);
      again = run.execution().isAbandoned();
    }
  }

  private void play(ProgramRun run, Chooser first, long ticks) {
    Execution execution = run.execution();
    execution.run(
        new Playback(execution)
            .then(() -> first)
            .thenDo(() -> beforeCoasting = execution.schedule())
            .then(() -> new Coasting(run, ticks, Standstill.PROOF)));
    account();
  }

  private Sample.Bias bias(int n) {
    if (options.method() != ExploreOptions.Method.MIXED || n % 12 > 1) {
      return Sample.Bias.NONE;
    }
    return n % 12 == 0 ? Sample.Bias.MAIN_FIRST : Sample.Bias.HOARDING;
  }

  private Strategy strategy(int n, int expectedSteps) {
    return switch (options.method()) {
      case RANDOM -> Strategy.mixed(n % 2, random, expectedSteps);
      case PCT -> Strategy.mixed(2, random, expectedSteps);
      case MIXED, DFS -> Strategy.mixed(n, random, expectedSteps);
    };
  }

  private ProgramRun begin(long seed) {
    beforeCoasting = null;
    last = new ProgramRun(application, facts, seed, this::report);
    return last;
  }

  private void account() {
    if (facts.restrictions() != restrictions) {
      restrictions = facts.restrictions();
      suspects.clear();
    }
    if (last != null && !last.execution().isAbandoned()) {
      schedules++;
      anyEnded |= last.hasEnded();
      obstacle = obstacle == null ? last.obstacle() : obstacle;
      List<ModelThread> threads = last.execution().threads();
      threaded |= threads.size() > 1;
      endless |= last.liveThreads().stream().anyMatch(thread -> thread.activity.isEndless());
      if (last.mayHaveDeadlocked()
          && seeks(FindingKind.DEADLOCK)
          && followUps++ < MOST_FOLLOW_UPS) {
        followUp(last.execution());
      }
    }
    last = null;
  }

  private void followUp(Execution execution) {
    Plan plan = Plan.of(execution, execution.schedule(), Plan.Ending.COASTING);
    Suspect suspect = new Suspect(FindingKind.DEADLOCK, "", plan);
    if (new Rerun(application, suspect).showsWithin(2L * CircularWaits.PATIENCE)) {
      add(suspect);
    }
  }

  private void report(Symptom symptom, ProgramRun run) {
    Map<String, Suspect> known = suspects.getOrDefault(symptom.kind(), Map.of());
    if (!options.kinds().contains(symptom.kind())
        || known.size() == MOST_OF_A_KIND
        || known.containsKey(symptom.identity())) {
      return;
    }
    Execution execution = run.execution();
    int length = Rerun.storyLength(symptom, execution);
    Plan plan;
    if (beforeCoasting != null && length > Plan.MOST_CHOICES) {
      plan = Plan.of(execution, beforeCoasting, Plan.Ending.COASTING);
    } else {
      boolean spins = symptom instanceof Symptom.Spinning;
      int[] choices = Arrays.copyOf(execution.schedule(), length);
      plan = Plan.of(execution, choices, spins ? Plan.Ending.STANDSTILL : Plan.Ending.COASTING);
    }
    add(new Suspect(symptom.kind(), symptom.identity(), plan));
  }

  private void add(Suspect suspect) {
    suspects
        .computeIfAbsent(suspect.kind(), unused -> new LinkedHashMap<>())
        .put(suspect.identity(), suspect);
  }

  private boolean seeks(FindingKind kind) {
    return options.kinds().contains(kind) && !suspects.containsKey(kind);
  }

  private boolean isSatisfied() {
    return suspects.keySet().containsAll(options.kinds());
  }

  private long limit() {
    return options.schedules() > 0 ? options.schedules() : Integer.MAX_VALUE;
  }

  private Budget budget(long work) {
    return new Budget(
        Math.max(work * options.budget() / 100, (long) options.schedules() * WORK_PER_SCHEDULE));
  }
}
