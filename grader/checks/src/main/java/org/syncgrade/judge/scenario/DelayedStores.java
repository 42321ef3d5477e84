package org.syncgrade.judge.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.explain.Recorder;
import org.syncgrade.engine.race.StoreBuffers;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.search.Playback;
import org.syncgrade.engine.search.SoloRun;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.RecordedStep;
import org.syncgrade.engine.trace.TraceStep;
import org.syncgrade.judge.checker.Counterexample;
import org.syncgrade.judge.checker.Explanation;
import org.syncgrade.judge.checker.Violation;

/** Shows why a race in a lock matters: with plain writes delayed, two threads both get in. */
final class DelayedStores {
  private static final int PATIENCE = 500;

  private DelayedStores() {}

  /** Appends such a run to the explanation of a race, if there is one that needs the delay. */
  static <S> Explanation addTo(Explanation race, ScenarioTarget<S> setup, Counterexample claim) {
    if (!setup.scenario().traits().contains(Scenario.Trait.GUARDS_DATA)
        || !bothEnter(setup, claim, false).isEmpty()) {
      return race;
    }
    List<TraceStep> run = bothEnter(setup, claim, true);
    List<Message> hints =
        Stream.concat(Stream.of(Message.of("hint.delayed")), race.hints().stream()).toList();
    List<TraceStep> trace = Stream.concat(race.trace().stream(), run.stream()).toList();
    return run.isEmpty() ? race : new Explanation(race.message(), hints, trace);
  }

  /** Runs each thread alone, and returns the trace if two get in. Otherwise it is empty. */
  private static <S> List<TraceStep> bothEnter(
      ScenarioTarget<S> setup, Counterexample claim, boolean delayed) {
    List<Violation> faults = new ArrayList<>();
    LearntFacts facts = LearntFacts.parse(claim.facts());
    ScenarioRun<S> run =
        setup.start(facts, claim.semantics(), (fault, source) -> faults.add(fault));
    Execution execution = run.execution();

    Recorder recorder = new Recorder(execution, run.instances());
    run.noteBy(recorder);
    if (delayed) {
      execution.listen(
          new StoreBuffers(execution.program(), StoreBuffers.Delay.PLAIN, () -> recorder));
    }
    execution.listen(recorder);
    Playback playback = new Playback(execution);
    for (ModelThread thread : execution.threads()) {
      playback.then(() -> new SoloRun(execution, thread.index(), PATIENCE));
    }
    recorder.note(execution.threads().get(0), EventKind.DELAYED.of());
    execution.run(playback);
    return faults.stream().anyMatch(Violation.Unexplained.class::isInstance)
        ? recorder.steps().stream().map(RecordedStep::shown).toList()
        : List.of();
  }
}
