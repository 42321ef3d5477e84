package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Site;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;
import org.syncgrade.engine.trace.RecordedStep;
import org.syncgrade.engine.trace.ThreadState;

/** Writes down the steps of an execution. A step is described once its effect can be seen. */
public final class Recorder implements StepListener {
  /** How much of what happens is written down. */
  public enum Detail {
    EVERY_STEP,
    /** Each thread's steps only the first time round, for threads that spin. */
    FIRST_LAP,
    NOTHING
  }

  private record Open(
      ModelThread thread, @Nullable Site site, Operation operation, String before) {}

  /** A variable that gets its name only if it is mentioned, since naming objects numbers them. */
  private record Variable(MemoryAccess access, Names names) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Variable that
          && access.target() == that.access.target()
          && access.slot() == that.access.slot();
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(access.target()) + access.slot();
    }

    @Override
    public String toString() {
      return names.variable(access);
    }
  }

  /** After this many steps in a row, a thread is taken to spin. */
  private static final int LONGEST_RUN = 20_000;

  private final Execution execution;
  private final Names names;
  private final List<RecordedStep> steps = new ArrayList<>();
  private final Map<ModelThread, List<String>> permitsTaken = new HashMap<>();
  private final Set<List<Object>> seenInLap = new HashSet<>();
  private Detail detail = Detail.EVERY_STEP;
  private @Nullable ModelThread running;
  private int run;
  private @Nullable Open open;
  private @Nullable Consumer<RecordedStep> watcher;

  /** Starts to listen to an execution whose solution has just been constructed. */
  public Recorder(Execution execution, List<Object> instances) {
    this.execution = execution;
    names = new Names(execution.program(), instances);
  }

  /** Returns the names that it uses. */
  public Names names() {
    return names;
  }

  /** Returns the execution that it listens to. */
  public Execution execution() {
    return execution;
  }

  /** Passes on each access of memory, even one that is not written down. It has no values. */
  public void watch(Consumer<RecordedStep> accesses) {
    watcher = accesses;
  }

  /** Changes how much is written down from here on. */
  public void setDetail(Detail newDetail) {
    finishStep();
    detail = newDetail;
    seenInLap.clear();
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    finishStep();
    if (watcher != null && operation instanceof MemoryAccess access) {
      Site site = thread.site();
      int line = site == null ? 0 : site.line();
      Event what = describe(access, new Variable(access, names), "", "?");
      watcher.accept(new RecordedStep(thread.name(), "", line, what, Map.of(), List.of()));
    }

    run = thread == running ? run + 1 : 0;
    running = thread;
    if ((detail == Detail.EVERY_STEP && run < LONGEST_RUN)
        || (detail != Detail.NOTHING
            && seenInLap.add(List.of(thread.index(), thread.siteId(), operation.getClass())))) {
      String before = operation instanceof MemoryAccess access ? names.value(access) : "";
      open = new Open(thread, thread.site(), operation, before);
    }
  }

  /** Adds a line that is no step of the student's code, unless nothing is being written down. */
  public void note(ModelThread thread, Event what) {
    if (detail != Detail.NOTHING) {
      add(thread.name(), null, what);
    }
  }

  /** Adds a line at the place where a thread stands. */
  public void add(ModelThread thread, Event what) {
    add(thread.name(), thread.site(), what);
  }

  /** Adds a line. */
  public void add(String threadName, @Nullable Site site, Event what) {
    finishStep();
    append(threadName, site, what, Map.of());
  }

  /** Adds a line for steps that were not written down. Who took which permit is then unknown. */
  public void skipped(ModelThread thread, int count) {
    permitsTaken.clear();
    add(thread.name(), null, EventKind.OMITTED.of(count));
  }

  /** Adds a line that says what a blocked thread awaits and holds. */
  public void addBlocked(ModelThread thread) {
    Object target = thread.pending.target();
    // A permit that it took for an earlier item is not what it is holding others up with.
    List<String> held = new ArrayList<>(heldBy(thread));
    held.remove(awaitedBy(thread));
    if (target == null || target == thread) {
      add(thread, EventKind.ASLEEP.of());
    } else if (held.isEmpty()) {
      add(thread, EventKind.BLOCKED.of(names.of(target)));
    } else {
      add(thread, EventKind.BLOCKED_HOLDING.of(names.of(target), held));
    }
  }

  /** Returns the lines so far, with repetitions folded. */
  public List<RecordedStep> steps() {
    finishStep();
    return Folding.fold(steps);
  }

  /** Returns the name of what a thread is blocked on, or an empty text. */
  public String awaitedBy(ModelThread thread) {
    Operation pending = thread.pending;
    boolean blocked = pending.ways(thread) == 0 || pending.kind(thread) == StepKind.SPURIOUS;
    Object target = pending.target();
    return blocked && target != null && target != thread ? names.of(target) : "";
  }

  /** Returns the names of the locks and semaphores that a thread has taken and not given back. */
  public List<String> heldBy(ModelThread thread) {
    Stream<String> locks = thread.held.stream().map(lock -> names.of(lock.userObject()));
    return Stream.concat(locks, permitsOf(thread).stream()).distinct().toList();
  }

  /** Writes down the last step, whose effect can now be seen. */
  public void finishStep() {
    Open step = open;
    open = null;
    if (step == null) {
      return;
    }
    if (step.operation() instanceof MemoryAccess access) {
      String variable = names.variable(access);
      String after = access.access().isRead() ? step.before() : names.value(access);
      Event what = describe(access, variable, step.before(), after);
      append(step.thread().name(), step.site(), what, Map.of(variable, after));
      return;
    }
    Event what = step.operation().describe(names::of);
    if (what != null) {
      trackPermits(step.thread(), what);
      append(step.thread().name(), step.site(), what, Map.of());
    }
  }

  private static Event describe(MemoryAccess access, Object name, String before, String after) {
    if (access.shape() == MemoryAccess.Shape.CONTAINER) {
      return (access.access().isRead() ? EventKind.CONTAINER_READ : EventKind.CONTAINER_WRITE)
          .of(name, access.symbol().name(), after);
    }
    String method = Objects.requireNonNullElse(access.atomicMethod(), "update");
    return switch (access.access()) {
      case PLAIN_READ, UNORDERED_READ, ACQUIRE -> EventKind.READ.of(name, before);
      case PLAIN_WRITE, RELEASE -> EventKind.WRITE.of(name, after);
      case UPDATE, ACQUIRING_UPDATE, NONE ->
          before.equals(after)
              ? EventKind.UPDATE_SAME.of(name, method, before)
              : EventKind.UPDATE.of(name, method, before, after);
    };
  }

  /** A semaphore has no owner, but its last taker is who others wait for. */
  private void trackPermits(ModelThread thread, Event what) {
    String name = what.text(Event.Part.SUBJECT);
    if (what.kind() == EventKind.ACQUIRE) {
      permitsOf(thread).add(name);
    } else if (what.kind() == EventKind.RELEASE) {
      boolean given = permitsOf(thread).remove(name);
      for (ModelThread other : execution.threads()) {
        given = given || permitsOf(other).remove(name);
      }
    }
  }

  private List<String> permitsOf(ModelThread thread) {
    return permitsTaken.computeIfAbsent(thread, unused -> new ArrayList<>());
  }

  private void append(String name, @Nullable Site site, Event what, Map<String, String> values) {
    List<ThreadState> threads =
        execution.threads().stream()
            .filter(thread -> thread.body() != null)
            .map(thread -> new ThreadState(thread.name(), heldBy(thread), awaitedBy(thread)))
            .toList();
    String file = site == null ? "" : site.file();
    steps.add(new RecordedStep(name, file, site == null ? 0 : site.line(), what, values, threads));
  }
}
