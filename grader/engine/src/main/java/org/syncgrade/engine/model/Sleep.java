package org.syncgrade.engine.model;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** A sleep, which orders nothing. */
final class Sleep extends Operation {
  private final Deadline deadline;
  private boolean interrupted;

  Sleep(long nanos) {
    ModelThread thread = ModelThread.current();
    // A sleep that waits for an interrupt, or for the end of the program, is a time-out.
    boolean safeguard =
        Jvm.isDaemon(thread) || thread.execution().facts().isInterrupted(thread.siteId());
    deadline = new Deadline(safeguard ? Deadline.Kind.DELAY : Deadline.Kind.SLEEP, nanos);
  }

  @Override
  public int ways(ModelThread thread) {
    return thread.interrupted || deadline.mayExpire() ? 1 : 0;
  }

  @Override
  public @Nullable Deadline deadline(ModelThread thread) {
    return thread.interrupted ? null : deadline;
  }

  @Override
  public @Nullable Operation perform(ModelThread thread, int way) {
    interrupted = thread.interrupted;
    thread.interrupted = false;
    if (interrupted) {
      thread.execution().noteInterruptedSleep(thread.siteId());
      thread.fail(new InterruptedException("sleep interrupted"));
    } else {
      deadline.expire(thread);
    }
    return null;
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    deadline.addTo(fingerprint);
  }

  @Override
  public @Nullable Event describe(Function<Object, String> names) {
    if (deadline.length() == 0 && !interrupted) {
      return null;
    }
    return (interrupted ? EventKind.SLEEP_INTERRUPTED : EventKind.SLEEP)
        .of(TimeUnit.NANOSECONDS.toMillis(deadline.length()));
  }

  /** Only an interrupt, or a look at the thread's state, tells when a sleep has ended. */
  @Override
  public boolean leadsOn(ModelThread thread) {
    LearntFacts facts = thread.execution().facts();
    return !facts.has(LearntFacts.Trait.INTERRUPTS)
        && !facts.has(LearntFacts.Trait.WATCHES_THREADS);
  }
}
