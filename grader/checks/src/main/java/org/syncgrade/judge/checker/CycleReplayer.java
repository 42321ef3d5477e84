package org.syncgrade.judge.checker;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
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

  /** A thread that polls for a day gets through this many laps, however long it sleeps. */
  private static final int FEWEST_LAPS = 8;

  private final Run run;
  private final Execution execution;
  private final Counterexample claim;
  private final Watch watch;
  private final Window window;
  private final int[] loop;
  private final int[] sites;
  private final Deque<Integer> firstDraws = new ArrayDeque<>();
  private int lap;
  private int position;
  private int detours;
  private long owed;
  private long served;
  private boolean completed;

  CycleReplayer(Run run, Counterexample claim, Watch watch, Window window) {
    this.run = run;
    this.claim = claim;
    this.watch = watch;
    this.window = window;
    execution = run.execution();
    List<Integer> choices = claim.ending().loop();
    loop =
        choices.stream()
            .mapToInt(choice -> choice)
            .filter(choice -> Choices.drawn(choice) < 0)
            .toArray();
    choices.stream().map(Choices::drawn).filter(value -> value >= 0).forEach(firstDraws::add);
    sites = new int[loop.length];
  }

  /** Tells whether all the laps were played, and were fair. */
  boolean completed() {
    return completed;
  }

  /** After the first lap, chance is fair too. */
  @Override
  public int draw(int count, int random) {
    return firstDraws.isEmpty() ? random : firstDraws.remove() % count;
  }

  @Override
  public int choose() {
    while (watch.stands(claim) && (position < loop.length || nextLap())) {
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
        completed = lap >= FEWEST_LAPS && execution.clock().isOutOfTime();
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
