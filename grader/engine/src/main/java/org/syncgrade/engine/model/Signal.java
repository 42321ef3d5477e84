package org.syncgrade.engine.model;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.ModelThread;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.trace.Event;
import org.syncgrade.engine.trace.EventKind;

/** {@code notify} or {@code signal}, of one waiter or of all. Who is woken can be a choice. */
final class Signal extends Operation {
  private final OwnedLock lock;
  private final WaitSet set;
  private final boolean all;
  private List<ModelThread> woken = List.of();

  private Signal(OwnedLock lock, WaitSet set, boolean all) {
    super(set.userObject(), Access.NONE, all || set.fifo());
    this.lock = lock;
    this.set = set;
    this.all = all;
  }

  static void send(OwnedLock lock, WaitSet set, boolean all) {
    ModelThread.current().await(new Signal(lock, set, all));
  }

  @Override
  public int ways(ModelThread thread) {
    return isChoice() ? Math.min(set.threads().size(), Choices.MOST_WAYS) : 1;
  }

  @Override
  public @Nullable ModelThread chosenBy(int way) {
    return isChoice() ? set.threads().get(way) : null;
  }

  private boolean isChoice() {
    return !all && !set.fifo() && set.threads().size() > 1;
  }

  @Override
  public @Nullable Operation perform(ModelThread thread, int way) {
    if (lock.checkOwner(thread) && !set.threads().isEmpty()) {
      woken = all ? List.copyOf(set.threads()) : List.of(set.threads().get(way));
      woken.forEach(Wait::wake);
    }
    return null;
  }

  @Override
  public Event describe(Function<Object, String> names) {
    String method = (set.fifo() ? "signal" : "notify") + (all ? "All" : "");
    String name = names.apply(set.userObject());
    List<String> threads = woken.stream().map(ModelThread::name).toList();
    return woken.isEmpty()
        ? EventKind.SIGNAL_UNHEARD.of(name, method)
        : EventKind.SIGNAL.of(name, method, threads);
  }
}
