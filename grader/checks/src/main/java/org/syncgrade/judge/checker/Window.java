package org.syncgrade.judge.checker;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Abstraction;
import org.syncgrade.engine.runtime.CutOff;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;

/**
 * A stretch of a real run, and whether its state has repeated: the proof that it can be endless.
 */
public final class Window {
  /** The step at which a state was seen, and how many unhashed values had been used by then. */
  private record Sighting(int step, long unhashedUses) {}

  /** The number of steps before it began. */
  public final int since;

  final Counterexample claim;
  final Watch watch;
  private final Run run;
  private final Execution execution;
  private final Consumer<Violation> onViolation;
  private final Map<Long, Sighting> first = new HashMap<>();
  private final Map<Long, Sighting> sinceRest = new HashMap<>();
  private @Nullable Fingerprint fingerprint;
  private int settled;
  private long nextLook;
  private boolean repeats;

  Window(Run run, Counterexample claim, Consumer<Violation> onViolation) {
    this.run = run;
    this.claim = claim;
    this.onViolation = onViolation;
    watch = run.watch(claim);
    execution = run.execution();
    since = execution.steps();
    settled = since;
  }

  /** Tells whether a thread has taken a step in its second half. */
  public boolean hasMoved(ModelThread thread) {
    return thread.lastStep > settled;
  }

  /** Tells whether a state has come again, after a step of every thread that is owed one. */
  public boolean repeats() {
    return repeats;
  }

  boolean stands() {
    return watch.stands();
  }

  void halfway() {
    settled = execution.steps();
    repeats = false;
    first.clear();
    run.watchVariants();
  }

  /** Reports what is wrong, now that the stretch has run its course. */
  void conclude() {
    run.findWayOut(repeats);
    Optional.ofNullable(watch.conclude(this)).ifPresent(onViolation);
  }

  /** Looks at the state, if that is affordable. Tells whether only time can now change anything. */
  boolean look() {
    if (!run.needsRepetition()
        || execution.ticks() < nextLook
        || (repeats && !execution.isTimeDue())) {
      return false;
    }
    if (fingerprint == null) {
      fingerprint = new Fingerprint(execution.program(), Abstraction.FUTURE);
    }
    long before = execution.work();
    long state = fingerprint.of(execution, run);
    nextLook = execution.ticks() + (execution.work() - before) * (1 + first.size() / 256) / 2;
    if (fingerprint.unseen.contains(CutOff.LARGE_STATE)) {
      return false;
    }
    repeats |= isFairCycle(first, state, true);
    boolean atRest = execution.isTimeDue() && isFairCycle(sinceRest, state, false);
    if (atRest) {
      sinceRest.clear();
    }
    return atRest;
  }

  private boolean isFairCycle(Map<Long, Sighting> seen, long state, boolean timersAreOwed) {
    Sighting earlier = seen.get(state);
    if (earlier == null || earlier.unhashedUses() != execution.unhashed().uses()) {
      seen.put(state, new Sighting(execution.steps(), execution.unhashed().uses()));
      return false;
    }
    for (ModelThread thread : execution.threads()) {
      Deadline deadline = thread.deadline();
      boolean owed =
          thread.canMove() || (timersAreOwed && deadline != null && deadline.isAwaited());
      if (owed && thread.lastStep <= earlier.step()) {
        return false;
      }
    }
    return true;
  }
}
