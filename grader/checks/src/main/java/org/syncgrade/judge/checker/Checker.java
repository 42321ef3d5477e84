package org.syncgrade.judge.checker;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.search.Budget;
import org.syncgrade.engine.search.GraphSearch;
import org.syncgrade.engine.search.Playback;
import org.syncgrade.engine.search.Strategy;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.verdict.Coverage;

/**
 * Searches one target in one world: every state if the budget allows, the cycles among those
 * states, and samples of the rest. What it leaves out, it notes as a {@link CutOff}.
 */
public final class Checker<R extends Run> {
  /** A solution may spin 1,000 times before it blocks. */
  private static final int MOST_SPINS = 1_024;

  /** After a complete search, a few samples remain: only vector clocks see the guarded data. */
  private static final int CLOCK_SAMPLES = 12;

  private static final int TICKS_AFTER_SAMPLE = 2_500;
  private static final int TICKS_OF_LONG_RUN = 40_000_000;
  private static final int TICKS_OF_ENDLESS_RUN = 500_000;

  final Target<R> target;
  final Semantics semantics;
  final Suspects<R> suspects;
  int fewestThreads = Integer.MAX_VALUE;
  int mostThreads;
  boolean anyEndedWell;

  private final Limits limits;
  private final Set<Criterion> judged;
  private final Predicate<Criterion> wanted;
  private final @Nullable Criterion ofSpurious;
  private final SplittableRandom random;
  private final Set<CutOff> cutOffs = EnumSet.noneOf(CutOff.class);
  private final List<Runnable> followUps = new ArrayList<>();
  private @Nullable R latest;
  private long schedules;
  private int restrictions;
  private int violations;
  private boolean sampling;
  private boolean anyEnded;
  private boolean anyProductive;
  private boolean anyRounds;
  private boolean hadSpuriousChance;

  /**
   * What a search came to.
   *
   * @param cutOffs why it may have missed an execution; none if it is complete
   * @param ended whether any execution came to an end
   * @param gotAnywhere whether any ended, went wrong or got work done; if not, nothing has passed
   */
  public record Outcome<R extends Run>(
      Suspects<R> suspects,
      long schedules,
      Set<CutOff> cutOffs,
      boolean ended,
      boolean gotAnywhere,
      boolean hadSpuriousChance) {
    /** Returns how far it went. */
    public Coverage coverage(String name) {
      return new Coverage(
          name, schedules, cutOffs.isEmpty(), cutOffs.stream().map(CutOff::id).toList());
    }
  }

  /**
   * Prepares a search.
   *
   * @param judged the criteria that it is for: it ends once none of those is in question
   * @param wanted tells which criteria are still worth a counterexample
   * @param ofSpurious with spurious wake-ups, what a violation costs that needs one
   */
  public Checker(
      Target<R> target,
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
    suspects = new Suspects<>(target, limits.runsOn(), ofSpurious);
    random = new SplittableRandom(semantics.seed() * 31 + target.id().hashCode());
    restrictions = target.facts().restrictions();
  }

  /** Searches. */
  public Outcome<R> run() {
    ExploreOptions.Method method = limits.method();
    if (method == ExploreOptions.Method.MIXED || method == ExploreOptions.Method.DFS) {
      searchGraphs(
          method == ExploreOptions.Method.DFS ? limits.schedules() : (limits.schedules() + 1) / 2);
    } else {
      cutOffs.add(CutOff.SAMPLED);
    }
    sampling = true;
    if (method != ExploreOptions.Method.DFS) {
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
    if (suspects.anyWasRejected() && !cutOffs.isEmpty()) {
      cutOffs.add(CutOff.UNCONFIRMED);
    }
    boolean gotAnywhere =
        anyEnded
            || anyProductive
            || violations > 0
            || !suspects.isEmpty()
            || cutOffs.isEmpty()
            || isSatisfied();
    return new Outcome<>(suspects, schedules, cutOffs, anyEnded, gotAnywhere, hadSpuriousChance);
  }

  private void searchGraphs(long mostSchedules) {
    Program program = target.program();
    Fingerprint usual = Fingerprint.ofState(program);
    BooleanSupplier spent = () -> schedules >= mostSchedules || isSatisfied();
    cutOffs.addAll(
        search(new GraphSearch(usual, target.facts(), this::begin), limits.graphWork(), spent));
    if (cutOffs.contains(CutOff.COUNTER) && limits.countingWork() > 0) {
      // Without its counter, a loop of a hundred rounds is a cycle too, and hides the true ones.
      Fingerprint counting = Fingerprint.countingUpTo(MOST_SPINS, program);
      GraphSearch again = new GraphSearch(counting, target.facts(), this::begin);
      if (cutOffs.size() == 1
          && suspects.isEmpty()
          && search(
                  again,
                  limits.countingWork(),
                  () ->
                      counting.ignoredVariables() > 0
                          || !suspects.isEmpty()
                          || spent.getAsBoolean())
              .isEmpty()) {
        cutOffs.clear();
      } else if (limits.runsOn() && sought(Property.LIVELOCK).isPresent()) {
        Fingerprint exact = Fingerprint.countingUpTo(Integer.MAX_VALUE, program);
        search(
            new GraphSearch(exact, target.facts(), this::begin).breadthFirst(),
            limits.countingWork(),
            spent);
      }
    }
    if (cutOffs.contains(CutOff.BUDGET) && usual.sawGrowth() && seeksUnfairness()) {
      search(
          new GraphSearch(Fingerprint.coarse(program), target.facts(), this::begin),
          limits.graphWork() / 2,
          spent);
    }
  }

  private Set<CutOff> search(GraphSearch search, long work, BooleanSupplier enough) {
    GraphSearch.Result result =
        search.run(
            new Budget(work),
            () -> {
              account();
              return enough.getAsBoolean();
            });
    account();
    new TemporalProperties<>(this, result).check();
    return result.cutOffs();
  }

  private void sample() {
    // With one thread, only the random numbers differ from run to run.
    boolean alone = limits.runsOn() && anyEnded && mostThreads == 1;
    Budget budget = new Budget(alone ? limits.samplingWork() / 100 : limits.samplingWork());
    boolean needsClocks = isSought(Criterion.RACE_FREE);
    int most = !cutOffs.isEmpty() ? Integer.MAX_VALUE : needsClocks ? CLOCK_SAMPLES : 0;
    int expectedSteps = 40;
    for (int n = 0; n < most && mayGoOn(budget) && seeksMore(); n++) {
      R run = begin(semantics.withSeed(random.nextLong()));
      Execution execution = run.execution();
      if (execution.isOver()) {
        account();
        return;
      } else if (isSought(Criterion.RACE_FREE)) {
        run.watchClocks();
      }
      Strategy strategy = strategy(n, expectedSteps);
      Sample sample =
          new Sample(
              run,
              strategy,
              target.bias(run, n, random),
              limits.sampleTicks(),
              random,
              suspicions(budget));
      play(run, sample, limits.runsOn() ? TICKS_AFTER_SAMPLE : 0, budget);
      expectedSteps =
          Math.min(limits.runsOn() ? 1_000 : 400, 1 + (3 * expectedSteps + execution.steps()) / 4);
    }
  }

  private Strategy strategy(int n, int expectedSteps) {
    return switch (limits.method()) {
      case RANDOM -> Strategy.mixed(n % 2, random, expectedSteps);
      case PCT -> Strategy.mixed(2, random, expectedSteps);
      case MIXED, DFS -> Strategy.mixed(n, random, expectedSteps);
    };
  }

  private void hunt() {
    Budget budget = new Budget(limits.runsOn() ? limits.samplingWork() : 3 * limits.samplingWork());
    Fingerprint control = Fingerprint.ofControl(target.program());
    for (int n = 0; !cutOffs.isEmpty() && mayGoOn(budget) && seeksUnfairness(); n++) {
      R run = begin();
      if (run.execution().isOver()) {
        account();
        return;
      }
      Optional<Criterion> starvation = sought(Property.STARVATION);
      Optional<Criterion> overtaking = sought(Property.OVERTAKING);
      boolean freezes = overtaking.isPresent() && (n % 2 == 0 || starvation.isEmpty());
      Criterion criterion = (freezes ? overtaking : starvation).orElseThrow();
      Consumer<Counterexample> onClaim = claim -> followUps.add(() -> confirm(claim, budget));
      play(run, new Adversary(run, criterion, control, random, onClaim), 0, budget);
    }
  }

  /** An assertion after a million rounds is reached by no sample. */
  private void runLong() {
    schedules = Math.min(schedules, limits.schedules() - 1);
    for (boolean again = true; again; ) {
      R run = begin();
      long most = anyRounds ? TICKS_OF_ENDLESS_RUN : TICKS_OF_LONG_RUN;
      play(
          run,
          () -> Chooser.STOP,
          target.facts().has(LearntFacts.Trait.PINS_STACKS) ? most / 8 : most,
          new Budget(Long.MAX_VALUE));
      again = run.execution().isAbandoned();
    }
  }

  private void play(R run, Chooser first, long ticksAfter, Budget budget) {
    Playback playback = new Playback(run.execution()).then(() -> first);
    if (ticksAfter > 0) {
      playback.then(() -> new RunToCompletion(run, ticksAfter, suspicions(budget)));
    }
    run.execution().run(ticksAfter > 0 ? playback : first);
    budget.spend(run.execution());
    account();
  }

  private BiConsumer<Counterexample, Violation> suspicions(Budget budget) {
    return (way, violation) -> followUps.add(() -> followUp(way, violation, false, budget));
  }

  /** Finds out whether threads that seem stuck stay so. */
  void followUp(Counterexample way, Violation seen, boolean provedByGraph, Budget budget) {
    int patience = target.patience(seen.criterion(), provedByGraph);
    confirm(
        way.against(seen.criterion(), target.identityOf(seen))
            .thenSpinning(patience, way.ending().parties()),
        budget);
  }

  /** Tells whether a claim holds on replay, or is no longer in question. */
  boolean confirm(Counterexample claim, Budget budget) {
    if (!isSought(claim.criterion())) {
      return true;
    } else if (Replay.confirms(target, claim, budget)) {
      return suspects.admit(claim, trustsRests());
    }
    suspects.reject();
    return false;
  }

  private R begin() {
    return begin(semantics);
  }

  private R begin(Semantics world) {
    latest = target.start(target.facts(), world, this::report);
    fewestThreads = Math.min(fewestThreads, latest.execution().threads().size());
    return latest;
  }

  private void report(Violation violation, Run run) {
    violations++;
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
    R run = latest;
    latest = null;
    if (target.facts().restrictions() != restrictions) {
      // What was found so far may need a timer to expire earlier than it now can.
      restrictions = target.facts().restrictions();
      suspects.clear();
      followUps.clear();
    }
    if (run != null && !run.execution().isAbandoned()) {
      Execution execution = run.execution();
      schedules++;
      anyEnded |= run.hasEnded();
      anyEndedWell |= run.hasEndedWell();
      anyProductive |= run.isProductive();
      anyRounds |= execution.rounds > 0;
      hadSpuriousChance |= execution.hadSpuriousChance();
      mostThreads = Math.max(mostThreads, execution.threads().size());
      if (sampling && !cutOffs.isEmpty()) {
        cutOffs.addAll(execution.cutOffs());
      }
    }
    suspects.checkReports();
    followUps.forEach(Runnable::run);
    followUps.clear();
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
        .anyMatch(
            one ->
                isSought(one)
                    && !target.criteriaOf(Property.STARVATION).contains(one)
                    && !target.criteriaOf(Property.OVERTAKING).contains(one));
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
