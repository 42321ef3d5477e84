package org.syncgrade.engine.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Site;
import org.syncgrade.engine.runtime.StepKind;
import org.syncgrade.engine.runtime.StepListener;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.engine.trace.ThreadState;
import org.syncgrade.engine.trace.TraceStep;

/** Writes down the steps of an execution. A step is described once its effect can be seen. */
public final class Recorder implements StepListener {
  /** How much of what happens is written down. */
  public enum Detail {
    EVERY_STEP,
    /** Each thread's steps only the first time round, for threads that spin. */
    FIRST_LAP,
    NOTHING
  }

  private record Open(Strand strand, @Nullable Site site, Operation operation, String before) {}

  private final Execution execution;
  private final Names names;
  private final List<TraceStep> steps = new ArrayList<>();
  private final Map<Strand, List<String>> permitsTaken = new HashMap<>();
  private final Set<List<Object>> seenInLap = new HashSet<>();
  private Detail detail = Detail.EVERY_STEP;
  private @Nullable Open open;

  /** Starts to listen to an execution whose solution has just been constructed. */
  public Recorder(Execution execution, List<Object> instances) {
    this.execution = execution;
    names = new Names(execution.program(), instances);
  }

  /** Returns the names that it uses. */
  public Names names() {
    return names;
  }

  /** Changes how much is written down from here on. */
  public void setDetail(Detail newDetail) {
    finishStep();
    detail = newDetail;
    seenInLap.clear();
  }

  @Override
  public void before(Strand strand, Operation operation) {
    finishStep();
    if (detail == Detail.NOTHING
        || (detail == Detail.FIRST_LAP
            && !seenInLap.add(List.of(strand.index(), strand.siteId(), operation.getClass())))) {
      return;
    }
    String before = operation instanceof MemoryAccess access ? names.value(access) : "";
    open = new Open(strand, strand.site(), operation, before);
  }

  /** Adds a line that is no step of the student's code, unless nothing is being written down. */
  public void note(Strand strand, Message what) {
    if (detail != Detail.NOTHING) {
      add(strand.name(), null, what);
    }
  }

  /** Adds a line. */
  public void add(String thread, @Nullable Site site, Message what) {
    finishStep();
    append(thread, site, what, Map.of());
  }

  /** Adds a line for steps that were not written down. Who took which permit is then unknown. */
  public void skipped(Strand strand, int count) {
    permitsTaken.clear();
    add(strand.name(), null, Message.of("trace.omitted", count));
  }

  /** Adds a line that says what a blocked thread awaits and holds. */
  public void addBlocked(Strand strand) {
    Object target = strand.pending.target();
    // A permit that it took for an earlier item is not what it is holding others up with.
    String held =
        heldBy(strand).stream()
            .filter(name -> !name.equals(awaitedBy(strand)))
            .collect(Collectors.joining(", "));
    Message state;
    if (target == null || target == strand) {
      state = Message.of("trace.asleep");
    } else if (held.isEmpty()) {
      state = Message.of("trace.blocked", names.of(target));
    } else {
      state = Message.of("trace.blocked.holding", names.of(target), held);
    }
    add(strand.name(), strand.site(), state);
  }

  /** Returns the lines so far, with repetitions folded. */
  public List<TraceStep> steps() {
    finishStep();
    return Folding.fold(Condensing.condense(steps));
  }

  /** Returns the name of what a thread is blocked on, or an empty text. */
  public String awaitedBy(Strand strand) {
    Operation pending = strand.pending;
    boolean blocked = pending.ways(strand) == 0 || pending.kind(strand) == StepKind.SPURIOUS;
    Object target = pending.target();
    return blocked && target != null && target != strand ? names.of(target) : "";
  }

  /** Returns the names of the locks and semaphores that a thread has taken and not given back. */
  public List<String> heldBy(Strand strand) {
    return Stream.concat(
            strand.held.stream().map(lock -> names.of(lock.face())),
            permitsTaken.getOrDefault(strand, List.of()).stream())
        .distinct()
        .toList();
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
      Message what = describe(access, variable, step.before(), after);
      append(step.strand().name(), step.site(), what, Map.of(variable, after));
      return;
    }
    Message what = step.operation().describe(names::of);
    if (what != null) {
      trackPermits(step.strand(), what);
      append(step.strand().name(), step.site(), what, Map.of());
    }
  }

  private static Message describe(MemoryAccess access, String name, String before, String after) {
    if (access.shape() == MemoryAccess.Shape.CONTAINER) {
      String key = access.access().isRead() ? "trace.container.read" : "trace.container";
      return Message.of(key, name, access.symbol().name(), after);
    }
    String method = access.isOfOneVariable() ? "update" : access.symbol().name();
    return switch (access.access()) {
      case PLAIN_READ, ACQUIRE -> Message.of("trace.read", name, before);
      case PLAIN_WRITE, RELEASE -> Message.of("trace.write", name, after);
      case UPDATE, NONE ->
          before.equals(after)
              ? Message.of("trace.update.same", name, method, before)
              : Message.of("trace.update", name, method, before, after);
    };
  }

  /** A semaphore has no owner, but its last taker is who others wait for. */
  private void trackPermits(Strand strand, Message what) {
    List<String> own = permitsTaken.computeIfAbsent(strand, unused -> new ArrayList<>());
    if (what.key().equals("trace.acquire")) {
      own.add(what.args().get(0));
    } else if (what.key().equals("trace.release") && !own.remove(what.args().get(0))) {
      execution.strands().stream()
          .map(other -> permitsTaken.getOrDefault(other, List.of()))
          .filter(taken -> taken.contains(what.args().get(0)))
          .findFirst()
          .ifPresent(taken -> taken.remove(what.args().get(0)));
    }
  }

  private void append(
      String thread, @Nullable Site site, Message what, Map<String, String> values) {
    List<ThreadState> threads =
        execution.strands().stream()
            .filter(strand -> strand.body() != null)
            .map(strand -> new ThreadState(strand.name(), heldBy(strand), awaitedBy(strand)))
            .toList();
    String file = site == null ? "" : site.file();
    steps.add(new TraceStep(thread, file, site == null ? 0 : site.line(), what, values, threads));
  }
}
