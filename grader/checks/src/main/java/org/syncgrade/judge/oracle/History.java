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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/**
 * The calls and returns so far, reduced to what matters for the future: an on-line linearizability
 * check. It holds every way in which the pending calls may already have taken effect.
 *
 * <p>A history never changes. Those of one start form an automaton that is built as it is used, so
 * an event seen before costs a look-up. It is not thread-safe.
 */
public final class History {
  /** How far one pending call has taken effect. */
  private record Progress(int phase, boolean complete, @Nullable Object result) {
    static final Progress NONE = new Progress(0, false, null);
  }

  /** One explanation of what has happened: an abstract state, and the progress of each thread. */
  private record World(Object state, List<Progress> progress) {
    World with(Object next, int thread, Progress made) {
      List<Progress> all = new ArrayList<>(progress);
      all.set(thread, made);
      return new World(next, all);
    }

    boolean owesNoReturn() {
      return progress.stream().noneMatch(Progress::complete);
    }
  }

  private record Automaton(
      Specification<Object> specification, List<String> threads, Map<Object, History> states) {}

  private record Transition(int thread, @Nullable Object event, History target) {}

  private final Automaton automaton;
  private final int id;
  private final Map<Integer, Call<?>> pending;
  private final Set<World> worlds;
  private final ArrayList<Transition> transitions = new ArrayList<>();
  private boolean someoneCanGoOn;
  private int able;
  private @Nullable History blocked;

  /** Adds every world that further effects of the pending calls lead to. */
  private History(Automaton automaton, Map<Integer, Call<?>> pending, Stream<World> seeds) {
    this.automaton = automaton;
    this.pending = pending;
    id = automaton.states().size();
    worlds = new LinkedHashSet<>(seeds.toList());
    Queue<World> open = new ArrayDeque<>(worlds);
    while (!open.isEmpty()) {
      World world = open.remove();
      for (int thread : pending.keySet()) {
        successors(world, thread).filter(worlds::add).forEach(open::add);
      }
    }
  }

  /** Returns the empty history of threads with these names. */
  @SuppressWarnings("unchecked") // A specification is given only the states that it has made.
  public static History start(Specification<?> specification, List<String> threads) {
    var automaton = new Automaton((Specification<Object>) specification, threads, new HashMap<>());
    List<Progress> idle = Collections.nCopies(threads.size(), Progress.NONE);
    World initial = new World(specification.initial(), idle);
    return new History(automaton, Map.of(), Stream.of(initial)).interned();
  }

  /** Returns a number that histories share if the same futures fit them. */
  public int id() {
    return id;
  }

  /** Returns the history after a thread that is in no call has begun one. */
  public History call(int thread, Call<?> call) {
    for (int i = 0; i < transitions.size(); i++) {
      Transition known = transitions.get(i);
      if (known.thread() == thread && known.event() == call) {
        return known.target();
      }
    }
    Map<Integer, Call<?>> more = new TreeMap<>(pending);
    more.put(thread, call);
    return learn(thread, call, new History(automaton, more, worlds.stream()));
  }

  /** Returns the history after a thread's call has returned, or null if nothing explains that. */
  public @Nullable History returned(int thread, @Nullable Object result) {
    // Always the expected value's equals, never that of what a student returned.
    for (int i = 0; i < transitions.size(); i++) {
      Transition known = transitions.get(i);
      if (known.thread() == thread && Objects.equals(known.event(), result)) {
        return known.target();
      }
    }
    List<World> fitting =
        completions(thread).filter(w -> Objects.equals(resultIn(w, thread), result)).toList();
    if (fitting.isEmpty()) {
      return null;
    }
    Map<Integer, Call<?>> fewer = new TreeMap<>(pending);
    fewer.remove(thread);
    Stream<World> seeds = fitting.stream().map(w -> w.with(w.state(), thread, Progress.NONE));
    return learn(thread, resultIn(fitting.get(0), thread), new History(automaton, fewer, seeds));
  }

  /**
   * Returns the history once all pending calls are known to be blocked: only the explanations in
   * which that is right remain, if there are any.
   */
  public History blocked() {
    if (blocked == null) {
      Stream<World> atRest = worlds.stream().filter(this::isAtRest);
      blocked = someoneCanGoOn ? this : new History(automaton, pending, atRest).interned();
    }
    return blocked;
  }

  /** Tells whether a thread's pending call could return now, if it gave the right result. */
  public boolean mayReturn(int thread) {
    return completions(thread).findAny().isPresent();
  }

  /** Says why {@link #returned} found no explanation, showing values by {@code text}. */
  public Message whyNot(int thread, @Nullable Object result, Function<Object, String> text) {
    Function<@Nullable Object, String> show = value -> value == null ? "null" : text.apply(value);
    if (mayReturn(thread)) {
      Stream<String> results = completions(thread).map(w -> show.apply(resultIn(w, thread)));
      String expected = String.join(" / ", results.distinct().toList());
      Call<?> call = requireNonNull(pending.get(thread));
      return Message.of("fault.value", name(thread), call, show.apply(result), expected);
    }
    World furthest =
        Collections.max(worlds, Comparator.comparingInt(w -> w.progress().get(thread).phase()));
    return automaton.specification().whyNot(furthest.state(), attempt(furthest, thread));
  }

  /** Tells whether it would be wrong for all the pending calls to wait for ever. */
  public boolean someoneCanGoOn() {
    return someoneCanGoOn;
  }

  /** Returns the threads, one bit each, whose calls could return if no other call did. */
  public int able() {
    return able;
  }

  /** Tells whether a thread's pending call can change the abstract state now. */
  public boolean changesState(int thread) {
    return worlds.stream()
        .anyMatch(w -> successors(w, thread).anyMatch(next -> !next.state().equals(w.state())));
  }

  private History learn(int thread, @Nullable Object event, History next) {
    History target = next.interned();
    transitions.add(new Transition(thread, event, target));
    return target;
  }

  /** Returns the automaton's state that equals this one, which becomes it if there is none yet. */
  private History interned() {
    History known = automaton.states().putIfAbsent(List.of(pending, worlds), this);
    if (known != null) {
      return known;
    }
    someoneCanGoOn = worlds.stream().noneMatch(this::isAtRest);
    for (int thread : pending.keySet()) {
      Stream<World> settled = worlds.stream().filter(World::owesNoReturn);
      able |= settled.allMatch(world -> canFinish(world, thread)) ? 1 << thread : 0;
    }
    return this;
  }

  private Stream<World> successors(World world, int thread) {
    Progress made = world.progress().get(thread);
    if (made.complete()) {
      return Stream.empty();
    }
    int phase = made.phase() + 1;
    return automaton.specification().effects(world.state(), attempt(world, thread)).stream()
        .map(e -> world.with(e.state(), thread, new Progress(phase, e.complete(), e.result())));
  }

  private Attempt attempt(World world, int thread) {
    List<Call<?>> others = new ArrayList<>();
    for (int other : pending.keySet()) {
      if (other != thread && !world.progress().get(other).complete()) {
        others.add(pending.get(other));
      }
    }
    Call<?> call = requireNonNull(pending.get(thread));
    int phase = world.progress().get(thread).phase();
    return new Attempt(thread, name(thread), call, phase, others, pending.size() > 1);
  }

  private String name(int thread) {
    return automaton.threads().get(thread);
  }

  private static @Nullable Object resultIn(World world, int thread) {
    return world.progress().get(thread).result();
  }

  private Stream<World> completions(int thread) {
    return worlds.stream().filter(world -> world.progress().get(thread).complete());
  }

  private boolean isAtRest(World world) {
    return world.owesNoReturn()
        && pending.keySet().stream().allMatch(t -> successors(world, t).findAny().isEmpty());
  }

  private boolean canFinish(World world, int thread) {
    return world.progress().get(thread).complete()
        || successors(world, thread).anyMatch(next -> canFinish(next, thread));
  }
}
