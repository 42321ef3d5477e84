package org.syncgrade.judge.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Caller;
import org.syncgrade.checks.Moment;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.judge.oracle.History;

/** Remembers what the {@link Rule}s of a scenario may ask: who came when, and whom they met. */
final class Arrivals<S> {
  private record Entry<S>(Actor<S> actor, Call<S> call, Set<String> met) {}

  private final List<Actor<S>> actors;
  private final boolean staged;

  /** The calls that wait, or have returned since the last moment, in the order of beginning. */
  private final List<Entry<S>> present = new ArrayList<>();

  private final List<Entry<S>> returned = new ArrayList<>();

  /** How many of the present calls began before the last moment. */
  private int earlier;

  Arrivals(List<Actor<S>> actors, boolean staged) {
    this.actors = actors;
    this.staged = staged;
  }

  void beginning(Actor<S> actor) {
    Set<String> met = new HashSet<>();
    for (Actor<S> other : actors) {
      if (staged && other != actor && (other.isInCall() || other.isInside())) {
        met.add((other.isInCall() ? other.nextCall() : other.lastCall()).name());
      }
    }
    present.add(new Entry<>(actor, actor.nextCall(), met));
  }

  void returned(Actor<S> actor) {
    for (int i = present.size() - 1; i >= 0; i--) {
      if (present.get(i).actor() == actor) {
        returned.add(present.get(i));
        return;
      }
    }
  }

  /** Returns the present moment. */
  Moment moment(History history) {
    return new Moment(
        present.stream().filter(e -> !returned.contains(e)).map(e -> caller(e, history)).toList(),
        returned.stream().map(entry -> caller(entry, history)).toList(),
        actors.stream()
            .filter(Actor::isInside)
            .map(actor -> caller(new Entry<>(actor, actor.lastCall(), Set.of()), history))
            .toList());
  }

  /** Forgets the calls that have returned. */
  void moveOn() {
    present.removeAll(returned);
    returned.clear();
    earlier = present.size();
  }

  void addTo(Fingerprint fingerprint) {
    fingerprint.add(earlier);
    for (Entry<S> entry : present) {
      fingerprint.add(entry.actor().thread().index() * 64L + returned.indexOf(entry));
      fingerprint.add(entry.met().hashCode());
    }
  }

  private Caller caller(Entry<S> entry, History history) {
    ModelThread thread = entry.actor().thread();
    return new Caller(
        thread.name(),
        entry.call(),
        present.indexOf(entry),
        present.indexOf(entry) >= earlier,
        entry.met(),
        (history.able() >> thread.index() & 1) != 0,
        entry.actor().made(),
        thread.basePriority(),
        thread.priority,
        thread.interruptsOff,
        thread.hasDisabledInterrupts);
  }
}
