package org.syncgrade.engine.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Choices;
import org.syncgrade.engine.runtime.Operation;
import org.syncgrade.engine.runtime.Strand;
import org.syncgrade.engine.trace.Message;

/** {@code notify} or {@code signal}, of one waiter or of all. Who is woken can be a choice. */
final class Signal extends Operation {
  private final OwnedLock lock;
  private final WaitSet set;
  private final boolean all;
  private List<Strand> woken = List.of();

  private Signal(OwnedLock lock, WaitSet set, boolean all) {
    super(set.face(), Access.NONE, all || set.fifo());
    this.lock = lock;
    this.set = set;
    this.all = all;
  }

  static void send(OwnedLock lock, WaitSet set, boolean all) {
    Strand.current().await(new Signal(lock, set, all));
  }

  @Override
  public int ways(Strand strand) {
    return isChoice() ? Math.min(set.threads().size(), Choices.MOST_WAYS) : 1;
  }

  @Override
  public @Nullable Strand chosenBy(int way) {
    return isChoice() ? set.threads().get(way) : null;
  }

  private boolean isChoice() {
    return !all && !set.fifo() && set.threads().size() > 1;
  }

  @Override
  public @Nullable Operation perform(Strand strand, int way) {
    if (lock.checkOwner(strand) && !set.threads().isEmpty()) {
      woken = all ? List.copyOf(set.threads()) : List.of(set.threads().get(way));
      woken.forEach(Wait::wake);
      if (strand.activity.takeNews()) {
        Steps.handedOver(strand);
      }
    }
    return null;
  }

  @Override
  public Message describe(Function<Object, String> names) {
    String method = (set.fifo() ? "signal" : "notify") + (all ? "All" : "");
    String name = names.apply(set.face());
    String threads = woken.stream().map(Strand::name).collect(Collectors.joining(", "));
    return woken.isEmpty()
        ? Message.of("trace.signal.unheard", name, method)
        : Message.of("trace.signal", name, method, threads);
  }
}
