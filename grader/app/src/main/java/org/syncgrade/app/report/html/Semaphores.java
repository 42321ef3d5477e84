package org.syncgrade.app.report.html;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.result.Answer;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;

/**
 * How a failing run uses its semaphores and mailboxes. A trace has every taker of a permit as a
 * holder, which is true only of a semaphore that is used as a lock. The others have no holder, but
 * threads that could release them.
 *
 * <p>A deadlock often comes before the first release, so the methods that each thread has been in
 * are read too. This labels a report, and decides no verdict.
 */
final class Semaphores {
  private static final List<String> GIVING = List.of("release", "send");
  private static final List<String> TAKING =
      List.of("acquire", "acquireUninterruptibly", "tryAcquire", "receive", "tryReceive");

  /** A release in a row that sums up several steps. */
  private static final Pattern GIVEN_IN_PASSAGE =
      Pattern.compile("([^\\s;]+)\\.(?:release|send)\\(\\)");

  private static final Pattern CALL_ENDS =
      Pattern.compile("trace\\.return(\\.value)?|passage\\.\\w+\\.(return|value)");

  private record Use(String thread, String semaphore) {}

  private final Map<String, Set<MethodCalls.Call>> code = new HashMap<>();
  private final Set<Use> taken = new HashSet<>();
  private final Set<Use> given = new HashSet<>();
  private final Set<Use> kept = new HashSet<>();
  private final Set<String> pooled = new HashSet<>();
  private final Set<String> signalled = new HashSet<>();

  Semaphores(List<TraceStep> trace, @Nullable Answer answer) {
    if (answer != null) {
      read(trace, answer);
    }
    trace.forEach(this::follow);
    for (Use use : taken) {
      if (code.keySet().stream().anyMatch(thread -> onlyGives(thread, use.semaphore()))) {
        signalled.add(use.semaphore());
      }
    }
  }

  /** Returns a step whose threads hold only what can be held. */
  TraceStep withTrueHolders(TraceStep step) {
    if (pooled.isEmpty() && signalled.isEmpty()) {
      return step;
    }
    List<ThreadState> states =
        step.threads().stream()
            .map(state -> new ThreadState(state.thread(), locks(state.holds()), state.awaits()))
            .toList();
    Message what = step.what();
    if (what.key().equals("trace.blocked.holding") && what.args().size() == 2) {
      String awaited = what.args().get(0);
      List<String> held = locks(Arrays.asList(what.args().get(1).split(", ")));
      what =
          held.isEmpty()
              ? Message.of("trace.blocked", awaited)
              : Message.of(what.key(), awaited, String.join(", ", held));
    }
    return new TraceStep(step.thread(), step.file(), step.line(), what, step.values(), states);
  }

  /** Tells whether this thread has released the semaphore, has code that does, or owes a permit. */
  boolean couldRelease(String thread, String semaphore) {
    Use use = new Use(thread, semaphore);
    return given.contains(use)
        || calls(thread, semaphore, GIVING)
        || (kept.contains(use) && !signalled.contains(semaphore));
  }

  private List<String> locks(List<String> held) {
    return held.stream().filter(it -> !pooled.contains(it) && !signalled.contains(it)).toList();
  }

  private void read(List<TraceStep> trace, Answer answer) {
    Map<String, MethodCalls> files = new HashMap<>();
    Set<List<Object>> visited = new HashSet<>();
    for (TraceStep step : trace) {
      if (step.line() > 0 && visited.add(List.of(step.thread(), step.file(), step.line()))) {
        MethodCalls file =
            files.computeIfAbsent(
                step.file(),
                name -> new MethodCalls(answer.source(name).map(it -> it.text()).orElse("")));
        code.computeIfAbsent(step.thread(), unused -> new HashSet<>())
            .addAll(file.around(step.line()));
      }
    }
  }

  private void follow(TraceStep step) {
    kept.clear();
    for (ThreadState state : step.threads()) {
      state.holds().forEach(held -> kept.add(new Use(state.thread(), held)));
    }
    taken.addAll(kept);
    String key = step.what().key();
    List<String> args = step.what().args();
    if (key.equals("trace.acquire") && args.size() == 2 && !args.get(1).equals("0")) {
      pooled.add(args.get(0));
    } else if ((key.equals("trace.release") || key.equals("trace.send")) && !args.isEmpty()) {
      gives(step.thread(), args.get(0), true);
    } else if (key.startsWith("passage.") && args.size() > 1) {
      String body = args.get(1);
      GIVEN_IN_PASSAGE
          .matcher(body)
          .results()
          .map(found -> found.group(1))
          .forEach(it -> gives(step.thread(), it, !body.contains(it + ".acquire()")));
    }
    if (CALL_ENDS.matcher(key).matches()) {
      usedUp(step.thread());
    }
  }

  private void gives(String thread, String semaphore, boolean withoutTaking) {
    Use use = new Use(thread, semaphore);
    given.add(use);
    if (withoutTaking && !hasTaken(use)) {
      signalled.add(semaphore);
    }
  }

  /** The step that took the permit may have been left out of the trace. */
  private boolean hasTaken(Use use) {
    return taken.contains(use) || calls(use.thread(), use.semaphore(), TAKING);
  }

  /**
   * A call that ends outside any critical section, with no code to give a permit back, spent it.
   */
  private void usedUp(String thread) {
    kept.stream()
        .filter(use -> use.thread().equals(thread) && !given.contains(use))
        .map(Use::semaphore)
        .filter(it -> calls(thread, it, TAKING) && !calls(thread, it, GIVING))
        .forEach(signalled::add);
  }

  private boolean onlyGives(String thread, String semaphore) {
    return calls(thread, semaphore, GIVING) && !hasTaken(new Use(thread, semaphore));
  }

  private boolean calls(String thread, String semaphore, List<String> methods) {
    String path = semaphore.replaceAll("\\[[^\\]]*]", "");
    String variable = path.substring(path.lastIndexOf('.') + 1);
    Set<MethodCalls.Call> calls = code.getOrDefault(thread, Set.of());
    return methods.stream().anyMatch(it -> calls.contains(new MethodCalls.Call(variable, it)));
  }
}
