package org.syncgrade.judge.oracle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/**
 * An on-line linearizability check. It tracks every way in which the pending calls may already have
 * taken effect, and builds an automaton of {@link History} states as it goes, so that an event seen
 * before costs a look-up. It is not thread-safe.
 *
 * @param <M> the specification's abstract state
 */
public final class Oracle<M> {
  /** How far one pending call has taken effect. */
  private record Progress(int phase, boolean complete, @Nullable Object result) {
    static final Progress NONE = new Progress(0, false, null);
  }

  /** One explanation of what has happened: an abstract state, and the progress of each thread. */
  private record World<M>(M state, List<Progress> progress) {
    World<M> with(M next, int thread, Progress made) {
      List<Progress> all = new ArrayList<>(progress);
      all.set(thread, made);
      return new World<>(next, all);
    }

    boolean owesNoReturn() {
      return progress.stream().noneMatch(Progress::complete);
    }
  }

  private record Key<M>(Map<Integer, Call<?>> pending, Set<World<M>> worlds) {}

  private final Specification<M> specification;
  private final List<String> threads;
  private final Map<Key<M>, State> states = new HashMap<>();

  private Oracle(Specification<M> specification, List<String> threads) {
    this.specification = specification;
    this.threads = threads;
  }

  /** Returns the empty history of threads with these names. */
  public static <M> History start(Specification<M> specification, List<String> threads) {
    World<M> initial =
        new World<>(specification.initial(), Collections.nCopies(threads.size(), Progress.NONE));
    return new Oracle<>(specification, threads).state(new TreeMap<>(), List.of(initial));
  }

  /** Adds every world that further effects of the pending calls lead to. */
  private State state(Map<Integer, Call<?>> pending, List<World<M>> seeds) {
    Set<World<M>> worlds = new LinkedHashSet<>(seeds);
    Queue<World<M>> open = new ArrayDeque<>(worlds);
    while (!open.isEmpty()) {
      World<M> world = open.remove();
      for (int thread : pending.keySet()) {
        successors(pending, world, thread).stream().filter(worlds::add).forEach(open::add);
      }
    }
    Key<M> key = new Key<>(pending, worlds);
    return states.computeIfAbsent(key, unused -> new State(states.size(), pending, worlds));
  }

  private List<World<M>> successors(Map<Integer, Call<?>> pending, World<M> world, int thread) {
    Progress progress = world.progress().get(thread);
    if (progress.complete()) {
      return List.of();
    }
    return specification.effects(world.state(), attempt(pending, world, thread)).stream()
        .map(
            effect ->
                world.with(
                    effect.state(),
                    thread,
                    new Progress(progress.phase() + 1, effect.complete(), effect.result())))
        .toList();
  }

  private Attempt attempt(Map<Integer, Call<?>> pending, World<M> world, int thread) {
    List<Call<?>> others = new ArrayList<>();
    pending.forEach(
        (other, call) -> {
          if (other != thread && !world.progress().get(other).complete()) {
            others.add(call);
          }
        });
    Call<?> call = requireNonNull(pending.get(thread));
    return new Attempt(
        thread,
        threads.get(thread),
        call,
        world.progress().get(thread).phase(),
        others,
        pending.size() > 1);
  }

  private record Transition(int thread, @Nullable Object event, History target) {}

  private final class State implements History {
    private final int id;
    private final Map<Integer, Call<?>> pending;
    private final Set<World<M>> worlds;
    private final ArrayList<Transition> transitions = new ArrayList<>();
    private final boolean someoneCanGoOn;
    private final int able;
    private @Nullable History blocked;

    State(int id, Map<Integer, Call<?>> pending, Set<World<M>> worlds) {
      this.id = id;
      this.pending = pending;
      this.worlds = worlds;
      someoneCanGoOn = worlds.stream().noneMatch(this::isAtRest);
      able = pending.keySet().stream().filter(this::canAlwaysFinish).mapToInt(t -> 1 << t).sum();
    }

    @Override
    public int id() {
      return id;
    }

    @Override
    public History call(int thread, Call<?> call) {
      for (int i = 0; i < transitions.size(); i++) {
        Transition known = transitions.get(i);
        if (known.thread() == thread && known.event() == call) {
          return known.target();
        }
      }
      Map<Integer, Call<?>> more = new TreeMap<>(pending);
      more.put(thread, call);
      History target = state(more, List.copyOf(worlds));
      transitions.add(new Transition(thread, call, target));
      return target;
    }

    @Override
    public @Nullable History returned(int thread, @Nullable Object result) {
      // Always the expected value's equals, never that of what a student returned.
      for (int i = 0; i < transitions.size(); i++) {
        Transition known = transitions.get(i);
        if (known.thread() == thread && Objects.equals(known.event(), result)) {
          return known.target();
        }
      }
      List<World<M>> fitting =
          completions(thread)
              .filter(world -> Objects.equals(world.progress().get(thread).result(), result))
              .toList();
      if (fitting.isEmpty()) {
        return null;
      }
      Map<Integer, Call<?>> fewer = new TreeMap<>(pending);
      fewer.remove(thread);
      History target =
          state(
              fewer, fitting.stream().map(w -> w.with(w.state(), thread, Progress.NONE)).toList());
      Object expected = fitting.get(0).progress().get(thread).result();
      transitions.add(new Transition(thread, expected, target));
      return target;
    }

    @Override
    public History blocked() {
      if (blocked == null) {
        blocked =
            someoneCanGoOn ? this : state(pending, worlds.stream().filter(this::isAtRest).toList());
      }
      return blocked;
    }

    @Override
    public boolean mayReturn(int thread) {
      return completions(thread).findAny().isPresent();
    }

    @Override
    public Message whyNot(int thread, @Nullable Object result, Function<Object, String> text) {
      Function<@Nullable Object, String> show = value -> value == null ? "null" : text.apply(value);
      String expected =
          completions(thread)
              .map(world -> show.apply(world.progress().get(thread).result()))
              .distinct()
              .collect(Collectors.joining(" / "));
      if (!expected.isEmpty()) {
        Call<?> call = requireNonNull(pending.get(thread));
        return Message.of("fault.value", threads.get(thread), call, show.apply(result), expected);
      }
      World<M> furthest =
          worlds.stream()
              .max(Comparator.comparingInt(world -> world.progress().get(thread).phase()))
              .orElseThrow();
      return specification.whyNot(furthest.state(), attempt(pending, furthest, thread));
    }

    @Override
    public boolean someoneCanGoOn() {
      return someoneCanGoOn;
    }

    @Override
    public int able() {
      return able;
    }

    @Override
    public boolean changesState(int thread) {
      return worlds.stream()
          .anyMatch(
              world ->
                  successors(pending, world, thread).stream()
                      .anyMatch(next -> !next.state().equals(world.state())));
    }

    private Stream<World<M>> completions(int thread) {
      return worlds.stream().filter(world -> world.progress().get(thread).complete());
    }

    private boolean isAtRest(World<M> world) {
      return world.owesNoReturn()
          && pending.keySet().stream().allMatch(t -> successors(pending, world, t).isEmpty());
    }

    private boolean canAlwaysFinish(int thread) {
      return worlds.stream().filter(World::owesNoReturn).allMatch(w -> canFinish(w, thread));
    }

    private boolean canFinish(World<M> world, int thread) {
      return world.progress().get(thread).complete()
          || successors(pending, world, thread).stream().anyMatch(next -> canFinish(next, thread));
    }
  }
}
