package org.syncgrade.app.worker.authoring;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Script;
import org.syncgrade.checks.Specification;

/**
 * Plays a scenario on its specification alone, so that a mistake there shows before any grading.
 *
 * @param <M> the specification's abstract state
 */
final class DryRun<M> {
  private static final int MOST_STATES = 5_000;

  private final Scenario<?> scenario;
  private final Specification<M> specification;

  /** Where a thread is in its script. Its phase is -1 until that call begins. */
  private record Place(int step, int phase) {}

  private record World<M>(M state, List<Place> places) {
    World<M> with(M next, int thread, Place place) {
      List<Place> all = new ArrayList<>(places);
      all.set(thread, place);
      return new World<>(next, all);
    }
  }

  DryRun(Scenario<?> scenario, Specification<M> specification) {
    this.scenario = scenario;
    this.specification = specification;
  }

  /** Runs the first few thousand states, and returns a call that can be left waiting for ever. */
  Optional<Attempt> run() {
    World<M> start =
        new World<>(
            specification.initial(),
            Collections.nCopies(scenario.scripts().size(), new Place(0, -1)));
    Set<World<M>> seen = new HashSet<>(Set.of(start));
    Deque<World<M>> open = new ArrayDeque<>(seen);
    Optional<Attempt> stuck = Optional.empty();
    while (!open.isEmpty() && seen.size() < MOST_STATES) {
      World<M> world = open.pop();
      List<Integer> busy =
          threads()
              .filter(thread -> world.places().get(thread).step() < steps(thread).size())
              .toList();
      List<World<M>> next =
          busy.stream().flatMap(thread -> successors(world, thread).stream()).toList();
      next.stream().filter(seen::add).forEach(open::push);
      if (next.isEmpty() && stuck.isEmpty()) {
        stuck = busy.stream().findFirst().map(thread -> attempt(world, thread));
      }
    }
    return stuck;
  }

  private List<World<M>> successors(World<M> world, int thread) {
    Place place = world.places().get(thread);
    if (place.phase() < 0) {
      return List.of(world.with(world.state(), thread, new Place(place.step(), 0)));
    }
    Attempt attempt = attempt(world, thread);
    List<Effect<M>> effects = specification.effects(world.state(), attempt);
    if (effects.isEmpty()) {
      specification.whyNot(world.state(), attempt);
    }
    return effects.stream()
        .map(
            effect ->
                world.with(
                    effect.state(),
                    thread,
                    effect.complete()
                        ? new Place(place.step() + 1, -1)
                        : new Place(place.step(), place.phase() + 1)))
        .toList();
  }

  private Attempt attempt(World<M> world, int thread) {
    List<Call<?>> others =
        threads()
            .filter(other -> other != thread && world.places().get(other).phase() >= 0)
            .<Call<?>>map(other -> call(world, other))
            .toList();
    return new Attempt(
        thread,
        scenario.scripts().get(thread).name(),
        call(world, thread),
        world.places().get(thread).phase(),
        others,
        !others.isEmpty());
  }

  private Call<?> call(World<M> world, int thread) {
    return steps(thread).get(world.places().get(thread).step()).call();
  }

  private List<? extends Script.Step<?>> steps(int thread) {
    return scenario.scripts().get(thread).steps();
  }

  private Stream<Integer> threads() {
    return IntStream.range(0, scenario.scripts().size()).boxed();
  }
}
