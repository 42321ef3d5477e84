package org.syncgrade.judge.program;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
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

/** Tells work from waiting, by what each lap of one thread's outermost loop does. */
final class LoopStats implements LoopListener {
  /** What a thread keeps doing. */
  enum Activity {
    /** It waits in vain. */
    FUTILE,
    /** It only prints or sleeps, on purpose. */
    IDLE,
    WORK
  }

  /** What a step can do. */
  private enum Deed {
    TOUCH,
    WRITE,
    WRITE_DATA,
    ACQUIRE,
    RELEASE,
    SLEEP
  }

  private static final class Loop {
    LoopKind kind = LoopKind.ENDLESS;
    final Set<Activity> laps = EnumSet.noneOf(Activity.class);
    final Set<Deed> inLap = EnumSet.noneOf(Deed.class);
    int printsAtHead;
    boolean entered;

    /** A loop that polls may do something now and then, and still be waiting. */
    Activity activity() {
      return kind == LoopKind.WAITING ? Collections.min(laps) : Collections.max(laps);
    }
  }

  /** Whether the thread has changed or released anything. */
  boolean hasActed;

  /** For how many nanoseconds it has asked to wait. */
  long slept;

  private final ModelThread thread;
  private final Map<Integer, Loop> loops = new HashMap<>();
  private int lapping = -1;

  /** An atomic update counts as a write only if it changes the value, which shows after it. */
  private @Nullable MemoryAccess update;

  private @Nullable Object beforeUpdate;

  LoopStats(ModelThread thread) {
    this.thread = thread;
  }

  /** Forgets the laps so far. */
  void restart() {
    for (Loop loop : loops.values()) {
      loop.laps.clear();
      loop.entered = false;
    }
  }

  boolean isIn(LoopKind kind) {
    return cycling().filter(loop -> loop.kind == kind).isPresent();
  }

  boolean is(Activity activity) {
    return cycling().filter(loop -> loop.activity() == activity).isPresent();
  }

  /** Returns the loop of the program's own that it has gone round all along, and never left. */
  private Optional<Loop> cycling() {
    return loops.values().stream()
        .filter(loop -> !loop.entered && !loop.laps.isEmpty())
        .max(Comparator.comparing(Loop::activity));
  }

  /** Takes a step of the thread, before it happens. */
  void before(Operation operation) {
    Access access = operation.access();
    Deadline deadline = operation.deadline(thread);
    slept += deadline == null ? 0 : deadline.length();
    note(Deed.SLEEP, deadline != null);
    note(Deed.TOUCH, operation.target() != null);
    if (!(operation instanceof MemoryAccess memory)) {
      note(Deed.ACQUIRE, access == Access.ACQUIRE);
      note(Deed.RELEASE, access == Access.RELEASE);
    } else if (!access.isRead() && memory.atomicMethod() != null && memory.isOfOneVariable()) {
      update = memory;
      beforeUpdate = memory.peek(thread.execution().program());
    } else if (!access.isRead()) {
      note(Deed.WRITE, true);
      note(Deed.WRITE_DATA, access.isPlain() && influenceOf(memory) == Influence.ALL);
    }
  }

  /** Takes in the effect of its last step, before any other step can hide that. */
  void settle() {
    if (update != null) {
      Object after = update.peek(thread.execution().program());
      // This calls no equals of the student's.
      boolean boxed = after != null && after.getClass().getPackageName().equals("java.lang");
      note(Deed.WRITE, boxed ? !Objects.equals(after, beforeUpdate) : after != beforeUpdate);
      update = null;
    }
  }

  @Override
  public void head(int id, LoopKind kind) {
    settle();
    boolean entered = lapping != id && loops.containsKey(id);
    Loop loop = loops.computeIfAbsent(id, unused -> new Loop());
    loop.kind = kind;
    loop.entered |= entered;
    loop.inLap.clear();
    loop.printsAtHead = thread.prints;
    lapping = -1;
  }

  /** A lock that it takes to decide whether to leave is no work. */
  @Override
  public void test(int id) {
    loops.getOrDefault(id, new Loop()).inLap.removeAll(EnumSet.of(Deed.ACQUIRE, Deed.RELEASE));
  }

  @Override
  public void lap(int id) {
    settle();
    lapping = id;
    Optional.ofNullable(loops.get(id)).ifPresent(loop -> loop.laps.add(activityOfLap(loop)));
  }

  private Activity activityOfLap(Loop loop) {
    Set<Deed> done = loop.inLap;
    if (loop.kind == LoopKind.WAITING) {
      // Flags, locks and statistics are only how it waits.
      return done.contains(Deed.WRITE_DATA) ? Activity.WORK : Activity.FUTILE;
    } else if (done.contains(Deed.WRITE)
        || (done.contains(Deed.ACQUIRE) && done.contains(Deed.RELEASE))) {
      return Activity.WORK;
    }
    boolean aimless =
        loop.kind == LoopKind.ENDLESS && (done.contains(Deed.SLEEP) || !done.contains(Deed.TOUCH));
    return aimless || thread.prints > loop.printsAtHead ? Activity.IDLE : Activity.FUTILE;
  }

  private void note(Deed deed, boolean done) {
    if (done) {
      hasActed |= deed == Deed.WRITE || deed == Deed.RELEASE;
      loops.values().forEach(loop -> loop.inLap.add(deed));
    }
  }

  private Influence influenceOf(MemoryAccess access) {
    Execution execution = thread.execution();
    return access.shape() == MemoryAccess.Shape.FIELD
        ? execution.program().symbols().influence(access.symbol().owner(), access.symbol().name())
        : execution.unhashed().influenceOf(access.target());
  }
}
