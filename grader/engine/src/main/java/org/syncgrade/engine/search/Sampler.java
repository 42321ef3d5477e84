package org.syncgrade.engine.search;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.StepKind;

/** Runs one execution under a {@link Strategy}, and keeps spinning threads from stalling it. */
public final class Sampler implements Chooser {
  private static final int USUAL_PATIENCE = 150;
  private static final int GREAT_PATIENCE = 8_000;
  private static final int SETTLING_WORK = 40_000;
  private static final int MOST_SPURIOUS_WAKEUPS = 3;

  private final Harness harness;
  private final Execution execution;
  private final Strategy strategy;
  private final Consumer<int[]> onSpinning;
  private final int patience;
  private int quietSteps;
  private int spuriousWakeups;
  private int returns;
  private @Nullable FairRun settling;
  private int[] beforeSettling = new int[0];

  /**
   * Prepares a sample.
   *
   * @param onSpinning takes a schedule after which the threads seem to spin for ever
   */
  public Sampler(
      Harness harness, Strategy strategy, SplittableRandom random, Consumer<int[]> onSpinning) {
    this.harness = harness;
    this.strategy = strategy;
    this.onSpinning = onSpinning;
    execution = harness.execution();
    // Now and then, wait long enough for a thread that spins before it blocks.
    patience = random.nextInt(16) == 0 ? GREAT_PATIENCE : USUAL_PATIENCE;
  }

  @Override
  public int choose() {
    if (settling != null) {
      int choice = settling.choose();
      if (choice != STOP) {
        return choice;
      }
      boolean spinning = settling.keptSpinning();
      settling = null;
      quietSteps = 0;
      if (spinning) {
        onSpinning.accept(beforeSettling);
        return execution.allows(Choices.QUIESCE) ? Choices.QUIESCE : STOP;
      }
    }
    Choices choices = execution.choices();
    harness.observe(choices);
    if (spuriousWakeups == MOST_SPURIOUS_WAKEUPS) {
      choices.remove(StepKind.SPURIOUS);
    }
    if (execution.returns() != returns) {
      returns = execution.returns();
      quietSteps = 0;
    }
    if (++quietSteps > patience) {
      if (!choices.has(StepKind.ARRIVAL) && !choices.has(StepKind.DEPARTURE)) {
        beforeSettling = execution.schedule();
        settling = new FairRun(execution, SETTLING_WORK);
        return choose();
      }
      choices.remove(StepKind.INNER);
      quietSteps = 0;
    }
    if (choices.size() == 0) {
      return STOP;
    }
    int position = strategy.pick(choices);
    spuriousWakeups += choices.kind(position) == StepKind.SPURIOUS ? 1 : 0;
    return choices.get(position);
  }
}
