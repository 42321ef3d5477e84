package org.syncgrade.judge.program;

import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.search.Strategy;

/** The first part of a sampled execution, in which a {@link Strategy} picks every step. */
final class Sample implements Chooser {
  private static final int USUAL_TICKS = 1_500;
  private static final int TICKS_PER_THREAD = 30;

  /** A kind of schedule that chance would hardly make among many threads. */
  enum Bias {
    NONE,
    /** See {@link OneLockEachBias}. */
    HOARDING,
    /**
     * Only main runs, or the thread that it waits for. One that it forgot to join is left behind.
     */
    MAIN_FIRST
  }

  private final Bias bias;
  private final ProgramRun run;
  private final Execution execution;
  private final Strategy strategy;
  private final int ticks;
  private final @Nullable OneLockEachBias hoarding;

  /** For how many ticks of the others a sleeping thread stays asleep, at least. */
  private final int patience;

  Sample(ProgramRun run, Strategy strategy, SplittableRandom random, Bias bias) {
    this.bias = bias;
    this.run = run;
    this.strategy = strategy;
    execution = run.execution();
    ticks = random.nextInt(8) == 0 ? 10 * USUAL_TICKS : USUAL_TICKS;
    patience = bias != Bias.NONE || random.nextBoolean() ? 0 : 1 << random.nextInt(3, 12);
    hoarding = bias == Bias.HOARDING ? new OneLockEachBias(execution) : null;
    if (hoarding != null) {
      execution.listen(hoarding);
    }
  }

  @Override
  public int choose() {
    if (execution.ticks() >= ticks + (long) TICKS_PER_THREAD * execution.threads().size()) {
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
    if (bias == Bias.MAIN_FIRST) {
      ModelThread main = execution.threads().get(0);
      int urgent = Objects.requireNonNullElse(main.pending.blocker(main), main).index();
      if (choices.indexOf(Choices.of(urgent, 0)) >= 0) {
        return Choices.of(urgent, 0);
      }
    }
    return choices.size() == 0 ? STOP : choices.get(strategy.pick(choices));
  }
}
