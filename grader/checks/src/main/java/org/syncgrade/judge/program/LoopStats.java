package org.syncgrade.judge.program;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Execution;
import org.syncgrade.engine.runtime.Influence;
import org.syncgrade.engine.runtime.LoopKind;
import org.syncgrade.engine.runtime.LoopListener;
import org.syncgrade.engine.runtime.MemoryAccess;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepListener;

/** Tells work from waiting, by what each lap of a thread's outermost loop does. */
final class LoopStats implements LoopListener, StepListener {
  /** What a thread keeps doing. */
  enum Activity {
    /** It waits in vain. */
    FUTILE,
    /** It only prints or sleeps, on purpose. */
    IDLE,
    WORK
  }

  /** The loop that a thread has gone round all along, and never left. */
  record Cycling(LoopKind kind, Activity activity) {}

  /** How often a thread has done each thing. */
  private record Counts(
      int steps, int writes, int dataWrites, int acquires, int releases, int prints, int sleeps) {}

  private static final class Loop {
    final LoopKind kind;
    final Set<Activity> laps = EnumSet.noneOf(Activity.class);
    Counts atHead;
    Counts atTest;
    boolean entered;

    Loop(LoopKind kind, Counts now) {
      this.kind = kind;
      atHead = now;
      atTest = now;
    }
  }

  private static final class Tally {
    final Map<Integer, Loop> loops = new HashMap<>();
    int lapping = -1;
    int steps;
    int writes;
    int dataWrites;
    int acquires;
    int releases;
    long slept;
  }

  private final Execution execution;
  private final Map<ModelThread, Tally> tallies = new HashMap<>();

  /** An atomic update counts as a write only if it changes the value, which the next step shows. */
  private @Nullable Runnable afterUpdate;

  LoopStats(Execution execution) {
    this.execution = execution;
  }

  /** Forgets the laps so far. */
  void restart() {
    for (Tally tally : tallies.values()) {
      for (Loop loop : tally.loops.values()) {
        loop.laps.clear();
        loop.entered = false;
      }
    }
  }

  /** Returns nothing for a thread that has gone round no loop of the program's own. */
  Optional<Cycling> cycling(ModelThread thread) {
    return tally(thread).loops.values().stream()
        .filter(loop -> !loop.entered && !loop.laps.isEmpty())
        // A loop that polls may do something now and then, and still be waiting.
        .map(
            loop ->
                new Cycling(
                    loop.kind,
                    loop.kind == LoopKind.WAITING
                        ? Collections.min(loop.laps)
                        : Collections.max(loop.laps)))
        .max(Comparator.comparing(Cycling::activity));
  }

  /** Tells whether a thread has changed or released anything. */
  boolean hasActed(ModelThread thread) {
    return tally(thread).writes + tally(thread).releases > 0;
  }

  /** Returns for how many nanoseconds a thread has asked to wait. */
  long slept(ModelThread thread) {
    return tally(thread).slept;
  }

  @Override
  public void before(ModelThread thread, Operation operation) {
    settle();
    Tally tally = tally(thread);
    Access access = operation.access();
    Deadline deadline = operation.deadline(thread);
    tally.slept += deadline == null ? 0 : deadline.length();
    tally.steps += operation.target() == null ? 0 : 1;
    if (!(operation instanceof MemoryAccess memory)) {
      tally.acquires += access == Access.ACQUIRE ? 1 : 0;
      tally.releases += access == Access.RELEASE ? 1 : 0;
    } else if (!access.isRead()
        && memory.shape() == MemoryAccess.Shape.ATOMIC
        && memory.isOfOneVariable()) {
      Object before = memory.peek(execution.program());
      afterUpdate = () -> tally.writes += isSame(before, memory.peek(execution.program())) ? 0 : 1;
    } else if (!access.isRead()) {
      tally.writes++;
      tally.dataWrites += access.isPlain() && influenceOf(memory) == Influence.ALL ? 1 : 0;
    }
  }

  @Override
  public void head(ModelThread thread, int id, LoopKind kind) {
    Tally tally = tally(thread);
    Counts now = counts(thread);
    boolean known = tally.loops.containsKey(id);
    Loop loop = tally.loops.computeIfAbsent(id, unused -> new Loop(kind, now));
    loop.entered |= tally.lapping != id && known;
    loop.atHead = now;
    loop.atTest = now;
    tally.lapping = -1;
  }

  @Override
  public void test(ModelThread thread, int id) {
    Loop loop = tally(thread).loops.get(id);
    if (loop != null) {
      loop.atTest = counts(thread);
    }
  }

  @Override
  public void lap(ModelThread thread, int id) {
    Tally tally = tally(thread);
    tally.lapping = id;
    Loop loop = tally.loops.get(id);
    if (loop != null) {
      loop.laps.add(activity(loop, counts(thread)));
    }
  }

  private static Activity activity(Loop loop, Counts now) {
    Counts head = loop.atHead;
    if (loop.kind == LoopKind.WAITING) {
      // Flags, locks and statistics are only how it waits.
      return now.dataWrites() > head.dataWrites() ? Activity.WORK : Activity.FUTILE;
    } else if (now.writes() > head.writes()
        || (now.acquires() > loop.atTest.acquires() && now.releases() > loop.atTest.releases())) {
      return Activity.WORK;
    }
    boolean aimless =
        loop.kind == LoopKind.ENDLESS
            && (now.sleeps() > head.sleeps() || now.steps() == head.steps());
    return aimless || now.prints() > head.prints() ? Activity.IDLE : Activity.FUTILE;
  }

  private Counts counts(ModelThread thread) {
    settle();
    Tally tally = tally(thread);
    return new Counts(
        tally.steps,
        tally.writes,
        tally.dataWrites,
        tally.acquires,
        tally.releases,
        thread.prints,
        thread.expiries);
  }

  private void settle() {
    if (afterUpdate != null) {
      afterUpdate.run();
      afterUpdate = null;
    }
  }

  /** It calls no {@code equals} of the student's. */
  private static boolean isSame(@Nullable Object one, @Nullable Object other) {
    return one == other || ((one instanceof Integer || one instanceof Long) && one.equals(other));
  }

  private Influence influenceOf(MemoryAccess access) {
    return access.shape() == MemoryAccess.Shape.FIELD
        ? execution.program().symbols().influence(access.symbol().owner(), access.symbol().name())
        : execution.unhashed().influenceOf(access.target());
  }

  private Tally tally(ModelThread thread) {
    return tallies.computeIfAbsent(thread, unused -> new Tally());
  }
}
