package org.syncgrade.engine.model;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Deadline;
import org.syncgrade.engine.runtime.LearntFacts;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** A sleep, which orders nothing. */
final class Sleep extends Blocking {
  private final long length;
  private boolean interrupted;

  Sleep(long nanos) {
    super(null, Access.NONE, false);
    ModelThread thread = ModelThread.current();
    // A sleep that waits for an interrupt, or for the end of the program, is a time-out.
    boolean safeguard =
        Jvm.isDaemon(thread) || thread.execution().facts().isInterrupted(thread.siteId());
    deadline = new Deadline(safeguard ? Deadline.Kind.DELAY : Deadline.Kind.SLEEP, nanos);
    length = deadline.length();
  }

  @Override
  boolean isReady(ModelThread thread) {
    return thread.interrupted;
  }

  @Override
  public @Nullable Operation perform(ModelThread thread, int way) {
    interrupted = thread.interrupted;
    thread.interrupted = false;
    if (interrupted) {
      thread.execution().noteInterruptedSleep(thread.siteId());
      thread.fail(new InterruptedException("sleep interrupted"));
    } else {
      timesOut(thread);
    }
    return null;
  }

  @Override
  public @Nullable Event describe(Function<Object, String> names) {
    EventKind kind = interrupted ? EventKind.SLEEP_INTERRUPTED : EventKind.SLEEP;
    return length == 0 && !interrupted ? null : kind.of(TimeUnit.NANOSECONDS.toMillis(length));
  }

  /** Only an interrupt, or a look at the thread's state, tells when a sleep has ended. */
  @Override
  public boolean leadsOn(ModelThread thread) {
    LearntFacts facts = thread.execution().facts();
    return !facts.has(LearntFacts.Trait.INTERRUPTS)
        && !facts.has(LearntFacts.Trait.WATCHES_THREADS);
  }
}
