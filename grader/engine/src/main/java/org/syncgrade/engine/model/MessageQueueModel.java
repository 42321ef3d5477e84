package org.syncgrade.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.syncgrade.api.Mailbox;
import org.syncgrade.engine.runtime.Access;
import org.syncgrade.engine.runtime.Fingerprint;
import org.syncgrade.engine.runtime.Stateful;
import org.syncgrade.engine.trace.EventKind;

/** Stands for the supplied {@code MessageQueue}. A message goes to any one receiver. */
public final class MessageQueueModel<T> extends PlainObject implements Mailbox<T>, Stateful {
  private final List<@Nullable T> messages = new ArrayList<>();

  @Override
  public void send(@Nullable T message) {
    if (Action.of(EventKind.SEND, this, Access.UPDATE).await()) {
      messages.add(message);
    }
  }

  @Override
  @SuppressWarnings("NullAway") // It returns what was sent, which may be null.
  public T receive() {
    Action step = new Action(EventKind.RECEIVE, "", this, Access.UPDATE, () -> !messages.isEmpty());
    return step.await() ? messages.remove(0) : null;
  }

  @Override
  public Optional<T> tryReceive() {
    boolean asked = new Action(EventKind.QUERY, "tryReceive", this, Access.UPDATE, null).await();
    return Steps.show(
        Optional.ofNullable(asked && !messages.isEmpty() ? messages.remove(0) : null));
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.addObject(messages);
  }
}
