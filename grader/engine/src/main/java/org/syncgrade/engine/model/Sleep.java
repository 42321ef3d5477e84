package org.syncgrade.engine.model;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.trace.Message;

/** A whole program's sleep, which orders nothing. */
final class Sleep extends Operation {
  private final Deadline deadline;
  private boolean interrupted;

  Sleep(long nanos) {
    deadline = Deadline.ofSleep(nanos);
  }

  @Override
  public int ways(Strand strand) {
    return strand.interrupted || deadline.mayExpire() ? 1 : 0;
  }

  @Override
  public @Nullable Deadline deadline(Strand strand) {
    return strand.interrupted ? null : deadline;
  }

  @Override
  public @Nullable Operation perform(Strand strand, int way) {
    interrupted = strand.interrupted;
    strand.interrupted = false;
    if (interrupted) {
      strand.fail(new InterruptedException("sleep interrupted"));
    } else {
      strand.activity.slept();
      deadline.expire(strand);
    }
    return null;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    deadline.addTo(fingerprint);
  }

  @Override
  public @Nullable Message describe(Function<Object, String> names) {
    if (deadline.length() == 0 && !interrupted) {
      return null;
    }
    return Message.of(
        interrupted ? "trace.sleep.interrupted" : "trace.sleep",
        TimeUnit.NANOSECONDS.toMillis(deadline.length()));
  }
}
