package org.syncgrade.judge.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.audit.Capability;
import org.syncgrade.engine.audit.Reachable;
import org.syncgrade.engine.audit.Use;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/**
 * What the bytecode of a solution shows, before any of it runs.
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

    TraceStep step() {
      Message what = Message.of("audit.line." + kind, use.text());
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
        .orElseGet(() -> new Audit(verdict, reachable.classes(), unmodelled(reachable.uses())));
  }

  private static Judgement refusal(Violation gravest, List<Violation> all, JudgeOptions options) {
    String groups =
        options.allowed().stream().sorted().map(ApiGroup::id).collect(Collectors.joining(", "));
    Message hint =
        gravest.use().capability() == Capability.OUTSIDE
            ? Message.of("audit.hint." + gravest.kind())
            : Message.of(groups.isEmpty() ? "audit.hint.noGroups" : "audit.hint.groups", groups);
    return new Judgement(
        Criterion.ALLOWED_API,
        Verdict.FAIL,
        List.of(),
        gravest.sentence("audit."),
        List.of(hint),
        all.stream().map(Violation::step).distinct().limit(MOST_LINES_SHOWN).toList(),
        null);
  }

  private static @Nullable Message unmodelled(List<Use> uses) {
    return uses.stream()
        .filter(use -> !use.capability().modelled())
        .findFirst()
        .map(use -> new Violation("unmodelled", use).sentence("audit.notRun."))
        .orElse(null);
  }
}
