package org.syncgrade.judge.crosscheck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Script;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.crosscheck.CallLog.Event;
import org.syncgrade.judge.oracle.History;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Judgement;
import org.syncgrade.judge.verdict.Verdict;

/** Holds the rounds of one scenario against its specification. */
final class Referee {
  /**
   * What no order of the calls explains.
   *
   * @param trace the calls and results up to that point
   */
  record Violation(Message why, List<TraceStep> trace) {
    Judgement as(Criterion criterion, Verdict verdict, List<Coverage> coverage, Message... hints) {
      return new Judgement(criterion, verdict, coverage, why, List.of(hints), trace, null);
    }
  }

  private final List<String> threads;
  private final History empty;

  Referee(Scenario<?> scenario) {
    threads = scenario.scripts().stream().map(Script::name).toList();
    empty = History.start(scenario.specification(), threads);
  }

  Optional<Violation> judge(List<Event> events) {
    History history = empty;
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      History next =
          switch (event.kind()) {
            case CALLED -> history.call(event.thread(), event.call());
            case RETURNED -> history.returned(event.thread(), event.value());
            case THREW, SKIPPED_WORK, REPEATED_WORK -> null;
          };
      if (next == null) {
        return Optional.of(new Violation(why(event, history), trace(events.subList(0, i + 1))));
      }
      history = next;
    }
    return Optional.empty();
  }

  List<TraceStep> trace(List<Event> events) {
    List<TraceStep> steps = new ArrayList<>();
    for (Event event : events) {
      Optional<StackTraceElement> place =
          event.value() instanceof Throwable thrown
              ? Arrays.stream(thrown.getStackTrace())
                  .filter(frame -> Installed.isSubmitted(frame.getClassName()))
                  .findFirst()
              : Optional.empty();
      steps.add(
          new TraceStep(
              threads.get(event.thread()),
              place.map(StackTraceElement::getFileName).orElse(""),
              place.map(frame -> Math.max(0, frame.getLineNumber())).orElse(0),
              line(event),
              Map.of(),
              List.of()));
    }
    return steps;
  }

  private Message why(Event event, History before) {
    String thread = threads.get(event.thread());
    return switch (event.kind()) {
      case THREW -> Message.of("crosscheck.threw", thread, event.call(), text(event.value()));
      case SKIPPED_WORK -> Message.of("fault.work.skipped", thread, event.call());
      case REPEATED_WORK -> Message.of("fault.work.repeated", thread);
      case CALLED, RETURNED -> before.whyNot(event.thread(), event.value(), Referee::text);
    };
  }

  private static Message line(Event event) {
    return switch (event.kind()) {
      case CALLED, REPEATED_WORK -> Message.of("trace.call", event.call());
      case THREW -> Message.of("crosscheck.line.threw", text(event.value()));
      case RETURNED, SKIPPED_WORK ->
          event.value() == null
              ? Message.of("trace.return", event.call())
              : Message.of("trace.return.value", event.call(), text(event.value()));
    };
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Throwable
        || (value != null && Installed.isSubmitted(value.getClass().getName()))) {
      return Installed.sourceName(value.getClass());
    }
    return value instanceof String string ? '"' + string + '"' : String.valueOf(value);
  }
}
