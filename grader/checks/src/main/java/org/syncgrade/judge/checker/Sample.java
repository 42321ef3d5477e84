package org.syncgrade.judge.checker;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.search.Strategy;

/** Runs an execution under a {@link Strategy}, and keeps spinning threads from stalling it. */
public final class Sample implements Chooser {
  private static final int USUAL_PATIENCE = 150;
  private static final int GREAT_PATIENCE = 8_000;
  private static final int SETTLING_TICKS = 40_000;
  private static final int MOST_SPURIOUS_WAKEUPS = 3;
  private static final int TICKS_PER_THREAD = 30;

  /** Each costs a long run, and a thread that is stuck spins through every later stage. */
  private static final int MOST_SPINNING_STAGES = 16;

  private final Run run;
  private final Execution execution;
  private final Strategy strategy;
  private final Consumer<Choices> bias;

  private final int ticks;
  private final int patience;
  private int quietSteps;
  private int spuriousWakeups;
  private int spinningStages;
  private int progress;
  private @Nullable NoProgressDetector look;

  /** Prepares a sample. Its {@code ticks} are as in {@link Limits#sampleTicks}. */
  public Sample(
      Run run, Strategy strategy, Consumer<Choices> bias, int ticks, SplittableRandom random) {
    this.run = run;
    this.strategy = strategy;
    this.bias = bias;

    execution = run.execution();
    // Now and then, go on for long enough for a thread that spins before it blocks.
    boolean patient = random.nextInt(ticks == 0 ? 16 : 8) == 0;
    this.ticks = patient ? 10 * ticks : ticks;
    patience = ticks > 0 ? Integer.MAX_VALUE : patient ? GREAT_PATIENCE : USUAL_PATIENCE;
  }

  @Override
  public int choose() {
    if (look != null) {
      int choice = look.choose();
      if (choice != STOP) {
        return choice;
      }
      boolean atRest = look.foundRest;
      look = null;
      quietSteps = 0;
      if (atRest) {
        boolean goesOn =
            ++spinningStages < MOST_SPINNING_STAGES && execution.allows(Choices.QUIESCE);
        return goesOn ? Choices.QUIESCE : STOP;
      }
    }
    if (ticks > 0
        && execution.ticks() >= ticks + (long) TICKS_PER_THREAD * execution.threads().size()) {
      return STOP;
    }
    Choices choices = execution.choices();
    run.observe(choices);
    if (spuriousWakeups == MOST_SPURIOUS_WAKEUPS) {
      choices.removeIf(position -> choices.kind(position) == StepKind.SPURIOUS);
    }
    if (execution.returns() != progress) {
      progress = execution.returns();
      quietSteps = 0;
    }
    if (++quietSteps > patience) {
      if (!choices.has(StepKind.ARRIVAL) && !choices.has(StepKind.DEPARTURE)) {
        look = NoProgressDetector.look(run, SETTLING_TICKS);
        return choose();
      }
      choices.removeIf(position -> choices.kind(position) == StepKind.INNER);
      quietSteps = 0;
    }
    bias.accept(choices);
    if (choices.size() == 0) {
      return STOP;
    }
    int position = strategy.pick(choices);
    spuriousWakeups += choices.kind(position) == StepKind.SPURIOUS ? 1 : 0;
    return choices.get(position);
  }
}
