package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/**
 * The threads that wait on a monitor or a condition.
 *
 * @param userObject the object that the student knows it by
 * @param fifo whether a signal goes to the longest waiter, rather than to any
 * @param spurious whether a wait in it may end for no reason
 */
record WaitSet(Object userObject, boolean fifo, boolean spurious, List<ModelThread> threads) {
  WaitSet(Object userObject, boolean fifo, boolean spurious) {
    this(userObject, fifo, spurious, new ArrayList<>(0));
  }

  /** Waits, and tells whether that ended before the time-out. */
  boolean await(OwnedLock lock, boolean interruptible, long timeout) {
    return Boolean.TRUE.equals(
        ModelThread.current().await(new Wait(lock, this, interruptible, timeout)));
  }

  void signal(OwnedLock lock, boolean all) {
    ModelThread.current().await(new Signal(lock, all));
  }

  void add(ModelThread thread) {
    int place = threads.size();
    // Sorted, so that the same state offers the same choices, however it was reached.
    while (!fifo && place > 0 && threads.get(place - 1).index() > thread.index()) {
      place--;
    }
    threads.add(place, thread);
  }

  /** {@code notify} or {@code signal}, of one waiter or of all. Who is woken can be a choice. */
  private final class Signal extends Operation {
    private final OwnedLock lock;
    private final boolean all;
    private List<ModelThread> woken = List.of();

    Signal(OwnedLock lock, boolean all) {
      super(userObject, Access.NONE, all || fifo);
      this.lock = lock;
      this.all = all;
    }

    @Override
    public int ways(ModelThread thread) {
      return isChoice() ? Math.min(threads.size(), Choices.MOST_WAYS) : 1;
    }

    @Override
    public @Nullable ModelThread chosenBy(int way) {
      return isChoice() ? threads.get(way) : null;
    }

    private boolean isChoice() {
      return !all && !fifo && threads.size() > 1;
    }

    @Override
    public @Nullable Operation perform(ModelThread thread, int way) {
      if (lock.checkOwner(thread) && !threads.isEmpty()) {
        woken = all ? List.copyOf(threads) : List.of(threads.get(way));
        woken.forEach(Wait::wake);
      }
      return null;
    }

    @Override
    public Event describe(Function<Object, String> names) {
      String method = (fifo ? "signal" : "notify") + (all ? "All" : "");
      String name = names.apply(userObject);
      return woken.isEmpty()
          ? EventKind.SIGNAL_UNHEARD.of(name, method)
          : EventKind.SIGNAL.of(name, method, woken.stream().map(ModelThread::name).toList());
    }
  }
}
