package org.syncgrade.judge.checker;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;

/**
 * Plays a claim's loop many times over, and checks that each lap is fair. A thread may stray for a
 * few steps from the first lap, as it does to note a new maximum or to print every 100th time.
 */
final class CycleReplayer implements Chooser {
  private static final int MOST_DETOURS_PER_LAP = 64;
  private static final int LOOK_AHEAD = 4;

  /** Whether all the laps were played, and were fair. */
  boolean completed;

  private final Run run;
  private final Execution execution;
  private final Counterexample claim;

  private final Window window;
  private final int[] loop;
  private final int[] sites;
  private final Deque<Integer> firstDraws = new ArrayDeque<>();
  private int lap;
  private int position;
  private int detours;
  private long owed;
  private long served;

  CycleReplayer(Run run, Window window) {
    this.run = run;
    this.window = window;
    claim = window.claim;
    execution = run.execution();
    int[] choices = claim.ending().loop();
    loop = Arrays.stream(choices).filter(choice -> Choices.drawn(choice) < 0).toArray();
    Arrays.stream(choices).map(Choices::drawn).filter(value -> value >= 0).forEach(firstDraws::add);
    sites = new int[loop.length];
  }

  /** After the first lap, chance is fair too. */
  @Override
  public int draw(int count, int random) {
    return firstDraws.isEmpty() ? random : firstDraws.remove() % count;
  }

  @Override
  public int choose() {
    while (window.stands() && (position < loop.length || nextLap())) {
      Choices choices = execution.choices();
      int choice = loop[position];
      if (Choices.thread(choice) >= execution.threads().size()) {
        return STOP;
      }
      int site = execution.threads().get(Choices.thread(choice)).siteId();
      if (lap == 0 || site == sites[position]) {
        sites[position++] = site;
      } else if (++detours > MOST_DETOURS_PER_LAP) {
        return STOP;
      } else if (comesSoon(Choices.thread(choice), site)) {
        position++;
        continue;
      } else {
        choice = Choices.of(Choices.thread(choice), 0);
      }
      int index = choices.indexOf(choice);
      if (index < 0) {
        // No thread that polls is followed for longer.
        completed = lap > 0 && execution.clock().isOutOfTime();
        return STOP;
      }
      owed |= choices.owed(claim.criterion() != Criterion.PROGRESS);
      served |= choices.served(index);
      return choice;
    }
    return STOP;
  }

  private boolean nextLap() {
    // A victim of overtaking is the only thread to move, and needs no fairness.
    boolean fair = (owed & ~served) == 0 || claim.criterion() == Criterion.BOUNDED_WAITING;
    owed = 0;
    served = 0;
    position = 0;
    detours = 0;
    run.setDetail(Recorder.Detail.NOTHING);
    execution.clock().skip();
    window.look();
    if (lap == claim.ending().patience() / 2) {
      run.watchVariants();
    }
    completed = ++lap == claim.ending().patience() && fair;
    return fair && !completed && loop.length > 0;
  }

  private boolean comesSoon(int thread, int site) {
    for (int ahead = 1, own = 0; ahead < loop.length && own < LOOK_AHEAD; ahead++) {
      int at = (position + ahead) % loop.length;
      if (Choices.thread(loop[at]) == thread) {
        own++;
        if (sites[at] == site) {
          return true;
        }
      }
    }
    return false;
  }
}
