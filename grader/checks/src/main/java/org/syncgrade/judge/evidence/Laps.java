package org.syncgrade.judge.evidence;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.judge.scenario.Actor;
import org.syncgrade.judge.scenario.ScenarioRun;

/** Plays a loop many times over, and checks that each lap is fair. */
final class Laps implements Chooser {
  private final ScenarioRun<?> run;
  private final Execution execution;
  private final int[] loop;
  private final int laps;
  private final IntConsumer onLap;
  private final BitSet stayed = new BitSet();
  private long step;
  private long owed;
  private long served;
  private boolean fair = true;
  private int returnsAtStart;
  private int entriesAtStart;
  private int[] returnsOfThreads = new int[0];

  Laps(ScenarioRun<?> run, int[] loop, int laps, IntConsumer onLap) {
    this.run = run;
    this.loop = loop;
    this.laps = laps;
    this.onLap = onLap;
    execution = run.execution();
  }

  Laps start() {
    returnsAtStart = execution.returns();
    entriesAtStart = run.entries();
    returnsOfThreads = run.actors().stream().mapToInt(Actor::returns).toArray();
    for (int i = 0; i < run.actors().size(); i++) {
      stayed.set(i, run.actors().get(i).isEntering());
    }
    return this;
  }

  @Override
  public int choose() {
    if (completed()) {
      return STOP;
    }
    int position = (int) (step % loop.length);
    if (position == 0) {
      fair &= (owed & ~served) == 0;
      owed = 0;
      served = 0;
      if (completed()) {
        return STOP;
      }
      if (step <= loop.length) {
        onLap.accept((int) (step / loop.length));
      }
    }
    Choices choices = execution.choices();
    int index = choices.indexOf(loop[position]);
    if (index < 0 || (stayed.stream().noneMatch(this::stayedInCall) && !stayed.isEmpty())) {
      return STOP;
    }
    owed |= choices.owed(run.scenario().kind() == Scenario.Kind.ENDLESS);
    served |= choices.served(index);
    step++;
    return loop[position];
  }

  boolean completed() {
    return step == (long) laps * loop.length
        || (step >= 2_000L * loop.length && execution.clock().isOutOfTime());
  }

  boolean wereFair() {
    return fair;
  }

  /** Tells whether a thread has been in one and the same entering call since the first lap. */
  boolean stayedInCall(int thread) {
    return stayed.get(thread) && run.actors().get(thread).returns() == returnsOfThreads[thread];
  }

  int returns() {
    return execution.returns() - returnsAtStart;
  }

  int entries() {
    return run.entries() - entriesAtStart;
  }
}
