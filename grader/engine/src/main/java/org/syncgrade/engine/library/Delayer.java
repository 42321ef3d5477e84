package org.syncgrade.engine.library;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.model.Steps;

/**
 * One time-out or delay of {@link CompletableFuture}. They expire one after the other in the order
 * of their times, as on the JDK's one thread. Each has a daemon of its own, since a shared one
 * would order memory between them.
 */
abstract class Delayer implements Runnable {
  /** In the order of their times. */
  static final List<Delayer> PENDING = new ArrayList<>();

  /** The future whose end makes it needless. */
  final @Nullable Outcome<?> guarded;

  final long due;

  Delayer(long delay, TimeUnit unit, @Nullable Outcome<?> guarded) {
    long nanos = Math.min(Steps.timeout(delay, unit), ScheduledThreadPoolExecutor.LONGEST_DELAY);
    this.due = Steps.time() + nanos;
    this.guarded = guarded;
  }

  static Executor executor(long nanos, Executor target) {
    return new Executor() {
      @Override
      public void execute(Runnable task) {
        new Delayer(nanos, TimeUnit.NANOSECONDS, null) {
          @Override
          void expire() {
            target.execute(task);
          }
        }.start();
      }
    };
  }

  abstract void expire();

  final void start() {
    if (guarded != null && guarded.done) {
      return;
    }
    int place = PENDING.size();
    while (place > 0 && PENDING.get(place - 1).due > due) {
      place--;
    }
    PENDING.add(place, this);
    Thread thread = new Thread(null, this, "CompletableFutureDelayScheduler", 0, false);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public final void run() {
    try {
      if (awaitTime()) {
        Steps.readOnce(this, "", () -> PENDING.get(0) == this);
        expire();
      }
    } catch (RuntimeException lostAsInTheJdk) {
      return;
    } finally {
      PENDING.remove(this);
    }
  }

  /** Tells whether the time came while it was still needed. */
  private boolean awaitTime() {
    while (true) {
      try {
        return !Steps.delayUnless(this, due - Steps.time(), () -> guarded != null && guarded.done);
      } catch (InterruptedException ignored) {
        // It was meant for the program's own threads in the same group.
      }
    }
  }
}
