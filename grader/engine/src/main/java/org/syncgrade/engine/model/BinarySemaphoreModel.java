package org.syncgrade.engine.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** Stands for the supplied {@code BinarySemaphore}. */
public final class BinarySemaphoreModel extends PlainObject implements Stateful {
  private final Permits permits;

  /** Creates a semaphore with the value 0 or 1. */
  public BinarySemaphoreModel(int initial) {
    if (initial != 0 && initial != 1) {
      throw new IllegalArgumentException("a binary semaphore starts at 0 or 1, not " + initial);
    }
    permits = new Permits(this, initial, true);
  }

  /** Waits for the value 1, behind those that came earlier. */
  public void acquire() {
    ModelThread.current().await(new Take());
  }

  /** Hands over to the longest waiter, or sets the value to 1. */
  public void release() {
    if (!Action.of(EventKind.RELEASE, this, Access.RELEASE).await()) {
      return;
    } else if (permits.queue.isEmpty()) {
      permits.available = 1;
    } else {
      permits.queue.remove(0);
    }
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    permits.addTo(fingerprint);
  }

  /** Takes the value, or else joins the queue and waits to be handed it. */
  private final class Take extends Operation {
    private boolean queued;

    Take() {
      super(BinarySemaphoreModel.this, Access.ACQUIRE);
    }

    @Override
    public int ways(ModelThread thread) {
      return queued && permits.queue.contains(thread) ? 0 : 1;
    }

    @Override
    public @Nullable Operation perform(ModelThread thread, int way) {
      if (queued) {
        queued = false;
      } else if (permits.available == 1) {
        permits.available = 0;
      } else {
        queued = permits.queue.add(thread);
      }
      return queued ? this : null;
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      fingerprint.add(queued);
    }

    @Override
    public Event describe(Function<Object, String> names) {
      String name = names.apply(BinarySemaphoreModel.this);
      return queued ? EventKind.QUEUE.of(name) : permits.taken(name);
    }
  }
}
