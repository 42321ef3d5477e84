package org.syncgrade.judge.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.search.Label;
import org.syncgrade.engine.search.RandomWalk;
import org.syncgrade.engine.search.Strategy;

/**
 * Hunts for unfairness where the states never repeat, because tickets grow or there are too many.
 * Each execution picks a victim, and gives it steps only rarely.
 */
final class Adversary implements Chooser {
  private static final int STEPS = 500;
  private static final int SOLO_STEPS = 120;

  /** Divisible by every lap length up to 12, so that the victim ends where it began. */
  private static final int LONG_SOLO = 27_720;

  private static final int MOST_CYCLES = 2;

  private record Step(int at, long owed, long served, int entries) {}

  private final Run run;
  private final Criterion criterion;
  private final Consumer<Counterexample> onClaim;
  private final Execution execution;
  private final SplittableRandom random;
  private final Fingerprint control;
  private final int pick;

  private final boolean freezes;
  private final Strategy others;
  private final int victimOdds;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Long, Integer> firstSeen = new HashMap<>();
  private int thread;
  private int claims;
  private int warmUp;
  private int soloSteps;
  private int victimReturns;
  private int entriesAtFreeze;
  private int frozenAt = -1;

  /** Prepares one execution. To be overtaken, a victim is stopped once it spins. */
  Adversary(
      Run run,
      Criterion criterion,
      Fingerprint control,
      SplittableRandom random,
      Consumer<Counterexample> onClaim) {
    this.run = run;
    this.criterion = criterion;
    this.control = control;
    this.random = random;
    this.onClaim = onClaim;
    freezes = criterion == Criterion.BOUNDED_WAITING;
    execution = run.execution();
    pick = random.nextInt(Integer.MAX_VALUE);
    others = new RandomWalk(random, 1 + random.nextInt(12));
    victimOdds = 2 + random.nextInt(8);
    warmUp = random.nextInt(60);
  }

  @Override
  public int choose() {
    Choices choices = execution.choices();
    run.observe(choices);
    if (execution.steps() > STEPS || choices.size() == 0 || claims == MOST_CYCLES) {
      return STOP;
    }
    thread = pick % Math.min(execution.threads().size(), Label.MOST_THREADS);
    if (run.progressOf(thread) != victimReturns || !run.isEntering(thread)) {
      victimReturns = run.progressOf(thread);
      firstSeen.clear();
      soloSteps = 0;
    }
    return freezes ? overtake(choices) : starve(choices);
  }

  private int overtake(Choices choices) {
    int own = choices.anyOf(thread, random);
    if (frozenAt < 0) {
      if (warmUp-- > 0 || !run.isEntering(thread) || own < 0) {
        return choices.get(others.pick(choices));
      }
      if (soloSteps++ < SOLO_STEPS) {
        return choices.get(own);
      }
      frozenAt = execution.steps();
      entriesAtFreeze = run.entries();
    }
    if (run.entries() - entriesAtFreeze >= execution.threads().size()) {
      int[] spin = {Choices.of(thread, 0)};
      onClaim.accept(upTo(frozenAt).thenLooping(spin, LONG_SOLO, 1L << thread, since(frozenAt)));
      return STOP;
    }
    choices.removeIf(position -> Choices.thread(choices.get(position)) == thread);
    return choices.size() == 0 ? STOP : choices.get(others.pick(choices));
  }

  private int starve(Choices choices) {
    long owed = choices.owed(true);
    if (run.isEntering(thread)) {
      Integer earlier = firstSeen.putIfAbsent(control.of(execution, run), steps.size());
      if (earlier != null && isFairWithEntriesSince(earlier)) {
        int at = steps.get(earlier).at();
        claims++;
        onClaim.accept(upTo(at).thenLooping(since(at), TemporalProperties.LAPS, 1L << thread));
        firstSeen.clear();
      }
      choices = execution.choices();
    }
    int position = others.pick(choices);
    if (run.isEntering(thread) && Choices.thread(choices.get(position)) == thread) {
      position = random.nextInt(victimOdds) == 0 ? position : random.nextInt(choices.size());
    }
    steps.add(new Step(execution.steps(), owed, choices.served(position), run.entries()));
    return choices.get(position);
  }

  private Counterexample upTo(int step) {
    return run.here(criterion).after(Arrays.copyOf(execution.schedule(), step));
  }

  private int[] since(int step) {
    return Arrays.copyOfRange(execution.schedule(), step, execution.steps());
  }

  private boolean isFairWithEntriesSince(int start) {
    long owed = 0;
    long served = 0;
    for (Step step : steps.subList(start, steps.size())) {
      owed |= step.owed();
      served |= step.served();
    }
    return (owed & ~served) == 0 && run.entries() > steps.get(start).entries();
  }
}
