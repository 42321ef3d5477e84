package org.syncgrade.judge.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.checker.Explanation;
import org.syncgrade.judge.checker.Violation;
import org.syncgrade.judge.hints.Explainer;

/** Chooses the sentence for a fault, and adds the last lines of its interleaving. */
final class ScenarioExplainer extends Explainer {
  private final ScenarioRun<?> run;

  private ScenarioExplainer(ScenarioRun<?> run, Recorder recorder) {
    super(recorder);
    this.run = run;
  }

  static Explanation explain(Violation fault, ScenarioRun<?> run, Recorder recorder) {
    ScenarioExplainer explainer = new ScenarioExplainer(run, recorder);
    return explainer.explain(fault, explainer.sentence(fault), List.of());
  }

  private Message sentence(Violation fault) {
    if (fault instanceof Violation.Unexplained wrong) {
      return wrong.history().whyNot(wrong.thread().index(), wrong.result(), recorder.names()::of);
    } else if (fault instanceof Violation.Threw threw) {
      return threw(threw.thread(), threw.thrown());
    } else if (fault instanceof Violation.Raced raced) {
      return raced(raced);
    } else if (fault instanceof Violation.Overtaken late) {
      ModelThread victim = execution.threads().get(late.victim());
      return Message.of(
          "fault.overtaken", victim.name(), callOf(victim), late.entries(), late.bound());
    } else if (fault instanceof Violation.Cycle cycle) {
      return cycle.victim() < 0
          ? Message.of("fault.livelock", names(waiters(true)))
          : about(execution.threads().get(cycle.victim()), "fault.starved");
    }
    waiters(false).forEach(this::addState);
    if (fault instanceof Violation.LeftAsleep late) {
      return Message.of("fault.left-asleep", late.newcomer().name(), late.call());
    }
    return fault instanceof Violation.Breach breach ? breach.message() : stuck(fault.criterion());
  }

  private Message stuck(Criterion criterion) {
    ModelThread keeper = run.leftInterruptsOff();
    if (keeper != null) {
      return Message.of("fault.interrupts", keeper.name());
    }
    List<ModelThread> waiters = waiters(false);
    List<ModelThread> spinners = waiters.stream().filter(ModelThread::canMove).toList();
    if (criterion == Criterion.NO_BUSY_WAIT) {
      return about((spinners.isEmpty() ? waiters : spinners).get(0), "fault.busy");
    }
    // Where none is able, the two sides of a rendezvous can go on together.
    List<ModelThread> able = waiters(true);
    if (able.isEmpty() && !spinners.isEmpty() && execution.semantics().cpus() > 0) {
      return Message.of("fault.hogged", names(spinners));
    }
    // Threads that keep one another waiting differ from one that merely was not woken.
    boolean mutual = spinners.equals(waiters) || waiters.stream().anyMatch(this::awaitsAWaiter);
    if (able.isEmpty() || (criterion != Criterion.BASICS && waiters.size() > 1 && mutual)) {
      String key = spinners.isEmpty() ? "fault.deadlock" : "fault.deadlock.spinning";
      return Message.of(key, names(waiters));
    }
    return about(able.get(0), able.get(0).canMove() ? "fault.stuck.spinning" : "fault.stuck");
  }

  private boolean awaitsAWaiter(ModelThread thread) {
    String awaited = recorder.awaitedBy(thread);
    return waiters(false).stream()
        .anyMatch(t -> t != thread && recorder.heldBy(t).contains(awaited));
  }

  private void addState(ModelThread thread) {
    if (thread.canMove()) {
      recorder.add(thread, (execution.mayRun(thread) ? EventKind.SPINNING : EventKind.READY).of());
    } else {
      recorder.addBlocked(thread);
    }
  }

  private Message threw(@Nullable ModelThread thread, Throwable thrown) {
    boolean wrapped = thrown instanceof ExceptionInInitializerError;
    Event line =
        addThrow(thread, wrapped ? Objects.requireNonNullElse(thrown.getCause(), thrown) : thrown);
    String kind = line.kind().name().toLowerCase(Locale.ROOT);
    String text = line.text(Event.Part.VALUE);
    if (thread == null) {
      String arguments = Arrays.deepToString(run.scenario().freshArguments());
      return Message.of("fault.constructor." + kind, arguments.replaceAll("^.|.$", ""), text);
    }
    return Message.of("fault." + kind, thread.name(), callOf(thread), text);
  }

  private List<ModelThread> waiters(boolean onlyAble) {
    return run.actors().stream()
        .filter(actor -> actor.isInCall() && (!onlyAble || run.isAble(actor.thread().index())))
        .map(Actor::thread)
        .toList();
  }

  private static Message about(ModelThread thread, String key) {
    return Message.of(key, thread.name(), callOf(thread));
  }

  private static Object callOf(ModelThread thread) {
    return thread.body() instanceof Actor<?> actor ? actor.nextCall() : "run()";
  }

  private static String names(List<ModelThread> threads) {
    return String.join(", ", threads.stream().map(ModelThread::name).toList());
  }
}
