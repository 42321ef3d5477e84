package org.syncgrade.judge.hints;

import static org.syncgrade.engine.trace.EventKind.QUERY;
import static org.syncgrade.judge.hints.TraceQuery.LEFT_BLOCKED;
import static org.syncgrade.judge.hints.TraceQuery.RETURNS;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.RecordedStep;

/** Reads from an interleaving why a task ran while one of a higher priority was kept waiting. */
final class PriorityHints {
  private PriorityHints() {}

  static Optional<Hint> of(TraceQuery trace, List<ModelThread> tasks) {
    Optional<ModelThread> highest =
        tasks.stream()
            .filter(task -> trace.by(task.name()).last(LEFT_BLOCKED).isPresent())
            .max(Comparator.comparingInt(ModelThread::basePriority));
    Optional<ModelThread> runner =
        trace
            .last(RETURNS)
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
    Map<String, RecordedStep> loans = new HashMap<>();
    for (RecordedStep step : trace.sinceLastCallOf(waiter).all(QUERY).toList()) {
      if (!step.method().equals("setPriority")) {
        continue;
      }
      if (Integer.parseInt(step.event().text(Event.Part.VALUE)) >= needed) {
        loans.put(step.subject(), step);
      } else if (loans.containsKey(step.subject())) {
        return Hint.of("hint.loan-ended", step.subject(), step.line(), waiter).citing(step);
      }
    }
    return trace
        .all(LEFT_BLOCKED)
        .map(RecordedStep::thread)
        .filter(task -> loans.containsKey(task) && !task.equals(waiter))
        .findFirst()
        .map(link -> Hint.of("hint.loan-chain", link, waiter))
        .orElse(Hint.of("hint.no-loan", waiter));
  }
}
