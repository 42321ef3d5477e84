package org.syncgrade.checks.program;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.search.Strategy;

/** The first part of a sampled execution, in which a {@link Strategy} picks every step. */
final class Sample implements Chooser {
  private static final int USUAL_TICKS = 1_500;
  private static final int TICKS_PER_THREAD = 30;

  private final ProgramRun run;
  private final Execution execution;
  private final Strategy strategy;
  private final int ticks;
  private final @Nullable Hoarding hoarding;

  /** For how many ticks of the others a sleeping thread stays asleep, at least. */
  private final int patience;

  Sample(ProgramRun run, Strategy strategy, SplittableRandom random, boolean hoards) {
    this.run = run;
    this.strategy = strategy;
    execution = run.execution();
    ticks = random.nextInt(8) == 0 ? 10 * USUAL_TICKS : USUAL_TICKS;
    patience = hoards || random.nextBoolean() ? 0 : 1 << random.nextInt(3, 12);
    hoarding = hoards ? new Hoarding(execution) : null;
    if (hoarding != null) {
      execution.listen(hoarding);
    }
  }

  @Override
  public int choose() {
    if (execution.ticks() >= ticks + (long) TICKS_PER_THREAD * execution.strands().size()) {
      return STOP;
    }
    Choices choices = execution.choices();
    run.observe(choices);
    if (patience > 0) {
      Timers.keepPunctual(choices, execution, patience);
    }
    if (hoarding != null) {
      hoarding.narrow(choices);
    }
    return choices.size() == 0 ? STOP : choices.get(strategy.pick(choices));
  }
}
