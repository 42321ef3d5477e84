package org.syncgrade.judge;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Scenario;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Chooser;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Semantics;
import org.syncgrade.engine.search.SoloRun;
import org.syncgrade.judge.checker.Counterexample;
import org.syncgrade.judge.checker.Run;
import org.syncgrade.judge.checker.Suspects;
import org.syncgrade.judge.checker.Violation;
import org.syncgrade.judge.scenario.Actor;
import org.syncgrade.judge.scenario.ScenarioRun;
import org.syncgrade.judge.scenario.ScenarioTarget;
import org.syncgrade.judge.verdict.Coverage;
import org.syncgrade.judge.verdict.Verdict;

/** Judges the basics: each script runs alone, in turn, as far as it gets. */
final class Basics<S> implements Chooser {
  /** A call that is still running after this much work, and may rightly wait, is waiting. */
  private static final int WAITING_WORK = 20_000;

  private final ScenarioRun<S> run;
  private final Deque<Actor<S>> actors = new ArrayDeque<>();
  private @Nullable SoloRun solo;
  private int[] callStart = new int[0];
  private @Nullable Counterexample evidence;

  private Basics(ScenarioTarget<S> setup, Semantics semantics) {
    run = setup.start(setup.facts(), semantics, (fault, source) -> suspect(fault, source));
    boolean lastFirst = setup.scenario().traits().contains(Scenario.Trait.LAST_FIRST);
    run.actors().forEach(lastFirst ? actors::addFirst : actors::addLast);
  }

  /** Fails the basics if every variant of some scenario fails. */
  static <S> void judge(
      List<ScenarioTarget<S>> all, Function<Scenario<S>, Semantics> worlds, Findings findings) {
    Map<String, List<ScenarioTarget<S>>> variants =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    setup -> setup.scenario().name(), LinkedHashMap::new, Collectors.toList()));
    variants.forEach(
        (name, setups) -> {
          if (findings.is(Criterion.BASICS, Verdict.FAIL)) {
            return;
          }
          List<Optional<Counterexample>> outcomes =
              setups.stream().map(setup -> run(setup, worlds.apply(setup.scenario()))).toList();
          findings.cover(Criterion.BASICS, new Coverage(name, setups.size(), true));
          if (findings.isOpen(Criterion.BASICS)
              && outcomes.stream().allMatch(Optional::isPresent)) {
            findings.charge(
                Criterion.BASICS,
                setups.get(0),
                Suspects.explain(setups.get(0), outcomes.get(0).orElseThrow()).stream().toList());
          }
        });
    findings.close(Criterion.BASICS);
  }

  private static <S> Optional<Counterexample> run(ScenarioTarget<S> setup, Semantics semantics) {
    while (true) {
      Basics<S> basics = new Basics<>(setup, semantics);
      basics.run.execution().run(basics);
      if (!basics.run.execution().isAbandoned()) {
        return Optional.ofNullable(basics.evidence);
      }
    }
  }

  @Override
  public int choose() {
    Execution execution = run.execution();
    while (!actors.isEmpty()) {
      Actor<S> actor = actors.getFirst();
      int thread = actor.thread().index();
      if (!actor.isInCall()) {
        solo = null;
        if (execution.allows(Choices.of(thread, 0))) {
          return Choices.of(thread, 0);
        }
      } else {
        if (solo == null) {
          callStart = execution.schedule();
          solo =
              new SoloRun(
                  execution, thread, run.isAble(thread) ? ScenarioTarget.LONG_WAIT : WAITING_WORK);
        }
        int choice = solo.choose();
        if (choice != STOP) {
          return choice;
        }
        if (run.isAble(thread) && !run.scenario().traits().contains(Scenario.Trait.MAY_STALL)) {
          evidence =
              run.here(Criterion.BASICS).after(callStart).thenAlone(ScenarioTarget.LONG_WAIT);
          return STOP;
        }
      }
      actors.removeFirst();
    }
    return STOP;
  }

  private void suspect(Violation fault, Run source) {
    if (evidence == null && fault.criterion() != Criterion.RACE_FREE) {
      evidence = source.here(Criterion.BASICS);
    }
  }
}
