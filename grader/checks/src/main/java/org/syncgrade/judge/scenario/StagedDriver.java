package org.syncgrade.judge.scenario;

import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.judge.oracle.History;

/** Stages a scenario: one call begins, all come to rest, the rules are asked, and so on. */
final class StagedDriver<S> {
  private final ScenarioRun<S> run;
  private final boolean newcomersRace;
  private boolean open = true;

  /** The threads, one bit each, that may still begin a call in the stage under way. */
  private int newcomers;

  StagedDriver(ScenarioRun<S> run, boolean newcomersRace) {
    this.run = run;
    this.newcomersRace = newcomersRace;
  }

  boolean isOpen() {
    return open;
  }

  void quiesce() {
    open = true;
    newcomers = 0;
    run.askRules();
  }

  boolean mayBegin(Actor<S> actor) {
    return open || (newcomers >> actor.thread().index() & 1) != 0;
  }

  void beginning(Actor<S> actor, History atRest) {
    int thread = actor.thread().index();
    newcomers = 0;
    if (open
        && newcomersRace
        && run.actors().stream().anyMatch(Actor::isInCall)
        && atRest.call(thread, actor.nextCall()).changesState(thread)) {
      for (Actor<S> other : run.actors()) {
        int index = other.thread().index();
        if (other != actor && !other.isInCall() && !other.isFinished() && !other.isInside()) {
          newcomers |= ~atRest.call(index, other.nextCall()).able() & 1 << index;
        }
      }
    }
    open = false;
  }

  void addTo(Fingerprint fingerprint) {
    fingerprint.add(open ? -1 : newcomers);
  }
}
