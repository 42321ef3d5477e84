package org.syncgrade.judge.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.audit.Capability;
import org.syncgrade.engine.audit.Reachable;
import org.syncgrade.engine.audit.Use;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.instrument.Substitutes;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.request.Solution;

/**
 * What the bytecode of a whole program shows, before any of it runs.
 *
 * @param runnable the reachable code alone, or no classes if there is an obstacle
 */
record ProgramAudit(ClassSet runnable, Exploration.@Nullable Obstacle obstacle) {
  private static final int MOST_LINES_SHOWN = 40;

  static ProgramAudit of(Solution program) {
    Reachable reachable = Reachable.fromMain(program.classes(), program.className());
    List<Use> refused = new ArrayList<>(reachable.misplaced());
    reachable.uses().stream().filter(use -> !Substitutes.cover(use)).forEach(refused::add);
    if (refused.isEmpty()) {
      refused.addAll(Substitutes.lacking(reachable.classes()));
    }
    if (refused.isEmpty()) {
      return new ProgramAudit(reachable.classes(), null);
    }
    Use first = refused.get(0);
    Message reason =
        Message.of(
            "program.obstacle." + kindOf(first, reachable),
            first.site().file(),
            first.site().line(),
            first.text());
    List<TraceStep> lines =
        refused.stream()
            .map(use -> line(use, kindOf(use, reachable)))
            .distinct()
            .limit(MOST_LINES_SHOWN)
            .toList();
    return new ProgramAudit(ClassSet.of(Map.of()), new Exploration.Obstacle(reason, lines));
  }

  private static String kindOf(Use use, Reachable reachable) {
    if (reachable.misplaced().contains(use)) {
      return "package";
    }
    return use.capability() == Capability.OUTSIDE ? "outside" : "uncontrolled";
  }

  private static TraceStep line(Use use, String kind) {
    Message what = Message.of("program.line." + kind, use.text());
    return new TraceStep("", use.site().file(), use.site().line(), what, Map.of(), List.of());
  }
}
