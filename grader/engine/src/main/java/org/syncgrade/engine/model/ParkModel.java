package org.syncgrade.engine.model;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.StepKind;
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

  private static final class Park extends Operation {
    private final Strand parker;
    private final long timeout;
    private String outcome = "spurious";

    Park(Strand parker, long timeout) {
      this.parker = parker;
      this.timeout = timeout;
    }

    @Override
    public int ways(Strand strand) {
      return kind(strand) == StepKind.INNER || strand.execution().settings().spuriousWakeups()
          ? 1
          : 0;
    }

    @Override
    public StepKind kind(Strand strand) {
      return strand.unparked || strand.interrupted || timeout != Acquire.UNTIMED
          ? StepKind.INNER
          : StepKind.SPURIOUS;
    }

    @Override
    public @Nullable Operation perform(Strand strand, int way) {
      if (strand.unparked || strand.interrupted) {
        outcome = "unparked";
      } else if (timeout != Acquire.UNTIMED) {
        outcome = "timeout";
        strand.execution().environment().pass(timeout);
      }
      strand.unparked = false;
      return null;
    }

    @Override
    public Object target() {
      return parker;
    }

    @Override
    public Access access() {
      return Access.ACQUIRE;
    }

    @Override
    public Message describe(Function<Object, String> names) {
      return Message.of("trace.park." + outcome);
    }
  }
}
