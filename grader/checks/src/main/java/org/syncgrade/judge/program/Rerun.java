package org.syncgrade.judge.program;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.search.Playback;
import org.syncgrade.engine.search.Shrinker;

/** Runs a suspect's plan from the start, until its fault shows. */
final class Rerun {
  /** No search goes further than this. */
  static final long MOST_TICKS = 40_000_000;

  private static final int SHRINKING_WORK = 1_500_000;

  final ProgramRun run;
  private final Suspect suspect;
  private final Execution execution;
  private Consumer<Symptom> onSymptom = unused -> {};
  private @Nullable Symptom symptom;

  Rerun(Application application, Suspect suspect) {
    this.suspect = suspect;
    Plan plan = suspect.plan();
    run = new ProgramRun(application, LearntFacts.parse(plan.facts()), plan.seed(), this::report);
    execution = run.execution();
  }

  /** Returns the same fault by a plan that is as short as a fixed amount of work allows. */
  static Suspect shrink(Application application, Suspect suspect) {
    Plan plan = suspect.plan();
    if (plan.ending() == Plan.Ending.LOCKSTEP) {
      return suspect;
    }
    long[] spent = {0};
    Function<int[], int @Nullable []> attempt =
        choices -> {
          Rerun rerun = new Rerun(application, suspect);
          int[] failing = rerun.playWhatIsPossible(choices, plan.prefix().size());
          spent[0] += rerun.execution.work() + 20L * rerun.execution.threads().size();
          return failing;
        };
    int[] shortest =
        Shrinker.shrink(Plan.unboxed(plan.prefix()), attempt, () -> spent[0] < SHRINKING_WORK);
    return suspect.by(plan.after(shortest));
  }

  /** Plays the plan, and tells whether the fault showed. It is handed over at that moment. */
  boolean play(Consumer<Symptom> listener) {
    onSymptom = listener;
    return showsWithin(MOST_TICKS);
  }

  /** Plays the plan, and tells whether the fault shows within some ticks of its last choice. */
  boolean showsWithin(long ticks) {
    Plan plan = suspect.plan();
    execution.run(
        new Playback(execution)
            .thenPlay(Plan.unboxed(plan.prefix()))
            .thenDo(() -> run.observe(execution.choices()))
            .then(() -> ending(ticks, Standstill.PROOF)));
    return symptom != null;
  }

  /** Returns the choices that led to the fault, or null if it did not show. */
  private int @Nullable [] playWhatIsPossible(int[] choices, int ticksToSpare) {
    java.util.PrimitiveIterator.OfInt rest = Arrays.stream(choices).iterator();
    Chooser possible =
        () -> {
          Choices open = execution.choices();
          run.observe(open);
          while (rest.hasNext()) {
            int choice = rest.nextInt();
            if (open.indexOf(choice) >= 0) {
              return choice;
            }
          }
          return Chooser.STOP;
        };
    execution.run(
        new Playback(execution)
            .then(() -> possible)
            .then(() -> ending(2L * ticksToSpare + 100, Standstill.GLANCE)));
    if (symptom == null) {
      // Watching a circle for long enough is left to the replay of the result.
      return suspect.kind() == FindingKind.DEADLOCK && run.mayHaveDeadlocked()
          ? Arrays.copyOf(execution.schedule(), run.circleSince())
          : null;
    }
    return Arrays.copyOf(execution.schedule(), storyLength(symptom, execution));
  }

  /** Returns how many of the choices so far it takes to reach a fault that shows now. */
  static int storyLength(Symptom symptom, Execution execution) {
    if (symptom instanceof Symptom.Spinning spinning) {
      return spinning.since();
    }
    return execution.steps();
  }

  private Chooser ending(long ticks, int patience) {
    return switch (suspect.plan().ending()) {
      case COASTING -> new Coasting(run, ticks, patience);
      case STANDSTILL -> new Standstill(run, patience);
      case LOCKSTEP -> new Lockstep(run, Plan.unboxed(suspect.plan().cycle()));
    };
  }

  private void report(Symptom found, ProgramRun source) {
    if (symptom == null && suspect.shows(found)) {
      symptom = found;
      onSymptom.accept(found);
      execution.stop();
    }
  }
}
