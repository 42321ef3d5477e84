package org.syncgrade.judge.crosscheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.runtime.RealThreads;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/**
 * The criteria {@code linearizable} and {@code stress}, for any assignment with scenarios of the
 * kind {@code CROSS_CHECK}. They run the student's code, and take only what the audit has passed.
 */
public final class CrossChecks {
  /** Lincheck keeps what it has instrumented, and the class loader keeps the classes. */
  private static final int MOST_INSTALLED = 200;

  private static final String OWN_THREADS = "crosscheck.ownThreads";
  private static final AtomicBoolean THREADS_LEFT_BEHIND = new AtomicBoolean();

  private CrossChecks() {}

  /** Fails a solution only for calls and results that the specification cannot explain, twice. */
  public static Judgement linearizable(
      Assignment<?> assignment, Solution audited, JudgeOptions options) {
    return run(Criterion.LINEARIZABLE, assignment, audited, options);
  }

  /** Passes a solution, leaves it out, or is inconclusive with the evidence. */
  public static Judgement stress(Assignment<?> assignment, Solution audited, JudgeOptions options) {
    return run(Criterion.STRESS, assignment, audited, options);
  }

  /** Returns the verdict of a cross-check that the clock stopped. */
  public static Judgement tooSlow(Criterion criterion) {
    return leftOut(criterion, Message.of("crosscheck.tooSlow"));
  }

  /** Tells whether a verdict only says that cross-checks do not apply to such a solution. */
  public static boolean doNotApply(Judgement judgement) {
    Message why = judgement.message();
    return why != null && why.key().equals(OWN_THREADS);
  }

  /** Tells whether this JVM should judge no further solution. */
  public static boolean workerIsSpent() {
    return THREADS_LEFT_BEHIND.get() || Installed.count() >= MOST_INSTALLED;
  }

  /** Gives up the threads of a round that did not end. One that is blocked stays for ever. */
  static void abandonThreads() {
    THREADS_LEFT_BEHIND.set(true);
    RealThreads.abandonAll();
  }

  /** A second opinion that cannot be had leaves the engine's verdicts to stand alone. */
  static Judgement leftOut(Criterion criterion, Message why) {
    return Judgement.of(criterion, Verdict.SKIPPED, why);
  }

  private static synchronized Judgement run(
      Criterion criterion, Assignment<?> assignment, Solution audited, JudgeOptions options) {
    boolean stress = criterion == Criterion.STRESS;
    try {
      ClassSet tamed = Rewriting.forRealThreads(audited.classes(), stress);
      Optional<String> threaded = OwnThreads.firstUse(tamed);
      if (threaded.isPresent()) {
        return leftOut(criterion, Message.of(OWN_THREADS, threaded.get()));
      }
      Solution solution = new Solution(tamed, audited.className());
      Adjustments adjustments = new Adjustments(stress, options.fifoSemaphores());
      try (Installed installed = new Installed(assignment, solution, adjustments)) {
        return stress
            ? new Stress(installed, Effort.of(options)).run(scenarios(assignment, true))
            : new ModelCheck(installed, Effort.of(options)).run(scenarios(assignment, false));
      }
    } catch (RuntimeException | LinkageError failure) {
      abandonThreads();
      return leftOut(criterion, Message.of("crosscheck.failed", failure));
    }
  }

  private static List<Scenario<?>> scenarios(Assignment<?> assignment, boolean stress) {
    List<Scenario<?>> chosen = new ArrayList<>(assignment.scenarios().get());
    chosen.removeIf(scenario -> scenario.kind() != Scenario.Kind.CROSS_CHECK);
    chosen.removeIf(scenario -> stress && ModelCheck.isStrict(scenario));
    if (chosen.isEmpty()) {
      throw new IllegalStateException(assignment.id() + " has no scenario for a cross-check");
    }
    return chosen;
  }
}
