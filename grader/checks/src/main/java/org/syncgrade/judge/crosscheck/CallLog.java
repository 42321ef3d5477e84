package org.syncgrade.judge.crosscheck;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.syncgrade.checks.Call;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Script;
import org.syncgrade.engine.runtime.Halt;
import org.syncgrade.engine.runtime.RealThreads;
import org.syncgrade.engine.runtime.VirtualTime;

/**
 * The calls and returns of one round. A call is logged before it starts and a return after it is
 * over, so the log may show calls overlapping that did not, but never an order that was not real.
 */
final class CallLog<S> {
  /** What a thread did. */
  enum Kind {
    CALLED,
    RETURNED,
    THREW,
    SKIPPED_WORK,
    REPEATED_WORK
  }

  /**
   * One entry.
   *
   * @param value the result, or what was thrown
   */
  record Event(int thread, Kind kind, Call<?> call, @Nullable Object value) {}

  private final Scenario<S> scenario;
  private final long seed;
  private final boolean yields;
  private final Queue<Event> events = new ConcurrentLinkedQueue<>();

  // Each element is used by one thread alone.
  private final int[] positions;
  private final boolean[] stopped;

  /** The threads that are inside a call. */
  private final Queue<Thread> threads = new ConcurrentLinkedQueue<>();

  /** How many events count. */
  private final AtomicInteger end = new AtomicInteger(Integer.MAX_VALUE);

  CallLog(Scenario<S> scenario, long seed, boolean yields) {
    this.scenario = scenario;
    this.seed = seed;
    this.yields = yields;
    positions = new int[scenario.scripts().size()];
    stopped = new boolean[positions.length];
  }

  List<Event> events() {
    return events.stream().limit(end.get()).toList();
  }

  /** Tells whether the round was ended early, and none of its threads can move. */
  boolean isStranded() {
    return end.get() < Integer.MAX_VALUE
        && threads.stream().noneMatch(thread -> thread.getState() == Thread.State.RUNNABLE);
  }

  /** Returns the code of a step's call, or null if the thread is not to make it. */
  Call.@Nullable Body<S> begin(int thread, int step) {
    if (step == 0) {
      RealThreads.enter(thread, seed);
    }
    threads.add(Thread.currentThread());
    VirtualTime.beginCall();
    Call<S> call = steps(thread).get(step).call();
    if (end.get() < Integer.MAX_VALUE || stopped[thread] || call.is(Call.END_OF_WORK)) {
      return null;
    }
    advance(thread, step);
    return call.body();
  }

  /** Follows every {@link #begin}. */
  void leave() {
    threads.remove(Thread.currentThread());
  }

  /** To the specification, the work's start is the call's return, and its end is the next call. */
  void work(int thread) {
    if (owesWork(thread)) {
      add(thread, Kind.RETURNED, null);
      advance(thread, positions[thread] + 1);
    } else {
      add(thread, Kind.REPEATED_WORK, null);
    }
  }

  void returned(int thread, @Nullable Object result) {
    add(thread, owesWork(thread) ? Kind.SKIPPED_WORK : Kind.RETURNED, result);
  }

  void threw(int thread, Throwable thrown) {
    stopped[thread] = true;
    // What overflows after a day of backing off would never overflow in a real run.
    if (VirtualTime.hasOverslept() && !(thrown instanceof Halt)) {
      endEarly();
    } else {
      add(thread, Kind.THREW, thrown);
    }
  }

  /** The others may be waiting for the thread that threw. The model checker ends them itself. */
  private void endEarly() {
    end.accumulateAndGet(events.size(), Math::min);
    if (yields) {
      RealThreads.abandonAll();
      threads.forEach(Thread::interrupt);
    }
  }

  private void advance(int thread, int step) {
    if (yields) {
      RealThreads.yieldPoint(); // A thread that is inside must be there long enough to be met.
    }
    positions[thread] = step;
    add(thread, Kind.CALLED, null);
  }

  private boolean owesWork(int thread) {
    int next = positions[thread] + 1;
    return next < steps(thread).size() && steps(thread).get(next).call().is(Call.END_OF_WORK);
  }

  private void add(int thread, Kind kind, @Nullable Object value) {
    events.add(new Event(thread, kind, steps(thread).get(positions[thread]).call(), value));
  }

  private List<Script.Step<S>> steps(int thread) {
    return scenario.scripts().get(thread).steps();
  }
}
