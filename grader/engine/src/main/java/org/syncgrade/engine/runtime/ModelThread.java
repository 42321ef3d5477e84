package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thread of a controlled execution. */
public final class ModelThread {
  /** How many laps of a loop without a yield point count as one step. */
  static final int LAPS_PER_STEP = 1 << 14;

  private static final int LAPS_PER_WORK = 32;

  /** About as deep as a real stack lets a thread recurse. */
  private static final int MOST_FRAMES = 40_000;

  private static final int MOST_CALLS_PER_STEP = 100_000_000;
  private static final int FRESH_OBJECTS = 8;

  /** The locks and monitors that it holds, oldest first. */
  public final List<Holding> held = new ArrayList<>(2);

  /** What it is about to do. */
  public Operation pending = Operation.NEVER;

  /** Its interrupt flag. */
  public boolean interrupted;

  /** Whether it has the permit of {@code LockSupport}. */
  public boolean unparked;

  /** Whether it has disabled the simulated machine's interrupts. */
  public boolean interruptsOff;

  /** Whether it ever has. */
  public boolean hasDisabledInterrupts;

  /** The priority that the simulated machine schedules it by. */
  public int priority;

  /** How many of its sleeps and timed waits have expired. */
  public int expiries;

  /** What {@code Thread.currentThread()} returns to it, once that has been needed. */
  public @Nullable Thread javaThread;

  /** How many choices had been made when it last took a step. */
  public int lastStep;

  /** The sites at which a timer of its present call has expired, and when the first did. */
  Set<Integer> polledAt = Set.of();

  long pollingSince;

  /** Whether it has written or released anything since its last round. */
  boolean hasActed;

  /** How often it has printed. */
  public int prints;

  /** How often it has acted and then gone round a loop that is not meant to end. */
  public int rounds;

  /** The stamp of its latest optimistic read, for where no frame shows it. */
  long latestStamp = Stamps.READ;

  final @Nullable Body body;

  int depth;
  int laps;
  boolean unwinding;
  boolean rewinding;

  /** Whether its stack is unwound in the middle of a call. */
  boolean suspended;

  /** Whether it has just begun a call, and so takes its first step unasked. */
  boolean eager;

  private final Execution execution;
  private final int index;
  private final String name;
  private final int basePriority;
  private final @Nullable Object[] fresh = new Object[FRESH_OBJECTS];
  private int freshCount;
  private Frame[] frames = new Frame[4];
  private @Nullable Object result;
  private @Nullable Throwable failure;

  ModelThread(Execution execution, int index, String name, int priority, @Nullable Body body) {
    this.execution = execution;
    this.index = index;
    this.name = name;
    this.basePriority = priority;
    this.priority = priority;
    this.body = body;
  }

  /** Returns the thread whose code is running. */
  public static ModelThread current() {
    return requireNonNull(Hooks.current, "student code ran outside an execution");
  }

  /** Returns the execution that it belongs to. */
  public Execution execution() {
    return execution;
  }

  /** Returns its position among the threads, or -1 for the one that runs the constructor. */
  public int index() {
    return index;
  }

  /** Returns what it runs. */
  public @Nullable Body body() {
    return body;
  }

  /** Returns its name in a trace. */
  public String name() {
    return name;
  }

  /** Returns the priority that it started with. */
  public int basePriority() {
    return basePriority;
  }

  /**
   * Yields until the operation has happened, and returns its result.
   *
   * <p>The caller may be unwound meanwhile, and is then called again. So it must do nothing before
   * this that cannot be repeated, and nothing after it while {@link #isUnwinding()}.
   */
  public @Nullable Object await(Operation operation) {
    if (rewinding) {
      rewinding = false;
    } else {
      execution.scheduler.yieldAt(this, operation);
      if (unwinding) {
        return null;
      }
    }
    Throwable thrown = failure;
    Object value = result;
    failure = null;
    result = null;
    if (thrown != null) {
      ModelThread.<RuntimeException>rethrow(thrown);
    }
    return value;
  }

  /** Tells whether it is in a call, and neither blocked nor waiting for a spurious wake-up. */
  public boolean canMove() {
    return nextKind() == StepKind.INNER && ways() > 0;
  }

  /** Returns in how many ways it can take its next step now. */
  int ways() {
    return pending.certain ? 1 : pending == Operation.NEVER ? 0 : pending.ways(this);
  }

  /** Returns its deadline, if nothing but the end of that would let it go on now. */
  public @Nullable Deadline deadline() {
    return pending.deadline(this);
  }

  /** Returns the thread that it is blocked by, where that is known. */
  public @Nullable ModelThread blocker() {
    return pending.blocker(this);
  }

  StepKind nextKind() {
    return pending.certain ? StepKind.INNER : pending.kind(this);
  }

  /** Sets what the pending operation returns. */
  public void answer(@Nullable Object value) {
    result = value;
  }

  /** Sets what the pending operation throws. */
  public void fail(Throwable exception) {
    failure = exception;
  }

  /** Tells whether its stack is being unwound, so that callers must return at once. */
  public boolean isUnwinding() {
    return unwinding;
  }

  /** Tells whether its stack is being rebuilt. */
  public boolean isRewinding() {
    return rewinding;
  }

  /** Counts work that has no yield point, in laps of an empty loop. */
  public void spend(int cost) {
    laps = (int) Math.min(Integer.MAX_VALUE / 2, (long) laps + cost);
  }

  /** Returns the id of the site at which it stands, or a negative number. */
  public int siteId() {
    for (int i = depth - 1; i >= 0; i--) {
      if (frames[i].site != Frame.NO_SITE) {
        return frames[i].site;
      }
    }
    return Frame.NO_SITE;
  }

  /** Returns the student's line at which it stands, if it is in a call. */
  public @Nullable Site site() {
    for (int i = depth - 1; i >= 0; i--) {
      Site site = frames[i].site(execution.program());
      if (site != null && site.line() > 0) {
        return site;
      }
    }
    return null;
  }

  /** Tells whether a constructor or the JDK has called the method that it is in. */
  public boolean isUnderForeignFrame() {
    return depth > 0 && frames[depth - 1].foreign;
  }

  /** Tells whether a collection has called it back, and holds a lock meanwhile. */
  public boolean isUnderJdkLock() {
    return depth > 0 && frames[depth - 1].underJdkLock;
  }

  /** Tells whether what it reads now is yet to be validated, and how that stands to end. */
  public Speculation speculation() {
    Stamps stamps = execution.stamps();
    if (!stamps.optimistic) {
      return Speculation.NONE;
    }
    Symbols symbols = execution.program().symbols();
    Speculation latest = stamps.speculationOf(latestStamp);
    Speculation found = symbols.storesStamps ? latest : Speculation.NONE;
    for (int i = 0; i < depth; i++) {
      found = found.or(frames[i].site == Frame.NO_SITE ? latest : frames[i].speculation(symbols));
    }
    return found;
  }

  void setCallLocks(boolean locks) {
    frames[depth - 1].callLocks = locks;
  }

  int takeLapsAsWork() {
    int work = laps / LAPS_PER_WORK;
    laps = 0;
    return work;
  }

  Frame enter(String method, int size) {
    if (rewinding) {
      return frames[depth++];
    }
    if (++laps > MOST_CALLS_PER_STEP) {
      execution.halt(new Halt(Halt.Reason.RUNAWAY));
    }
    if (depth == frames.length) {

      if (depth >= MOST_FRAMES) {
        spend(10 * MOST_FRAMES); // Filling in its stack trace is work too.
        throw new StackOverflowError();
      }
      frames = Arrays.copyOf(frames, Math.min(4 * depth, MOST_FRAMES));
    }
    if (frames[depth] == null) {
      frames[depth] = new Frame(this, depth);
    }
    frames[depth].begin(method, size, depth == 0 ? null : frames[depth - 1]);
    return frames[depth++];
  }

  /** Lets time pass up to its deadline, where no other thread may run meanwhile. */
  void awaitDeadline() {
    Deadline deadline = deadline();
    if (deadline != null && deadline.isAwaited() && !deadline.mayExpire()) {
      execution.clock().pass(deadline.left());
    }
  }

  /** Notes an object that no other thread can reach before this one next writes shared memory. */
  void allocated(Object object) {
    if (!execution.facts().has(LearntFacts.Trait.UNREDUCED)) {
      fresh[freshCount++ % FRESH_OBJECTS] = object;
    }
  }

  boolean isFresh(Object object) {
    for (int i = Math.min(freshCount, FRESH_OBJECTS) - 1; i >= 0; i--) {
      if (fresh[i] == object) {
        return true;
      }
    }
    return false;
  }

  void mayHavePublished() {
    freshCount = 0;
  }

  void addTo(Fingerprint fingerprint) {
    fingerprint.add(
        (interrupted ? 1 : 0) | (unparked ? 2 : 0) | (interruptsOff ? 4 : 0) | (long) depth << 3);
    fingerprint.add(priority);
    if (execution.program().symbols().storesStamps) {
      fingerprint.add(latestStamp);
    }
    for (int i = 0; i < depth; i++) {
      frames[i].addTo(fingerprint, execution.program().symbols());
    }
    if (isUnderForeignFrame()) {
      fingerprint.unseen.add(CutOff.CALLBACK);
    }
    fingerprint.add(execution.program().layout(pending.getClass()).id);
    pending.addTo(fingerprint);
    for (int i = 0; i < held.size(); i++) {
      held.get(i).addTo(fingerprint);
    }
  }

  // A model declares the same checked exceptions as the class that it stands for.
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable exception) throws T {
    throw (T) exception;
  }
}
