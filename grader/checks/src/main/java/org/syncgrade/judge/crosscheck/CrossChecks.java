package org.syncgrade.judge.crosscheck;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.runtime.RealThreads;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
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

  private static final AtomicBoolean THREADS_LEFT_BEHIND = new AtomicBoolean();

  private CrossChecks() {}

  /** Fails a solution only for calls and results that the specification cannot explain, twice. */
  public static synchronized Judgement linearizable(
      Assignment<?> assignment, Solution audited, JudgeOptions options) {
    Adjustments adjustments = new Adjustments(false, options.fifoSemaphores());
    try (Installed installed = new Installed(assignment, audited, adjustments)) {
      return new ModelCheck(installed, Effort.of(options)).run(scenarios(assignment, true));
    } catch (RuntimeException | LinkageError failure) {
      return failed(Criterion.LINEARIZABLE, failure);
    }
  }

  /** Passes a solution, or is inconclusive with the evidence. */
  public static synchronized Judgement stress(
      Assignment<?> assignment, Solution audited, JudgeOptions options) {
    Adjustments adjustments = new Adjustments(true, options.fifoSemaphores());
    try (Installed installed = new Installed(assignment, audited, adjustments)) {
      return new Stress(installed, Effort.of(options)).run(scenarios(assignment, false));
    } catch (RuntimeException | LinkageError failure) {
      return failed(Criterion.STRESS, failure);
    }
  }

  /** Tells whether this JVM should judge no further solution. */
  public static boolean workerIsSpent() {
    return THREADS_LEFT_BEHIND.get() || Installed.count() >= MOST_INSTALLED;
  }

  static List<? extends Scenario<?>> scenarios(Assignment<?> assignment, boolean modelChecked) {
    List<? extends Scenario<?>> chosen =
        assignment.scenarios().get().stream()
            .filter(scenario -> scenario.kind() == Scenario.Kind.CROSS_CHECK)
            .filter(
                scenario ->
                    modelChecked || !scenario.traits().contains(Scenario.Trait.MODEL_CHECKER_ONLY))
            .toList();
    if (chosen.isEmpty()) {
      throw new IllegalStateException(assignment.id() + " has no scenario for a cross-check");
    }
    return chosen;
  }

  /** Gives up the threads of a round that did not end. One that is blocked stays for ever. */
  static Judgement timedOut(
      Criterion criterion, Scenario<?> scenario, Effort effort, List<TraceStep> trace) {
    THREADS_LEFT_BEHIND.set(true);
    RealThreads.abandonAll();
    Message why = Message.of("crosscheck.timedOut", scenario.name(), effort.patience().toSeconds());
    return new Judgement(criterion, Verdict.INCONCLUSIVE, List.of(), why, List.of(), trace, null);
  }

  private static Judgement failed(Criterion criterion, Throwable failure) {
    THREADS_LEFT_BEHIND.set(true);
    return Judgement.of(criterion, Verdict.INCONCLUSIVE, Message.of("crosscheck.failed", failure));
  }
}
