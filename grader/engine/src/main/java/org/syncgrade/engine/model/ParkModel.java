package org.syncgrade.engine.model;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.trace.Message;

/** Stands for {@code LockSupport}, whose methods it repeats. */
public final class ParkModel {
  private ParkModel() {}

  public static void park() {
    parkFor(Acquire.UNTIMED);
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
    parkFor(Math.max(0, TimeUnit.MILLISECONDS.toNanos(deadline - Ambient.currentTimeMillis())));
  }

  public static void parkUntil(@Nullable Object blocker, long deadline) {
    parkUntil(deadline);
  }

  public static void unpark(@Nullable Thread thread) {
    Strand target = thread == null ? null : ThreadModel.strandOf(thread);
    if (target != null) {
      Action.run("unpark", target, Access.RELEASE, strand -> target.unparked = true);
    }
  }

  public static void setCurrentBlocker(@Nullable Object blocker) {}

  private static void parkFor(long timeout) {
    Strand strand = Strand.current();
    strand.execution().noteSpuriousChance();
    strand.await(new Park(strand, timeout));
  }

  private static final class Park extends Dormant {

    private String outcome = "spurious";

    Park(Strand parker, long timeout) {
      super(parker, Access.ACQUIRE, Acquire.deadlineOf(timeout));
    }

    @Override
    boolean isWoken(Strand strand) {
      return strand.unparked || strand.interrupted;
    }

    @Override
    public @Nullable Operation perform(Strand strand, int way) {
      if (isWoken(strand)) {
        outcome = "unparked";
      } else if (timesOut(strand)) {
        outcome = "timeout";
      }
      strand.unparked = false;
      return null;
    }

    @Override
    public Message describe(Function<Object, String> names) {
      return Message.of("trace.park." + outcome);
    }
  }
}
