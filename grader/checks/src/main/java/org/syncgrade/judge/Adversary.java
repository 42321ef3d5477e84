package org.syncgrade.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.search.RandomWalk;
import org.syncgrade.engine.search.Strategy;
import org.syncgrade.judge.evidence.Evidence;
import org.syncgrade.judge.scenario.Actor;
import org.syncgrade.judge.scenario.ScenarioRun;

/**
 * Hunts for unfairness where the states never repeat, because tickets grow or there are too many.
 * Each execution picks a victim, and gives it steps only rarely.
 */
final class Adversary<S> implements Chooser {
  private static final int STEPS = 500;
  private static final int SOLO_STEPS = 120;

  /** Divisible by every lap length up to 12, so that the victim ends where it began. */
  private static final int LONG_SOLO = 27_720;

  private static final int MOST_CYCLES = 2;

  private record Step(long owed, long served, int entries) {}

  private final ScenarioRun<S> run;
  private final Execution execution;
  private final SplittableRandom random;
  private final Fingerprint control;
  private final Actor<S> victim;
  private final int thread;
  private final boolean freezes;
  private final Strategy others;
  private final int victimOdds;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Long, Integer> firstSeen = new HashMap<>();
  private final List<Evidence> candidates = new ArrayList<>();
  private int warmUp;
  private int soloSteps;
  private int victimReturns;
  private int entriesAtFreeze;
  private int frozenAt = -1;

  /**
   * Prepares one execution.
   *
   * @param freezes whether to stop the victim once it spins, rather than look for a fair cycle
   */
  Adversary(ScenarioRun<S> run, Fingerprint control, SplittableRandom random, boolean freezes) {
    this.run = run;
    this.control = control;
    this.random = random;
    this.freezes = freezes;
    execution = run.execution();
    thread = random.nextInt(run.actors().size());
    victim = run.actors().get(thread);
    others = new RandomWalk(random, 1 + random.nextInt(12));
    victimOdds = 2 + random.nextInt(8);
    warmUp = random.nextInt(60);
  }

  /** Returns the claims that this execution suggests. */
  List<Evidence> candidates() {
    return candidates;
  }

  @Override
  public int choose() {
    Choices choices = execution.choices();
    run.observe(choices);
    if (execution.steps() > STEPS || choices.size() == 0 || candidates.size() == MOST_CYCLES) {
      return STOP;
    }
    if (victim.returns() != victimReturns || !victim.isEntering()) {
      victimReturns = victim.returns();
      firstSeen.clear();
      soloSteps = 0;
    }
    return freezes ? overtake(choices) : starve(choices);
  }

  private int overtake(Choices choices) {
    int own = choices.anyOf(thread, random);
    if (frozenAt < 0) {
      if (warmUp-- > 0 || !victim.isEntering() || own < 0) {
        return choices.get(others.pick(choices));
      }
      if (soloSteps++ < SOLO_STEPS) {
        return choices.get(own);
      }
      frozenAt = execution.steps();
      entriesAtFreeze = run.entries();
    }
    if (run.entries() - entriesAtFreeze >= run.actors().size()) {
      int[] schedule = execution.schedule();
      candidates.add(
          Evidence.of(Criterion.BOUNDED_WAITING, execution, Arrays.copyOf(schedule, frozenAt))
              .thenLooping(
                  new int[] {Choices.of(thread, 0)},
                  LONG_SOLO,
                  Arrays.copyOfRange(schedule, frozenAt, schedule.length)));
      return STOP;
    }
    choices.removeThread(thread);
    return choices.size() == 0 ? STOP : choices.get(others.pick(choices));
  }

  private int starve(Choices choices) {
    long owed = choices.owed(true);
    if (victim.isEntering()) {
      Integer earlier = firstSeen.putIfAbsent(control.of(execution, run), steps.size());
      if (earlier != null && isFairWithEntriesSince(earlier)) {
        int[] schedule = execution.schedule();
        candidates.add(
            Evidence.of(Criterion.STARVATION_FREE, execution, Arrays.copyOf(schedule, earlier))
                .thenLooping(
                    Arrays.copyOfRange(schedule, earlier, schedule.length), Liveness.LAPS));
        firstSeen.clear();
      }
      choices = execution.choices();
    }
    int position = others.pick(choices);
    if (victim.isEntering() && Choices.thread(choices.get(position)) == thread) {
      position = random.nextInt(victimOdds) == 0 ? position : random.nextInt(choices.size());
    }
    steps.add(new Step(owed, choices.served(position), run.entries()));
    return choices.get(position);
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
