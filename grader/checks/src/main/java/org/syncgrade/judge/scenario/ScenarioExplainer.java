package org.syncgrade.judge.scenario;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.explain.RaceLines;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.explain.Throwables;
import org.syncgrade.engine.race.Race;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.checker.Explanation;
import org.syncgrade.judge.checker.Violation;
import org.syncgrade.judge.hints.Hints;

/** Chooses the sentence for a fault, and adds the last lines of its interleaving. */
final class ScenarioExplainer {
  private final ScenarioRun<?> run;
  private final Recorder recorder;

  private ScenarioExplainer(ScenarioRun<?> run, Recorder recorder) {
    this.run = run;
    this.recorder = recorder;
  }

  static Explanation explain(Violation fault, ScenarioRun<?> run, Recorder recorder) {
    return new Hints(recorder).explain(fault, new ScenarioExplainer(run, recorder).sentence(fault));
  }

  private Message sentence(Violation fault) {
    if (fault instanceof Violation.Unexplained wrong) {
      return wrong.history().whyNot(wrong.thread().index(), wrong.result(), recorder.names()::of);
    } else if (fault instanceof Violation.Breach breach) {
      showWaiters();
      return breach.message();
    } else if (fault instanceof Violation.LeftAsleep late) {
      showWaiters();
      return Message.of("fault.left-asleep", late.newcomer().name(), late.call());
    } else if (fault instanceof Violation.Threw threw) {
      return threw(threw);
    } else if (fault instanceof Violation.Raced raced) {
      return raced(raced);
    } else if (fault instanceof Violation.Overtaken overtaken) {
      Actor<?> victim = run.actors().get(overtaken.victim());
      return Message.of(
          "fault.overtaken",
          name(victim),
          victim.nextCall(),
          overtaken.entries(),
          overtaken.bound());
    } else if (fault instanceof Violation.Cycle cycle) {
      if (cycle.victim() < 0) {
        return Message.of("fault.livelock", names(waiters(true)));
      }
      Actor<?> victim = run.actors().get(cycle.victim());
      return Message.of("fault.starved", name(victim), victim.nextCall());
    }
    showWaiters();
    return stuck(fault.criterion());
  }

  private Message stuck(Criterion criterion) {
    ModelThread keeper = run.leftInterruptsOff();
    if (keeper != null) {
      return Message.of("fault.interrupts", keeper.name());
    }
    List<Actor<?>> waiters = waiters(false);
    if (criterion == Criterion.NO_BUSY_WAIT) {
      Actor<?> spinner = waiters.stream().filter(this::spins).findFirst().orElse(waiters.get(0));
      return Message.of("fault.busy", name(spinner), spinner.nextCall());
    }
    List<Actor<?>> able = waiters(true);
    if (able.isEmpty()) {
      // The two sides of a rendezvous can go on together, although neither can alone.
      List<Actor<?>> spinners = waiters.stream().filter(this::spins).toList();
      return spinners.isEmpty() || run.execution().semantics().cpus() == 0
          ? deadlock(waiters)
          : Message.of("fault.hogged", names(spinners));
    }
    Actor<?> first = able.get(0);
    if (criterion != Criterion.BASICS && waiters.size() > 1 && isDeadlock(waiters)) {
      return deadlock(waiters);
    }
    return Message.of(
        spins(first) ? "fault.stuck.spinning" : "fault.stuck", name(first), first.nextCall());
  }

  private Message deadlock(List<Actor<?>> waiters) {
    boolean spinning = waiters.stream().anyMatch(this::spins);
    return Message.of(spinning ? "fault.deadlock.spinning" : "fault.deadlock", names(waiters));
  }

  /** Tells threads that keep one another waiting from one that merely was not woken. */
  private boolean isDeadlock(List<Actor<?>> waiters) {
    return waiters.stream().allMatch(this::spins)
        || waiters.stream()
            .anyMatch(
                waiter ->
                    waiters.stream()
                        .anyMatch(
                            holder ->
                                holder != waiter
                                    && recorder
                                        .heldBy(holder.thread())
                                        .contains(recorder.awaitedBy(waiter.thread()))));
  }

  private void showWaiters() {
    for (Actor<?> actor : waiters(false)) {
      ModelThread thread = actor.thread();
      if (spins(actor)) {
        EventKind state = run.execution().mayRun(thread) ? EventKind.SPINNING : EventKind.READY;
        recorder.add(thread.name(), thread.site(), state.of());
      } else {
        recorder.addBlocked(thread);
      }
    }
  }

  private Message threw(Violation.Threw threw) {
    Throwable thrown =
        threw.thrown() instanceof ExceptionInInitializerError && threw.thrown().getCause() != null
            ? requireNonNull(threw.thrown().getCause())
            : threw.thrown();
    ModelThread thread = threw.thread();
    String kind =
        thrown instanceof Halt halt ? halt.reason().name().toLowerCase(Locale.ROOT) : "threw";
    Program program = run.execution().program();
    String text = thrown instanceof Halt ? "" : Throwables.text(thrown, program);
    recorder.add(
        thread == null ? "main" : thread.name(),
        Throwables.siteOf(thrown, program),
        thrown instanceof Halt halt ? eventOf(halt) : EventKind.THREW.of(text));
    if (thread == null) {
      String arguments = Arrays.deepToString(run.scenario().freshArguments());
      return Message.of("fault.constructor." + kind, arguments.replaceAll("^.|.$", ""), text);
    }
    Object call = thread.body() instanceof Actor<?> actor ? actor.nextCall() : "run()";
    return Message.of("fault." + kind, thread.name(), call, text);
  }

  private static Event eventOf(Halt halt) {
    return switch (halt.reason()) {
      case EXIT -> EventKind.EXIT.of();
      case RUNAWAY -> EventKind.RUNAWAY.of();
      case STUCK -> EventKind.STUCK.of();
    };
  }

  private Message raced(Violation.Raced raced) {
    Race race = raced.race();
    return race.second().access() == null
        ? Message.of(
            "fault.race.guarded", race.first().thread().name(), race.second().thread().name())
        : RaceLines.add(race, raced.imminent(), recorder);
  }

  private List<Actor<?>> waiters(boolean onlyAble) {
    return run.actors().stream()
        .filter(actor -> actor.isInCall() && (!onlyAble || run.isAble(actor.thread().index())))
        .<Actor<?>>map(actor -> actor)
        .toList();
  }

  private boolean spins(Actor<?> actor) {
    return actor.thread().canMove();
  }

  private static String name(Actor<?> actor) {
    return actor.thread().name();
  }

  private static String names(List<Actor<?>> actors) {
    return actors.stream().map(ScenarioExplainer::name).collect(Collectors.joining(", "));
  }
}
