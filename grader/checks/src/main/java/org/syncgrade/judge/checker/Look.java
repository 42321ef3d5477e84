package org.syncgrade.judge.checker;

import java.util.function.BiConsumer;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.runtime.Chooser;

/** A short fair run within a sample. What it suggests is only a suspicion. */
final class Look implements Chooser {
  private final Counterexample start;
  private final NoProgressDetector detector;
  private final BiConsumer<Counterexample, Violation> onSuspicion;

  Look(Run run, int ticks, BiConsumer<Counterexample, Violation> onSuspicion) {
    this.onSuspicion = onSuspicion;
    start = run.here(Criterion.PROGRESS).thenSpinning(ticks, 0);
    detector = new NoProgressDetector(run, start);
  }

  boolean foundRest() {
    return detector.foundRest();
  }

  @Override
  public int choose() {
    int choice = detector.choose();
    if (detector.violation() != null) {
      onSuspicion.accept(start, detector.violation());
    }
    return choice;
  }
}
