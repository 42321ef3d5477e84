package org.syncgrade.judge.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.audit.Capability;
import org.syncgrade.engine.audit.Reachable;
import org.syncgrade.engine.audit.Use;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.instrument.Substitutes;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/**
 * What the bytecode of a solution or a program shows, before any of it runs.
 *
 * @param allowedApi the verdict, with one step for each line that breaks a rule
 * @param runnable the reachable code alone, or no classes where that reaches outside the program
 * @param cannotRun why no other criterion can be judged, or null if they can
 */
public record Audit(Judgement allowedApi, ClassSet runnable, @Nullable Message cannotRun) {
  private static final int MOST_LINES_SHOWN = 40;

  private record Violation(String kind, Use use) {
    Message sentence(String prefix) {
      return Message.of(prefix + kind, use.text(), use.site().file(), use.site().line());
    }

    TraceStep step(String prefix) {
      Message what = Message.of(prefix + kind, use.text());
      return new TraceStep("", use.site().file(), use.site().line(), what, Map.of(), List.of());
    }
  }

  /** Audits what the assignment's constructor and interface can reach. */
  public static Audit of(Assignment<?> assignment, Solution solution, JudgeOptions options) {
    Reachable reachable =
        Reachable.fromInstance(
            solution.classes(), solution.className(), assignment.constructor(), assignment.type());
    CourseRules rules = new CourseRules(options, reachable.uses());
    List<Violation> violations = new ArrayList<>();
    reachable.misplaced().forEach(use -> violations.add(new Violation("package", use)));
    for (Use use : reachable.uses()) {
      rules.objection(use).ifPresent(kind -> violations.add(new Violation(kind, use)));
    }
    Optional<Violation> unsafe =
        violations.stream()
            .filter(violation -> violation.use().capability() == Capability.OUTSIDE)
            .findFirst();
    Judgement verdict =
        violations.isEmpty()
            ? rules
                .missingInstruction(assignment.allowed())
                .map(reason -> Judgement.of(Criterion.ALLOWED_API, Verdict.FAIL, reason))
                .orElse(Judgement.pass(Criterion.ALLOWED_API, List.of()))
            : refusal(unsafe.orElse(violations.get(0)), violations, options);
    return unsafe
        .map(first -> new Audit(verdict, ClassSet.of(Map.of()), first.sentence("audit.notRun.")))
        .orElseGet(() -> new Audit(verdict, reachable.classes(), unmodelled(reachable, rules)));
  }

  /** Audits what {@code main} can reach. A program may use all that the search can control. */
  public static Audit ofProgram(Solution program) {
    Reachable reachable = Reachable.fromMain(program.classes(), program.className());
    List<Violation> violations = new ArrayList<>();
    for (Use use : uncontrolled(reachable, Audit::needsAnAssignment)) {
      String kind = use.capability() == Capability.OUTSIDE ? "outside" : "uncontrolled";
      violations.add(new Violation(reachable.misplaced().contains(use) ? "package" : kind, use));
    }
    if (violations.isEmpty()) {
      return new Audit(Judgement.pass(Criterion.ALLOWED_API, List.of()), reachable.classes(), null);
    }
    Use first = violations.get(0).use();
    Message reason =
        Message.of(
            "program.obstacle." + violations.get(0).kind(),
            first.site().file(),
            first.site().line(),
            first.text());
    return new Audit(
        failure(reason, List.of(), violations, "program.line."), ClassSet.of(Map.of()), reason);
  }

  /** Only a scenario has a simulated machine. */
  private static boolean needsAnAssignment(Use use) {
    return use.capability() == Capability.CPU || use.capability() == Capability.TASK;
  }

  private static Judgement refusal(Violation gravest, List<Violation> all, JudgeOptions options) {
    String groups =
        options.allowed().stream().sorted().map(ApiGroup::id).collect(Collectors.joining(", "));
    Message hint =
        gravest.use().capability() == Capability.OUTSIDE
            ? Message.of("audit.hint." + gravest.kind())
            : Message.of(groups.isEmpty() ? "audit.hint.noGroups" : "audit.hint.groups", groups);
    return failure(gravest.sentence("audit."), List.of(hint), all, "audit.line.");
  }

  private static Judgement failure(
      Message reason, List<Message> hints, List<Violation> all, String linePrefix) {
    List<TraceStep> lines =
        all.stream().map(each -> each.step(linePrefix)).distinct().limit(MOST_LINES_SHOWN).toList();
    return new Judgement(
        Criterion.ALLOWED_API, Verdict.FAIL, List.of(), reason, hints, lines, null);
  }

  /** Ready-made synchronization is run only where the rubric allows it. */
  private static @Nullable Message unmodelled(Reachable reachable, CourseRules rules) {
    return uncontrolled(
            reachable, use -> !use.capability().modelled() && rules.objection(use).isPresent())
        .stream()
        .findFirst()
        .map(use -> new Violation("unmodelled", use).sentence("audit.notRun."))
        .orElse(null);
  }

  private static List<Use> uncontrolled(Reachable reachable, Predicate<Use> refused) {
    List<Use> uses = new ArrayList<>(reachable.misplaced());
    reachable.uses().stream().filter(refused.or(use -> !Substitutes.cover(use))).forEach(uses::add);
    return uses.isEmpty() ? Substitutes.lacking(reachable.classes()) : uses;
  }
}
