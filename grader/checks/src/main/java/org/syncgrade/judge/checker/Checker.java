package org.syncgrade.judge.checker;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.Abstraction;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.LoopVariants;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.search.Budget;
import org.syncgrade.engine.search.GraphSearch;
import org.syncgrade.engine.search.Label;
import org.syncgrade.engine.search.Playback;
import org.syncgrade.engine.search.Strategy;
import org.syncgrade.judge.request.ExploreOptions.Method;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Obstacle;

/**
 * Searches one target in one world: every state if the budget allows, the cycles among those
 * states, and samples of the rest. What it leaves out, it notes as a {@link CutOff}.
 */
public final class Checker {
  /** After a complete search, a few samples remain: only vector clocks see the guarded data. */
  private static final int CLOCK_SAMPLES = 12;

  private static final int TICKS_AFTER_SAMPLE = 2_500;
  private static final int TICKS_OF_LONG_RUN = 40_000_000;
  private static final int TICKS_OF_ENDLESS_RUN = 500_000;

  /** What it has found. */
  public final Suspects suspects;

  /** Why it may have missed an execution; none if it is complete. */
  public final Set<CutOff> cutOffs = EnumSet.noneOf(CutOff.class);

  /** Why it cannot tell whether some criteria hold. */
  public final Map<Criterion, Obstacle> doubts = new EnumMap<>(Criterion.class);

  /** Whether any execution came to an end. */
  public boolean anyEnded;

  /** Whether any thread began a wait that could end spuriously. */
  public boolean hadSpuriousChance;

  final Target<?> target;
  final Semantics semantics;
  int fewestThreads = Integer.MAX_VALUE;
  int mostThreads;
  boolean anyEndedWell;

  private final Limits limits;
  private final Set<Criterion> judged;
  private final Predicate<Criterion> wanted;
  private final @Nullable Criterion ofSpurious;
  private final SplittableRandom random;
  private @Nullable Run latest;
  private long schedules;
  private int restrictions;
  private boolean sampling;
  private boolean anyEventful;
  private boolean anyRounds;

  /**
   * Prepares a search.
   *
   * @param judged the criteria that it is for: it ends once none of those is in question
   * @param wanted tells which criteria are still worth a counterexample
   * @param ofSpurious with spurious wake-ups, what a violation costs that needs one
   */
  public Checker(
      Target<?> target,
      Semantics semantics,
      Limits limits,
      Set<Criterion> judged,
      Predicate<Criterion> wanted,
      @Nullable Criterion ofSpurious) {
    this.target = target;
    this.semantics = semantics;
    this.limits = limits;
    this.judged = judged;
    this.wanted = wanted;
    this.ofSpurious = ofSpurious;
    suspects = new Suspects(target, limits.runsOn(), ofSpurious);
    random = new SplittableRandom(semantics.seed() * 31 + target.id().hashCode());
    restrictions = target.facts().restrictions();
  }

  /** Searches, and returns itself with the outcome. */
  public Checker run() {
    if (limits.method() == Method.MIXED || limits.method() == Method.DFS) {
      searchGraphs((limits.schedules() - 1) / (limits.method() == Method.DFS ? 1 : 2) + 1);
    } else {
      cutOffs.add(CutOff.SAMPLED);
    }
    sampling = true;
    if (limits.method() != Method.DFS) {
      int known = target.facts().size();
      sample();
      hunt();
      if (known != target.facts().size() && cutOffs.isEmpty()) {
        cutOffs.add(CutOff.DIVERGED);
      }
    }
    if (limits.runsOn() && !cutOffs.isEmpty() && !anyEnded && !isSatisfied()) {
      runLong();
    }
    // The cycles of an exact graph are real, so a replay that rejects one has shown it harmless.
    if (suspects.anyUntried || (suspects.rejected > 0 && !cutOffs.isEmpty())) {
      cutOffs.add(CutOff.UNCONFIRMED);
    }
    if (mostThreads > Label.MOST_THREADS && seeksUnfairness()) {
      cutOffs.add(CutOff.MANY_THREADS);
    }
    return this;
  }

  /** Tells whether any execution ended, went wrong or got work done. If not, nothing has passed. */
  public boolean gotAnywhere() {
    return anyEnded || anyEventful || !suspects.isEmpty() || cutOffs.isEmpty() || isSatisfied();
  }

  /** Returns how far it went. */
  public Coverage coverage(String name) {
    List<String> reasons = cutOffs.stream().map(CutOff::id).toList();
    return new Coverage(name, schedules, reasons.isEmpty(), reasons);
  }

  private void searchGraphs(long mostSchedules) {
    Fingerprint usual = new Fingerprint(target.program(), Abstraction.USUAL);
    BooleanSupplier spent = () -> schedules >= mostSchedules || isSatisfied();
    GraphSearch first = graphOf(usual);
    cutOffs.addAll(search(first, limits.graphWork(), spent));
    if (first.longWait() <= 2 * limits.graphWork() && suspects.isEmpty()) {
      // Each execution may now have to spin for long, so this cannot be the first search.
      GraphSearch patient = graphOf(usual).waitingUpTo(2 * limits.graphWork());
      search(patient, 5 * limits.graphWork(), () -> !suspects.isEmpty() || spent.getAsBoolean());
    }
    if (cutOffs.contains(CutOff.COUNTER) && limits.countingWork() > 0) {
      // Without its counter, a loop of a hundred rounds is a cycle too, and hides the true ones.
      Fingerprint counting = new Fingerprint(target.program(), Abstraction.COUNTING);
      BooleanSupplier futile =
          () -> counting.ignoredVariables() > 0 || !suspects.isEmpty() || spent.getAsBoolean();
      if (cutOffs.size() == 1
          && suspects.isEmpty()
          && search(graphOf(counting), limits.countingWork(), futile).isEmpty()) {
        cutOffs.clear();
      } else if (limits.runsOn() && sought(Property.LIVELOCK).isPresent()) {
        Fingerprint exact = new Fingerprint(target.program(), Abstraction.EXACT);
        search(graphOf(exact).breadthFirst(), limits.countingWork(), spent);
      }
    }
    if (cutOffs.contains(CutOff.BUDGET) && usual.sawGrowth() && seeksUnfairness()) {
      Fingerprint coarse = new Fingerprint(target.program(), Abstraction.COARSE);
      search(graphOf(coarse), limits.graphWork() / 2, spent);
    }
  }

  private GraphSearch graphOf(Fingerprint fingerprint) {
    return new GraphSearch(fingerprint, target.facts(), () -> begin(semantics), this::account);
  }

  private Set<CutOff> search(GraphSearch search, long work, BooleanSupplier enough) {
    GraphSearch.Result result = search.run(new Budget(work), enough);
    new TemporalProperties(this, result).check();
    return result.cutOffs();
  }

  private void sample() {
    // With one thread, only the random numbers differ from run to run.
    boolean alone = limits.runsOn() && anyEnded && mostThreads == 1;
    Budget budget = new Budget(limits.samplingWork() / (alone ? 100 : 1));
    int most =
        !cutOffs.isEmpty() ? Integer.MAX_VALUE : isSought(Criterion.RACE_FREE) ? CLOCK_SAMPLES : 0;
    int expectedSteps = 40;
    for (int n = 0; n < most && mayGoOn(budget) && seeksMore(); n++) {
      Run run = begin(semantics.withSeed(random.nextLong()));
      if (isSought(Criterion.RACE_FREE)) {
        run.watchClocks();
      }
      int turn = limits.method() == Method.RANDOM ? n % 2 : limits.method() == Method.PCT ? 2 : n;
      Strategy strategy = Strategy.mixed(turn, random, expectedSteps);
      Sample sample = new Sample(run, strategy, run.bias(n, random), limits.sampleTicks(), random);
      if (!play(run, sample, limits.runsOn() ? TICKS_AFTER_SAMPLE : 0, budget)) {
        return;
      }
      expectedSteps =
          Math.min(
              limits.runsOn() ? 1_000 : 400, 1 + (3 * expectedSteps + run.execution().steps()) / 4);
    }
  }

  private void hunt() {
    Budget budget = new Budget(limits.samplingWork() * (limits.runsOn() ? 1 : 3));
    Fingerprint control = new Fingerprint(target.program(), Abstraction.CONTROL);
    Consumer<Counterexample> onClaim = claim -> suspects.checks.add(() -> confirm(claim, budget));
    for (int n = 0; !cutOffs.isEmpty() && mayGoOn(budget) && seeksUnfairness(); n++) {
      Optional<Criterion> starvation = sought(Property.STARVATION);
      Optional<Criterion> overtaking = sought(Property.OVERTAKING);
      boolean freezes = overtaking.isPresent() && (n % 2 == 0 || starvation.isEmpty());
      Criterion criterion = (freezes ? overtaking : starvation).orElseThrow();
      Run run = begin(semantics);
      if (!play(run, new Adversary(run, criterion, control, random, onClaim), 0, budget)) {
        return;
      }
    }
  }

  /** An assertion after a million rounds is reached by no sample. */
  private void runLong() {
    schedules = Math.min(schedules, limits.schedules() - 1);
    Run run;
    do {
      run = begin(semantics);
      long ticks = anyRounds ? TICKS_OF_ENDLESS_RUN : TICKS_OF_LONG_RUN;
      play(
          run,
          () -> Chooser.STOP,
          ticks / Budget.costOfStep(target.facts()),
          new Budget(Long.MAX_VALUE));
    } while (run.execution().isAbandoned());
  }

  /** Tells whether the run got as far as its first choice. If not, no other would. */
  private boolean play(Run run, Chooser first, long ticksAfter, Budget budget) {
    Execution execution = run.execution();
    boolean started = !execution.isOver();
    run.onSuspicion = (way, seen) -> suspects.checks.add(() -> followUp(way, seen, false, budget));
    Playback both =
        new Playback(execution).then(() -> first).then(() -> new RunToCompletion(run, ticksAfter));
    execution.run(ticksAfter > 0 ? both : first);
    budget.spend(execution);
    account();
    return started;
  }

  /** Finds out whether threads that seem stuck stay so. */
  void followUp(Counterexample way, Violation seen, boolean provedByGraph, Budget budget) {
    int patience = target.patience(seen.criterion(), provedByGraph);
    confirm(way.against(seen.criterion(), target.identityOf(seen)).lasting(patience), budget);
  }

  /** Tells whether a claim holds on replay, or is no longer in question. */
  boolean confirm(Counterexample claim, Budget budget) {
    if (!isSought(claim.criterion())) {
      return true;
    }
    Replay<?> replay = new Replay<>(target, claim);
    boolean shown = replay.play(violation -> {}).isPresent();
    budget.spend(replay.run().execution());
    LoopVariants.Variant wayOut = replay.wayOut;
    if (shown) {
      return suspects.admit(claim, trustsRests());
    } else if (wayOut == null) {
      suspects.rejected += claim.endsALongWait() ? 0 : 1;
    } else if (wayOut.ticks() > TICKS_OF_LONG_RUN / Budget.costOfStep(target.facts())) {
      doubts.put(claim.criterion(), Obstacle.of("judge.long-wait", wayOut.line()));
    } else {
      // Only the second half of a run is watched, so that must hold what ends the wait.
      double longer = 1.25 * wayOut.ticks() / replay.run().execution().ticks();
      return confirm(claim.lasting((int) (claim.ending().patience() * longer)), budget);
    }
    return false;
  }

  private Run begin(Semantics world) {
    latest = target.start(target.facts(), world, this::report);
    fewestThreads = Math.min(fewestThreads, latest.execution().threads().size());
    return latest;
  }

  private void report(Violation violation, Run run) {
    anyEventful = true;
    if (wanted.test(violation.criterion())) {
      suspects.report(violation, run, trustsRests());
    }
  }

  /** A sample that waits for repetition declares rest only where it has seen a state repeat. */
  private boolean trustsRests() {
    return sampling && limits.runsOn();
  }

  /** Takes in the execution that has just ended. */
  private void account() {
    Run run = Objects.requireNonNull(latest);
    Execution execution = run.execution();
    if (target.facts().restrictions() != restrictions) {
      // What was found so far may need a timer to expire earlier than it now can.
      restrictions = target.facts().restrictions();
      suspects.clear();
    }
    if (!execution.isAbandoned()) {
      schedules++;
      anyEnded |= run.hasEnded();
      anyEndedWell |= run.hasEndedWell();
      anyEventful |= run.isProductive();
      anyRounds |= execution.rounds > 0 || run.lacksInput();
      hadSpuriousChance |= execution.hadSpuriousChance();
      mostThreads = Math.max(mostThreads, execution.threads().size());
      if (sampling && !cutOffs.isEmpty()) {
        cutOffs.addAll(execution.cutOffs());
      }
    }
    suspects.checks.forEach(Runnable::run);
    suspects.checks.clear();
  }

  /** Returns a criterion that a property would cost, and that is still in question. */
  Optional<Criterion> sought(Property property) {
    return target.criteriaOf(property).stream().filter(this::isSought).findFirst();
  }

  private boolean seeksUnfairness() {
    return sought(Property.STARVATION).isPresent() || sought(Property.OVERTAKING).isPresent();
  }

  /** Samples show any violation but unfairness. */
  private boolean seeksMore() {
    return judged.stream()
        .filter(one -> !target.criteriaOf(Property.STARVATION).contains(one))
        .filter(one -> !target.criteriaOf(Property.OVERTAKING).contains(one))
        .anyMatch(this::isSought);
  }

  private boolean mayGoOn(Budget budget) {
    return budget.remains(target.facts()) && schedules < limits.schedules();
  }

  private boolean isSought(Criterion criterion) {
    return judged.contains(criterion)
        && wanted.test(criterion)
        && !suspects.has(ofSpurious == null ? criterion : ofSpurious);
  }

  private boolean isSatisfied() {
    for (Criterion criterion : judged) {
      if (isSought(criterion)) {
        return false;
      }
    }
    return true;
  }
}
