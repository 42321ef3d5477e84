package org.syncgrade.checks.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.trial.Fault;
import org.syncgrade.engine.explain.Names;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;

/** Finds the ideas that an interleaving points to. A hint names an idea, never the code. */
final class Hints {
  private Hints() {}

  static List<Message> of(Fault fault, List<TraceStep> trace, Names names) {
    List<Message> hints = new ArrayList<>();
    if (fault instanceof Fault.Raced raced) {
      MemoryAccess access = raced.race().second().access();
      if (access != null && access.target().getClass().isArray()) {
        boolean believedVolatile = names.isInVolatileField(access.target());
        hints.add(Message.of(believedVolatile ? "hint.volatile-array" : "hint.array"));
      }
      hints.add(Message.of("hint.race"));
    } else if (last(trace, "trace.spurious", "trace.park.spurious").isPresent()) {
      hints.add(Message.of("hint.spurious"));
    } else if (fault.criterion() == Criterion.NO_BUSY_WAIT) {
      hints.add(Message.of("hint.busy"));
    } else if (fault.criterion() == Criterion.PROGRESS && fault instanceof Fault.Stuck) {
      lostWakeUp(trace).or(() -> holdAndWait(trace)).ifPresent(hints::add);
    } else if (fault instanceof Fault.Cycle cycle) {
      hints.add(Message.of(cycle.victim() < 0 ? "hint.livelock" : "hint.starvation"));
    } else if (fault.criterion() == Criterion.SAFETY) {
      staleWakeUp(trace).or(() -> staleRead(trace)).ifPresent(hints::add);
    }
    return hints;
  }

  /** Looks at the last signal on something that a thread is left waiting for. */
  private static Optional<Message> lostWakeUp(List<TraceStep> trace) {
    Optional<TraceStep> wait =
        last(trace, "trace.wait").filter(step -> isLeftWaiting(trace, step.what().args().get(0)));
    if (wait.isEmpty()) {
      return Optional.empty();
    }
    Optional<TraceStep> signal = last(trace, "trace.signal", "trace.signal.unheard");
    if (signal.isEmpty()) {
      return Optional.of(Message.of("hint.no-signal", wait.get().what().args().get(0)));
    }
    Message what = signal.get().what();
    boolean anyOne =
        trace.stream()
            .anyMatch(
                s -> s.what().key().equals("trace.signal") && s.what().args().contains("notify"));
    if (anyOne) {
      return Optional.of(Message.of("hint.notify-one"));
    }
    return what.key().endsWith("unheard")
        ? Optional.of(Message.of("hint.unheard", what.args().get(1), signal.get().line()))
        : Optional.empty();
  }

  private static boolean isLeftWaiting(List<TraceStep> trace, String name) {
    return trace.get(trace.size() - 1).threads().stream().anyMatch(t -> t.awaits().equals(name));
  }

  private static Optional<Message> holdAndWait(List<TraceStep> trace) {
    return last(trace, "trace.blocked.holding")
        .filter(step -> step.threads().stream().anyMatch(t -> isAwaitedFromOther(step, t)))
        .map(step -> Message.of("hint.hold-and-wait"));
  }

  private static boolean isAwaitedFromOther(TraceStep step, ThreadState holder) {
    return !holder.awaits().isEmpty()
        && step.threads().stream()
            .anyMatch(other -> !other.equals(holder) && holder.holds().contains(other.awaits()));
  }

  /** The thread that failed had been woken, and somebody else had the lock before it did. */
  private static Optional<Message> staleWakeUp(List<TraceStep> trace) {
    String culprit = trace.isEmpty() ? "" : trace.get(trace.size() - 1).thread();
    return last(trace, "trace.relock")
        .filter(step -> step.thread().equals(culprit))
        .map(step -> Message.of("hint.stale-wakeup", culprit));
  }

  /** A thread wrote a variable that another had changed since it read it. */
  private static Optional<Message> staleRead(List<TraceStep> trace) {
    Map<String, Set<String>> readers = new HashMap<>();
    Set<List<String>> stale = new HashSet<>();
    for (TraceStep step : trace) {
      String key = step.what().key();
      if (key.equals("trace.call")) {
        readers.values().forEach(threads -> threads.remove(step.thread()));
        stale.removeIf(pair -> pair.get(0).equals(step.thread()));
      }
      for (String variable : step.values().keySet()) {
        Set<String> threads = readers.computeIfAbsent(variable, unused -> new HashSet<>());
        if (key.equals("trace.read")) {
          threads.add(step.thread());
          stale.remove(List.of(step.thread(), variable));
        } else if (key.equals("trace.write")) {
          if (stale.contains(List.of(step.thread(), variable))) {
            return Optional.of(Message.of("hint.stale-read", step.thread(), variable, step.line()));
          }
          threads.remove(step.thread());
          threads.forEach(reader -> stale.add(List.of(reader, variable)));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<TraceStep> last(List<TraceStep> trace, String... keys) {
    return trace.stream()
        .filter(step -> List.of(keys).contains(step.what().key()))
        .reduce((earlier, later) -> later);
  }
}
