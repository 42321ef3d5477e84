package org.syncgrade.judge.evidence;

import static org.syncgrade.judge.evidence.TraceQuery.subject;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.trace.TraceStep;

/** Reads from an interleaving why a task ran while one of a higher priority was kept waiting. */
final class PriorityHints {
  private PriorityHints() {}

  static Optional<Hint> of(TraceQuery trace, List<ModelThread> tasks) {
    Optional<ModelThread> highest =
        tasks.stream()
            .filter(task -> trace.by(task.name()).last(TraceQuery.BLOCKED).isPresent())
            .max(Comparator.comparingInt(ModelThread::basePriority));
    Optional<ModelThread> runner =
        trace
            .last(TraceQuery.RETURNS)
            .flatMap(end -> tasks.stream().filter(t -> t.name().equals(end.thread())).findFirst());
    if (trace.hasGap() || highest.isEmpty() || runner.isEmpty()) {
      return Optional.empty();
    }
    int needed = highest.get().basePriority();
    int running = runner.get().priority;
    boolean holderIsLower =
        tasks.stream().anyMatch(task -> trace.isInside(task.name()) && task.priority < running);
    return needed > running && holderIsLower
        ? Optional.of(ofLoans(trace, highest.get().name(), needed))
        : Optional.empty();
  }

  private static Hint ofLoans(TraceQuery trace, String waiter, int needed) {
    Map<String, TraceStep> loans = new HashMap<>();
    for (TraceStep step : trace.sinceLastCallOf(waiter).all("trace.query").toList()) {
      List<String> args = step.what().args();
      if (!args.get(1).equals("setPriority")) {
        continue;
      }
      if (Integer.parseInt(args.get(2)) >= needed) {
        loans.put(subject(step), step);
      } else if (loans.containsKey(subject(step))) {
        return Hint.of("hint.loan-ended", subject(step), step.line(), waiter).citing(step);
      }
    }
    return trace
        .all(TraceQuery.BLOCKED)
        .map(TraceStep::thread)
        .filter(task -> loans.containsKey(task) && !task.equals(waiter))
        .findFirst()
        .map(link -> Hint.of("hint.loan-chain", link, waiter))
        .orElse(Hint.of("hint.no-loan", waiter));
  }
}
