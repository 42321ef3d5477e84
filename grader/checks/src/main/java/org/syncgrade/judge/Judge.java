package org.syncgrade.judge;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.instrument.Rewriting;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.audit.Audit;
import org.syncgrade.judge.crosscheck.CrossChecks;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.scenario.ScenarioTarget;
import org.syncgrade.judge.scenario.Subject;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;
import org.syncgrade.judge.verdict.Witness;

/** Judges solutions. It runs the student's code, so it belongs in a worker, one call at a time. */
public final class Judge {
  private static final Set<Criterion> CROSS_CHECKS =
      EnumSet.of(Criterion.LINEARIZABLE, Criterion.STRESS);
  private static final Set<Criterion> BEFORE_CROSS_CHECKS =
      EnumSet.of(
          Criterion.SAFETY, Criterion.PROGRESS, Criterion.RACE_FREE, Criterion.SPURIOUS_WAKEUPS);

  private Judge() {}

  /** Gives one judgement for each criterion, each as soon as it is known. */
  public static synchronized void judge(
      Assignment<?> assignment,
      Solution solution,
      JudgeOptions options,
      Consumer<Judgement> verdicts) {
    Set<Criterion> wanted = EnumSet.noneOf(Criterion.class);
    wanted.addAll(options.criteria());
    wanted.addAll(BEFORE_CROSS_CHECKS);
    wanted.retainAll(JudgeOptions.criteriaOf(assignment, options.allowed(), options.alsoAllowed()));
    Findings findings = new Findings(wanted, verdicts);

    Audit audit = Audit.of(assignment, solution, options);
    boolean allowed = audit.allowedApi().verdict() == Verdict.PASS;
    // An exit is charged only if it runs, so that verdict has to wait for the search.
    if (!allowed || !Rewriting.mayExit(audit.runnable())) {
      findings.give(audit.allowedApi());
    }
    Message cannotRun = audit.cannotRun();
    if (cannotRun != null) {
      findings.give(audit.allowedApi());
      boolean charged = findings.is(Criterion.ALLOWED_API, Verdict.FAIL);
      Verdict verdict = charged ? Verdict.SKIPPED : Verdict.INCONCLUSIVE;
      wanted.forEach(criterion -> findings.give(Judgement.of(criterion, verdict, cannotRun)));
      return;
    }

    Solution audited = new Solution(audit.runnable(), solution.className());
    new Examination<>(assignment, load(assignment, audited), options, findings).run();
    wanted.stream().filter(criterion -> !CROSS_CHECKS.contains(criterion)).forEach(findings::close);
    crossCheck(assignment, audited, options, findings);
  }

  /** Runs a counterexample again. Returns nothing if that schedule does not fail now. */
  public static synchronized Optional<Judgement> replay(
      Assignment<?> assignment,
      Solution solution,
      JudgeOptions options,
      Criterion criterion,
      Witness witness) {
    Audit audit = Audit.of(assignment, solution, options);

    if (audit.cannotRun() != null) {
      return Optional.empty();
    }
    Subject subject = load(assignment, new Solution(audit.runnable(), solution.className()));
    return assignment.scenarios().get().stream()
        .filter(scenario -> scenario.id().equals(witness.scenario()))
        .findFirst()
        .flatMap(
            scenario -> Findings.replay(criterion, ScenarioTarget.of(subject, scenario), witness));
  }

  private static Subject load(Assignment<?> assignment, Solution solution) {
    return Subject.load(solution.classes(), solution.className(), assignment.constructor());
  }

  private static void crossCheck(
      Assignment<?> assignment, Solution audited, JudgeOptions options, Findings findings) {
    String unmet =
        BEFORE_CROSS_CHECKS.stream()
            .filter(c -> findings.isWanted(c) && !findings.is(c, Verdict.PASS))
            .map(Criterion::id)
            .collect(Collectors.joining(", "));
    for (Criterion criterion : CROSS_CHECKS) {
      if (!findings.isOpen(criterion)) {
        continue;
      }
      if (!unmet.isEmpty()) {
        findings.give(Judgement.of(criterion, Verdict.SKIPPED, Message.of("judge.skipped", unmet)));
      } else if (criterion == Criterion.LINEARIZABLE) {
        findings.give(CrossChecks.linearizable(assignment, audited, options));
      } else {
        findings.give(CrossChecks.stress(assignment, audited, options));
      }
    }
  }
}
