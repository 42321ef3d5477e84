package org.syncgrade.engine.model;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** Stands for {@code LockSupport}, whose methods it repeats. */
public final class ParkModel {
  private ParkModel() {}

  public static void park() {
    parkFor(Steps.UNTIMED);
  }

  public static void park(@Nullable Object blocker) {
    park();
  }

  public static void parkNanos(long nanos) {
    if (nanos > 0) {
      parkFor(nanos);
    }
  }

  public static void parkNanos(@Nullable Object blocker, long nanos) {
    parkNanos(nanos);
  }

  public static void parkUntil(long deadline) {
    parkFor(Steps.timeout(deadline - JdkStubs.currentTimeMillis(), TimeUnit.MILLISECONDS));
  }

  public static void parkUntil(@Nullable Object blocker, long deadline) {
    parkUntil(deadline);
  }

  public static void unpark(@Nullable Thread javaThread) {
    ModelThread target = javaThread == null ? null : JavaThread.threadOf(javaThread);
    if (target != null && Action.of(EventKind.UNPARK, target, Access.RELEASE).await()) {
      target.unparked = true;
    }
  }

  public static void setCurrentBlocker(@Nullable Object blocker) {}

  private static void parkFor(long timeout) {
    ModelThread thread = ModelThread.current();
    thread.execution().noteSpuriousChance();
    thread.await(new Park(thread, timeout));
  }

  private static final class Park extends Blocking {

    private EventKind outcome = EventKind.PARK_SPURIOUS;

    Park(ModelThread parker, long timeout) {
      super(parker, Access.ACQUIRE, false);
      limitTo(timeout);
      spurious = true;
    }

    @Override
    boolean isReady(ModelThread thread) {
      return thread.unparked || thread.interrupted;
    }

    @Override
    public @Nullable Operation perform(ModelThread thread, int way) {
      if (isReady(thread)) {
        outcome = EventKind.PARK_UNPARKED;
      } else if (timesOut(thread)) {
        outcome = EventKind.PARK_TIMEOUT;
      }
      thread.unparked = false;
      return null;
    }

    @Override
    public Event describe(Function<Object, String> names) {
      return outcome.of();
    }
  }
}
